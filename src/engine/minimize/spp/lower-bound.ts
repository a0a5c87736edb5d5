import { countBits, hasBit } from '../../core/bits';
import { offBits, type TruthTable } from '../../core/truth-table';
import type { Measure } from './measure';

/**
 * A bound by counting, for tables whose chart is out of reach. Each pseudocube fits among the ones
 * and don't-cares, and every input that parts a one from a zero has to appear.
 */
export function countingBound(
  table: TruthTable,
  { cost }: Measure,
  ones: readonly number[],
  hullFits: boolean,
): number {
  if (ones.length === 0) return 0;
  const zeros = offBits(table);
  const terms = hullFits ? 1 : 2;
  if (cost === 'products') return terms;
  const greatestDegree = 31 - Math.clz32(2 ** table.n - countBits(zeros));
  const factors = terms * (table.n - greatestDegree);
  if (cost === 'factors') return factors;
  let needed = 0;
  for (let bit = 0; bit < table.n; bit++) {
    if (ones.some((one) => hasBit(zeros, one ^ (1 << bit)))) needed++;
  }
  return Math.max(factors, needed);
}
