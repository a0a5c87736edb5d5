import type { Cube } from '../../core/cube';

/** One digit for each input, first input first: 0 or 1 fixes the input, and 2 leaves it free. */
export type Point = string;

/** One digit for each input: 0 is positive Davio, 1 is negative Davio and 2 is Shannon. */
export type Bases = string;

/** The most inputs for which the whole lattice is analysed and drawn. */
export const MAX_LATTICE_INPUTS = 8;

/** For each basis, the two digits of an axis that hold its coefficients. */
export const SUB_GRID_DIGITS: readonly string[] = ['02', '12', '01'];

/** For each basis, the literals that those two coefficients multiply. */
export const BASIS_LITERALS: readonly string[] = ['-1', '-0', '01'];

/** Points and bases are both numbered in base 3. */
export function pointOfIndex(n: number, index: number): Point {
  return n === 0 ? '' : index.toString(3).padStart(n, '0');
}

export function indexOfPoint(point: Point): number {
  return point === '' ? 0 : parseInt(point, 3);
}

/** The rows of the point's subfunction. */
export function cubeOfPoint(point: Point): Cube {
  return point.replaceAll('2', '-');
}

export function pointOfCube(cube: Cube): Point {
  return cube.replaceAll('-', '2');
}

/** Whether the point holds a coefficient of the expansion in these bases. */
export function inSubGrid(point: Point, bases: Bases): boolean {
  return [...point].every((digit, input) => SUB_GRID_DIGITS[+bases[input]].includes(digit));
}

export function isFixedPolarity(bases: Bases): boolean {
  return !bases.includes('2');
}
