import { hasBit, listBits, lowestBit, unionBits } from '../../core/bits';
import type { Budget } from '../../core/budget';
import { echelonBasis } from '../../core/gf2';
import type { TruthTable } from '../../core/truth-table';
import { type Pseudocube, pseudocubeThrough } from './pseudocube';

/** The search stops after this many symmetries, or after looking at this many points. */
const MAX_SYMMETRIES = 50_000;
const MAX_WORK = 20_000_000;

/** Moves bit i of a row to the mask `images[i]`, and then complements the bits of `flips`. */
export interface Symmetry {
  images: number[];
  flips: number;
}

function permute(images: readonly number[], vector: number): number {
  let image = 0;
  for (let rest = vector; rest !== 0; rest &= rest - 1) image |= images[lowestBit(rest)];
  return image;
}

export function imageOf({ images, flips }: Symmetry, { n, origin, basis }: Pseudocube): Pseudocube {
  const moved = echelonBasis(basis.map((vector) => permute(images, vector)));
  return pseudocubeThrough(n, permute(images, origin) ^ flips, moved);
}

/**
 * Ways to complement, and with `reorder` to permute, the inputs that leave a table unchanged: all
 * of them, unless there are very many. Each partial map must keep the table's projection.
 */
export function findSymmetries(
  { n, on, dc }: TruthTable,
  reorder: boolean,
  budget: Budget,
): Symmetry[] {
  const points = listBits(unionBits(on, dc));
  // A one outweighs all the don't-cares together.
  const weights = points.map((point) => (hasBit(on, point) ? points.length + 1 : 1));
  const balance = new Float64Array(1 << n);
  const found: Symmetry[] = [];
  let work = 0;

  /** `pulled` has, for each point, the bits that the partial map would move to its own. */
  function keepsProjection(pulled: readonly number[], mask: number): boolean {
    work += 3 * points.length;
    for (let i = 0; i < points.length; i++) {
      balance[points[i] & mask] += weights[i];
      balance[pulled[i]] -= weights[i];
    }
    const kept = pulled.every((projection) => balance[projection] === 0);
    for (let i = 0; i < points.length; i++) balance[points[i] & mask] = balance[pulled[i]] = 0;
    return kept;
  }

  function extend(images: number[], flips: number, pulled: readonly number[]): void {
    const bit = images.length;
    if (bit === n) return void found.push({ images, flips });
    for (let image = 1; image < 1 << n; image *= 2) {
      if (reorder ? images.includes(image) : image !== 1 << bit) continue;
      for (const flip of [0, image]) {
        if (found.length >= MAX_SYMMETRIES || work > MAX_WORK || budget.expired()) return;
        const next = pulled.map((low, i) => ((points[i] ^ flip) & image ? low | (1 << bit) : low));
        if (keepsProjection(next, (2 << bit) - 1)) extend([...images, image], flips | flip, next);
      }
    }
  }

  extend(
    [],
    0,
    points.map(() => 0),
  );
  return found;
}
