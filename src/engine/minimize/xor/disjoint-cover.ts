import type { Budget } from '../../core/budget';
import { type Cube, cubesMeet, literalCount } from '../../core/cube';

const MEETINGS_BETWEEN_CLOCKS = 1 << 14;

/**
 * Cubes that do not overlap and have the same union, so their OR is their XOR. Each cube loses
 * what larger ones cover. Undefined if there are over `limit`, or time runs out.
 */
export function disjointCover(
  cubes: readonly Cube[],
  limit: number,
  budget: Budget,
): Cube[] | undefined {
  const ordered = cubes
    .map((cube) => ({ cube, literals: literalCount(cube) }))
    .sort((a, b) => a.literals - b.literals)
    .map(({ cube }) => cube);
  const cover: Cube[] = [];
  let meetings = 0;
  for (const [i, cube] of ordered.entries()) {
    let pieces = [cube];
    for (let j = 0; j < i && pieces.length > 0; j++) {
      if (cubesMeet(cube, ordered[j])) {
        meetings += pieces.length * cube.length;
        pieces = pieces.flatMap((piece) => sharp(piece, ordered[j]));
        if (cover.length + pieces.length > limit) return undefined;
      }
      if (++meetings > MEETINGS_BETWEEN_CLOCKS) {
        if (budget.expired()) return undefined;
        meetings = 0;
      }
    }
    for (const piece of pieces) cover.push(piece);
    if (cover.length > limit) return undefined;
  }
  return cover;
}

/** The part of `cube` outside `other`, as disjoint cubes. */
function sharp(cube: Cube, other: Cube): Cube[] {
  if (!cubesMeet(cube, other)) return [cube];
  const pieces: Cube[] = [];
  let inside = cube;
  for (let i = 0; i < cube.length; i++) {
    if (cube[i] !== '-' || other[i] === '-') continue;
    const [before, after] = [inside.slice(0, i), inside.slice(i + 1)];
    pieces.push(before + (other[i] === '1' ? '0' : '1') + after);
    inside = before + other[i] + after;
  }
  return pieces;
}
