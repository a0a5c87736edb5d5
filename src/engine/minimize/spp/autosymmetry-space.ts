import { hasBit } from '../../core/bits';
import { type Basis, echelonBasis, extendBasis, orthogonalVectors } from '../../core/gf2';
import type { TruthTable } from '../../core/truth-table';

/**
 * Every a with f(x ^ a) = f(x) for all x, don't-care being a third value. These are the vectors
 * orthogonal to every index at which the Walsh transform of f is not 0.
 */
export function autosymmetrySpace({ n, on, dc }: TruthTable): Basis {
  const spectrum = new Int32Array(1 << n);
  for (let row = 0; row < spectrum.length; row++) {
    spectrum[row] = hasBit(on, row) ? -1 : hasBit(dc, row) ? 0 : 1;
  }
  for (let half = 1; half < spectrum.length; half *= 2) {
    for (let low = 0; low < spectrum.length; low = (low + half + 1) & ~half) {
      const high = spectrum[low + half];
      spectrum[low + half] = spectrum[low] - high;
      spectrum[low] += high;
    }
  }
  let seen: Basis = [];
  for (let index = 1; index < spectrum.length && seen.length < n; index++) {
    if (spectrum[index] !== 0) seen = extendBasis(seen, index);
  }
  return echelonBasis(orthogonalVectors(n, seen));
}
