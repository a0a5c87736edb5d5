import type { TruthTable } from '../../core/truth-table';
import { tableOfValues, writeSigns } from '../signs';

/** One stage of the fast transform: each pair `span` apart becomes its sum and its difference. */
export function walshStage(values: Int32Array | Float64Array, span: number): void {
  for (let block = 0; block < values.length; block += 2 * span) {
    for (let low = block; low < block + span; low++) {
      const first = values[low];
      const second = values[low + span];
      values[low] = first + second;
      values[low + span] = first - second;
    }
  }
}

/** The fast Walsh-Hadamard transform, in place. Done twice, it multiplies by 2^n. */
export function walshTransform<Values extends Int32Array | Float64Array>(values: Values): Values {
  for (let span = values.length >>> 1; span > 0; span >>>= 1) walshStage(values, span);
  return values;
}

/** Coefficient k counts agreements less disagreements with the XOR of the inputs that k selects. */
export function walshSpectrum(table: TruthTable): Int32Array {
  return walshTransform(writeSigns(table, new Int32Array(1 << table.n)));
}

export function inverseWalsh(spectrum: Int32Array): TruthTable {
  return tableOfValues(walshTransform(spectrum.slice()), spectrum.length, -spectrum.length);
}

/** Entry d sums f(x) f(x ^ d) over all x, from the spectrum of f (Wiener-Khinchin). */
export function autocorrelationOf(spectrum: Int32Array): Int32Array {
  const size = spectrum.length;
  const power = new Float64Array(size);
  for (let index = 0; index < size; index++) power[index] = spectrum[index] ** 2 / size;
  return new Int32Array(walshTransform(power));
}

/** The first index of a coefficient of the largest magnitude. */
export function peakIndex(spectrum: Int32Array | Float64Array): number {
  let peak = 0;
  for (let index = 1; index < spectrum.length; index++) {
    if (Math.abs(spectrum[index]) > Math.abs(spectrum[peak])) peak = index;
  }
  return peak;
}
