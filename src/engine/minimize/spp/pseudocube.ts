import { popcount } from '../../core/bits';
import { type Cube, maskOfCube } from '../../core/cube';
import {
  type Basis,
  dot,
  echelonBasis,
  extendBasis,
  orthogonalVectors,
  pivotOf,
  reduceVector,
  spanOf,
} from '../../core/gf2';

/**
 * A pseudocube of Luccio and Pagli (1999): an affine subspace of the rows of up to 30 inputs. Its
 * degree is the length of its basis, whose pivots are its canonical variables.
 */
export interface Pseudocube {
  readonly n: number;
  /** Its least row, so that equal pseudocubes have equal fields. */
  readonly origin: number;
  readonly basis: Basis;
}

export function pseudocubeThrough(n: number, row: number, basis: Basis): Pseudocube {
  return { n, origin: reduceVector(basis, row), basis };
}

/** Ascending, which makes them the rows of the canonical matrix. */
export function pointsOf({ origin, basis }: Pseudocube): number[] {
  return spanOf(basis, origin);
}

export function hasPoint({ origin, basis }: Pseudocube, row: number): boolean {
  return reduceVector(basis, row) === origin;
}

/** The smallest pseudocube that holds this one and the row. */
export function extendBy({ n, origin, basis }: Pseudocube, row: number): Pseudocube {
  return pseudocubeThrough(n, origin, extendBasis(basis, origin ^ row));
}

/** The smallest pseudocube that holds the rows, of which there is at least one. */
export function hullOf(n: number, rows: readonly number[]): Pseudocube {
  return pseudocubeThrough(n, rows[0], echelonBasis(rows.map((row) => row ^ rows[0])));
}

/** Its translates, itself among them, by least row. They tile the space. */
export function classOf({ n, basis }: Pseudocube): Pseudocube[] {
  const pivots = basis.map(pivotOf);
  const units = Array.from({ length: n }, (_, input) => 1 << (n - 1 - input));
  const origins = spanOf(units.filter((unit) => !pivots.includes(unit)));
  return origins.map((origin) => ({ n, origin, basis }));
}

export function sameClass({ basis }: Pseudocube, other: Pseudocube): boolean {
  return (
    basis.length === other.basis.length && basis.every((vector, i) => vector === other.basis[i])
  );
}

function contains(outer: Pseudocube, { origin, basis }: Pseudocube): boolean {
  return hasPoint(outer, origin) && basis.every((vector) => hasPoint(outer, origin ^ vector));
}

/** Null unless the union is a pseudocube: the two are of one class, or one holds the other. */
export function unionOf(a: Pseudocube, b: Pseudocube): Pseudocube | null {
  if (sameClass(a, b)) return extendBy(a, b.origin);
  return contains(a, b) ? a : contains(b, a) ? b : null;
}

/** The part on which the bits of `parity` XOR to `value`; null if there is none. */
function cut(cube: Pseudocube | null, parity: number, value: number): Pseudocube | null {
  if (!cube) return null;
  const { n, origin, basis } = cube;
  const holds = dot(origin, parity) === value;
  const crossing = basis.find((vector) => dot(vector, parity) === 1);
  if (crossing === undefined) return holds ? cube : null;
  const within = basis.map((vector) => (dot(vector, parity) ? vector ^ crossing : vector));
  return pseudocubeThrough(n, holds ? origin : origin ^ crossing, echelonBasis(within));
}

/** Null if they share no point. */
export function intersectionOf(a: Pseudocube, b: Pseudocube): Pseudocube | null {
  return orthogonalVectors(b.n, b.basis).reduce<Pseudocube | null>(
    (part, parity) => cut(part, parity, dot(b.origin, parity)),
    a,
  );
}

/** The points at which every factor is 1; null if there are none. */
export function pseudocubeOfFactors(n: number, factors: readonly Cube[]): Pseudocube | null {
  const space = { n, origin: 0, basis: orthogonalVectors(n, []) };
  return factors.reduce<Pseudocube | null>((part, factor) => {
    const { care, value } = maskOfCube(factor);
    const complemented = popcount(care ^ value);
    return cut(part, care, (complemented + 1) & 1);
  }, space);
}

/** Equal for equal pseudocubes of one space. */
export function keyOf({ origin, basis }: Pseudocube): string {
  return `${origin} ${basis.join()}`;
}
