import type { TruthTable } from '../../core/truth-table';
import type { Coding } from '../coefficients';
import { tableOfValues } from '../signs';

/** The numbers that stand for 0 and 1. A don't-care is their mean. */
const CODES: Record<Coding, [zero: number, one: number]> = { R: [0, 1], S: [1, -1] };

export function codedVector({ n, on, dc }: TruthTable, coding: Coding): Float64Array {
  const [zero, one] = CODES[coding];
  const step = (one - zero) / 2;
  const values = new Float64Array(1 << n);
  for (let row = 0; row < values.length; row++) {
    values[row] = zero + step * (2 * ((on[row >>> 5] >>> row) & 1) + ((dc[row >>> 5] >>> row) & 1));
  }
  return values;
}

/**
 * One stage of the fast transform. Each pair `span` apart becomes the value where the input's
 * literal is 0, and the rise from there to where it is 1.
 */
export function arithmeticStage(values: Float64Array, span: number, complemented: boolean): void {
  const baseOffset = complemented ? span : 0;
  const topOffset = span - baseOffset;
  for (let block = 0; block < values.length; block += 2 * span) {
    for (let low = block; low < block + span; low++) {
      const base = values[low + baseOffset];
      values[low + span] = values[low + topOffset] - base;
      values[low] = base;
    }
  }
}

/**
 * The coefficients of the output as a polynomial in its literals (Chang and Falkowski, 1998,
 * section 2). An input whose bit is set in `polarity` appears complemented.
 */
export function arithmeticSpectrum(
  table: TruthTable,
  polarity = 0,
  coding: Coding = 'R',
): Float64Array {
  const values = codedVector(table, coding);
  for (let span = values.length >>> 1; span > 0; span >>>= 1) {
    arithmeticStage(values, span, (polarity & span) !== 0);
  }
  return values;
}

/** A point at which the polynomial codes neither 0 nor 1 is a don't-care. */
export function inverseArithmetic(
  spectrum: Float64Array,
  polarity = 0,
  coding: Coding = 'R',
): TruthTable {
  const values = spectrum.slice();
  for (let span = 1; span < values.length; span *= 2) {
    const baseOffset = polarity & span;
    for (let block = 0; block < values.length; block += 2 * span) {
      for (let low = block; low < block + span; low++) {
        const base = values[low];
        values[low + span - baseOffset] = base + values[low + span];
        values[low + baseOffset] = base;
      }
    }
  }
  return tableOfValues(values, ...CODES[coding]);
}
