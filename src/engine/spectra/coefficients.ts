import { hasBit, popcount } from '../core/bits';
import { type Cube, cubeOfMask } from '../core/cube';
import type { TruthTable } from '../core/truth-table';

export type SpectrumKind = 'walsh' | 'arithmetic';

/** R codes 0, 1 and don't-care as 0, 1 and 0.5; S codes them as +1, -1 and 0. */
export type Coding = 'R' | 'S';

/** The literals of a coefficient: the inputs that its index selects, complemented by `polarity`. */
export function coefficientCube(n: number, index: number, polarity = 0): Cube {
  return cubeOfMask(n, index, ~polarity);
}

/**
 * An arithmetic coefficient is a signed sum over the subcube in which every other literal is 0.
 * A point counts negatively when an odd number of the coefficient's own literals are 0 there.
 */
export function summedSubcube(
  n: number,
  index: number,
  polarity: number,
): { cube: Cube; negative(row: number): boolean } {
  return {
    cube: cubeOfMask(n, ~index, polarity),
    negative: (row) => popcount(index & ~(row ^ polarity)) % 2 === 1,
  };
}

/** Whether the output is specified at a row and equals a Walsh coefficient's parity function. */
export function walshAgrees(table: TruthTable, index: number, row: number): boolean {
  return !hasBit(table.dc, row) && hasBit(table.on, row) === (popcount(index & row) % 2 === 1);
}

/** Every index, grouped by how many inputs it selects; within a group, earlier inputs lead. */
export function indicesByOrder(n: number): Uint32Array {
  const indices = new Uint32Array(1 << n);
  const next = new Uint32Array(n + 1);
  for (let order = 1, binomial = 1; order <= n; order++) {
    next[order] = next[order - 1] + binomial;
    binomial = (binomial * (n - order + 1)) / order;
  }
  for (let index = indices.length - 1; index >= 0; index--) {
    indices[next[popcount(index)]++] = index;
  }
  return indices;
}
