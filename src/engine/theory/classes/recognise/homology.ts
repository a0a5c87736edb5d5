import { popcount } from '../../../core/bits';
import type { Budget } from '../../../core/budget';
import type { Cube } from '../../../core/cube';
import { solveLinearSystem } from '../../../core/gf2';
import { range } from '../points';
import { TASK } from '../subject/subject';

const MAX_INPUTS = 12;

/** The rank, over GF(2), of the map from each set to the sum of the sets with one more member. */
function boundaryRank(sets: number[], larger: number[]): number {
  const equations = sets.map((set) => ({
    coefficients: larger.reduce(
      (sum, other, k) => ((other & set) === set ? sum | (1n << BigInt(k)) : sum),
      0n,
    ),
    value: false,
  }));
  const solution = solveLinearSystem(larger.length, equations);
  return larger.length - (solution.consistent ? solution.nullSpace.length : 0);
}

/**
 * A quick proof that positive terms have no shelling. The complements of the ones form a simplicial
 * complex, and if that is shellable, none of its pure skeleta has homology below its top dimension
 * (Björner and Wachs). False proves nothing.
 */
export function hasLowHomology(cover: readonly Cube[], budget: Budget): boolean {
  const used = range(cover[0].length).filter((i) => cover.some((term) => term[i] === '1'));
  if (used.length > MAX_INPUTS) return false;
  const terms = cover.map((term) => used.reduce((set, i) => 2 * set + Number(term[i] === '1'), 0));
  return [...new Set(terms.map(popcount))].some((degree) => {
    const short = terms.filter((term) => popcount(term) <= degree);
    const ones = range(2 ** used.length).filter((set) =>
      short.some((term) => (set & term) === term),
    );
    const ofSize = (size: number): number[] => ones.filter((set) => popcount(set) === size);
    let arriving = boundaryRank(ofSize(degree), ofSize(degree + 1));
    for (let size = degree + 1; size <= used.length; size++) {
      budget.check(TASK);
      const leaving = boundaryRank(ofSize(size), ofSize(size + 1));
      if (arriving + leaving < ofSize(size).length) return true;
      arriving = leaving;
    }
    return false;
  });
}
