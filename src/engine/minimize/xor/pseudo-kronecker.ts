import type { Bits } from '../../core/bits';
import type { Cube } from '../../core/cube';
import { BASIS_LITERALS, SUB_GRID_DIGITS } from '../../spectra/parity/lattice';
import { CATALOGUE_INPUTS, catalogueCover, catalogueTerms } from './exact-esop';

/** The work grows as 3^n. */
export const MAX_PSEUDO_KRONECKER_INPUTS = 16;

/** For the sizes of f0, f1 and f0 ^ f1: the basis that leaves out the largest, Davio if it can. */
export function bestBasis(low: number, high: number, difference: number): number {
  return high >= low && high >= difference ? 0 : low >= difference ? 1 : 2;
}

/**
 * The smallest pseudo-Kronecker form of a table of five inputs or more: each subfunction takes its
 * own basis, and those of four inputs take a minimum ESOP. No Kronecker form has fewer terms.
 */
export function pseudoKronecker(n: number, on: Bits): Cube[] {
  // For each number of inputs, room for the one subfunction of that size that is open.
  const levels = Array.from({ length: n - 4 }, (_, i) => new Int32Array(1 << i));
  levels[n - 5].set(on);
  const cover: Cube[] = [];

  /** Opens f0, f1 or f0 ^ f1 of the open subfunction. False if that is the constant 0. */
  function open(inputs: number, digit: number): boolean {
    const [from, to] = [levels[inputs - 5], levels[inputs - 6]];
    const [lowMask, highMask] = [digit === 1 ? 0 : -1, digit === 0 ? 0 : -1];
    let any = 0;
    for (let i = 0; i < to.length; i++) {
      any |= to[i] = (from[i] & lowMask) ^ (from[to.length + i] & highMask);
    }
    return any !== 0;
  }

  function leaf(digit: number): number {
    const word = levels[0][0];
    return (digit === 1 ? 0 : word & 0xffff) ^ (digit === 0 ? 0 : word >>> 16);
  }

  function sizeOf(inputs: number, digit: number): number {
    if (inputs === 5) return catalogueTerms(leaf(digit));
    if (!open(inputs, digit)) return 0;
    const low = sizeOf(inputs - 1, 0);
    const high = sizeOf(inputs - 1, 1);
    const difference = sizeOf(inputs - 1, 2);
    return low + high + difference - Math.max(low, high, difference);
  }

  function write(inputs: number, prefix: string): void {
    const basis = bestBasis(sizeOf(inputs, 0), sizeOf(inputs, 1), sizeOf(inputs, 2));
    for (const side of [0, 1]) {
      const digit = +SUB_GRID_DIGITS[basis][side];
      const longer = prefix + BASIS_LITERALS[basis][side];
      if (inputs === 5) {
        for (const cube of catalogueCover(CATALOGUE_INPUTS, leaf(digit))) cover.push(longer + cube);
      } else if (open(inputs, digit)) {
        write(inputs - 1, longer);
      }
    }
  }

  write(n, '');
  return cover;
}
