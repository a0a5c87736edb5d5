import { type Bits, lowestBit, setBit } from '../../core/bits';
import type { Budget } from '../../core/budget';
import { range } from '../classes/points';

const MAX_TRIALS = 2e7;
const TRIALS_A_CHECK = 20_000;

/**
 * At most `size` columns that meet every row, by trying them all: null if there are none, and
 * undefined if that takes too long. On dense rows the covering solver's bounds prove little, and
 * this is far quicker while `size` is small.
 */
export function fewColumns(
  n: number,
  unsorted: readonly (readonly number[])[],
  size: number,
  budget: Budget,
): number[] | null | undefined {
  const rows = unsorted.toSorted((a, b) => a.length - b.length);
  const blank = (): Bits => new Uint32Array(Math.ceil(rows.length / 32));
  const columns = range(n).map(blank);
  /** The rows still to be met at each depth. */
  const open = range(size + 1).map(blank);
  rows.forEach((row, place) => {
    setBit(open[0], place);
    for (const column of row) setBit(columns[column], place);
  });
  const ruledOut = new Uint8Array(n);
  let trials = 0;

  function search(depth: number): number[] | null | undefined {
    const [before, after] = [open[depth], open[depth + 1]];
    const first = before.findIndex((word) => word !== 0);
    if (first < 0) return [];
    if (depth === size) return null;
    const choices = rows[32 * first + lowestBit(before[first])].filter((c) => !ruledOut[c]);
    for (const choice of choices) {
      if (++trials % TRIALS_A_CHECK === 0 && (trials >= MAX_TRIALS || budget.expired())) return;
      const column = columns[choice];
      if (depth + 1 === size) {
        let word = first;
        while (word < before.length && (before[word] & ~column[word]) === 0) word++;
        if (word === before.length) return [choice];
        continue;
      }
      for (let word = 0; word < before.length; word++) after[word] = before[word] & ~column[word];
      const rest = search(depth + 1);
      if (rest !== null) return rest && [choice, ...rest];
      ruledOut[choice] = 1;
    }
    for (const choice of choices) ruledOut[choice] = 0;
    return null;
  }
  return search(0);
}
