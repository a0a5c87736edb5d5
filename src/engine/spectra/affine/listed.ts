import type { Budget } from '../../core/budget';
import { type Cube, cubesMeet, literalCount } from '../../core/cube';
import type { CoverBody } from '../../core/function';
import { type Random, shuffle } from '../../core/random';
import { type Affine, MAX_DIFFERENCES } from './affine';
import { type Sample, TASK } from './equations';
import { type Specification, wideMask } from './specification';

interface Piece {
  cube: Cube;
  value: boolean;
  /** How many inputs the cube leaves free. */
  free: number;
}

/**
 * A one-output cover that lists disjoint cubes and leaves the rest open needs no diagram, however
 * scattered its points. Any other cover gives nothing.
 */
export function listedSpecification(
  n: number,
  { rows, rest }: CoverBody,
  budget: Budget,
): Specification | undefined {
  if (rest !== '-') return undefined;
  const marks = new Map<Cube, string>();
  for (const row of rows) {
    if ((marks.get(row.cube) ?? row.marks) !== row.marks) return undefined;
    marks.set(row.cube, row.marks);
  }
  const cubes = [...marks.keys()];
  for (const cube of cubes.filter((candidate) => candidate.includes('-'))) {
    budget.check(TASK);
    if (cubes.some((other) => other !== cube && cubesMeet(cube, other))) return undefined;
  }
  const pieces = cubes
    .filter((cube) => marks.get(cube) !== '-')
    .map((cube): Piece => ({ cube, value: marks.get(cube) === '1', free: n - literalCount(cube) }));
  const specified = pieces.reduce((sum, { free }) => sum + (1n << BigInt(free)), 0n);
  return {
    hasDontCares: specified < 1n << BigInt(n),
    samples: (random) => samplesOf(n, pieces, random),
    compare: (affine) => compare(pieces, affine),
  };
}

/** A corner of each cube, and one step from it along each input not yet seen to be free. */
function* samplesOf(n: number, pieces: readonly Piece[], random?: Random): Generator<Sample> {
  const stepped = new Set<number>();
  for (const { cube, value } of random ? shuffle([...pieces], random) : pieces) {
    const row = BigInt(`0b${cube.replaceAll('-', '0')}`);
    yield { row, value };
    for (let input = cube.indexOf('-'); input >= 0; input = cube.indexOf('-', input + 1)) {
      if (!stepped.has(input)) yield { row: row | wideMask(n, input), value };
      stepped.add(input);
    }
  }
}

function compare(pieces: readonly Piece[], affine: Affine): ReturnType<Specification['compare']> {
  let distance = 0n;
  const differences: Cube[] = [];
  for (const { cube, value, free } of pieces) {
    let wrong = affine.complemented !== value;
    const open: number[] = [];
    for (const input of affine.inputs) {
      if (cube[input] === '1') wrong = !wrong;
      else if (cube[input] === '-') open.push(input);
    }
    if (open.length === 0 && !wrong) continue;
    // If the affine function varies within the cube, it is wrong on exactly half.
    distance += 1n << BigInt(open.length === 0 ? free : free - 1);
    if (differences.length === MAX_DIFFERENCES) continue;
    const digits = [...cube];
    open.forEach((input, position) => (digits[input] = position === 0 && !wrong ? '1' : '0'));
    differences.push(digits.join(''));
  }
  return { distance, differences };
}
