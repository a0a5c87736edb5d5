import { popcount } from './bits';

/**
 * A subspace of vectors of up to 31 bits, in reduced echelon form: each vector's highest bit is its
 * pivot, no other vector has that bit, and the vectors descend. Equal spaces have equal bases.
 */
export type Basis = readonly number[];

/** The highest set bit of a non-zero vector, as a mask. */
export function pivotOf(vector: number): number {
  return 1 << (31 - Math.clz32(vector));
}

export function dot(a: number, b: number): number {
  return popcount(a & b) & 1;
}

/** The least vector of `vector` + span: 0 exactly when the vector is in the span. */
export function reduceVector(basis: Basis, vector: number): number {
  for (let i = 0; i < basis.length; i++) if ((vector ^ basis[i]) < vector) vector ^= basis[i];
  return vector;
}

/** The basis of the span with one more vector; the same array if that adds nothing. */
export function extendBasis(basis: Basis, vector: number): Basis {
  const added = reduceVector(basis, vector);
  if (added === 0) return basis;
  const pivot = pivotOf(added);
  const extended = basis.map((old) => (old & pivot ? old ^ added : old));
  let at = extended.length;
  for (; at > 0 && extended[at - 1] < added; at--) extended[at] = extended[at - 1];
  extended[at] = added;
  return extended;
}

export function echelonBasis(vectors: Iterable<number>): Basis {
  let basis: Basis = [];
  for (const vector of vectors) basis = extendBasis(basis, vector);
  return basis;
}

/** Every vector of `origin` + span; ascending if the origin is reduced. */
export function spanOf(basis: Basis, origin = 0): number[] {
  const vectors = [origin];
  for (let i = basis.length - 1; i >= 0; i--) {
    for (let j = 0, half = vectors.length; j < half; j++) vectors.push(vectors[j] ^ basis[i]);
  }
  return vectors;
}

/**
 * Independent vectors that span everything orthogonal to the basis: one for each of the n bits that
 * is no pivot, highest first, with that bit as its lowest. They are not in echelon form.
 */
export function orthogonalVectors(n: number, basis: Basis): number[] {
  const pivots = basis.reduce((mask, vector) => mask | pivotOf(vector), 0);
  const vectors: number[] = [];
  for (let bit = n - 1; bit >= 0; bit--) {
    if ((pivots >>> bit) & 1) continue;
    let orthogonal = 1 << bit;
    for (const vector of basis) if ((vector >>> bit) & 1) orthogonal |= pivotOf(vector);
    vectors.push(orthogonal);
  }
  return vectors;
}

/** The XOR of the unknowns whose bits are set in `coefficients` equals `value`. */
export interface Equation {
  coefficients: bigint;
  value: boolean;
}

export type LinearSolution =
  /** The solutions are `particular` XOR any subset of `nullSpace`. Free unknowns are 0 in it. */
  | { consistent: true; particular: bigint; nullSpace: bigint[] }
  /** The positions, ascending, of equations that add up to 0 = 1. No fewer of them contradict. */
  | { consistent: false; contradiction: number[] };

interface PivotRow {
  pivot: bigint;
  /** The coefficients, moved up one bit to make room for the value. */
  augmented: bigint;
  /** Which of the independent equations add up to this row. */
  sources: bigint;
}

/**
 * Gauss-Jordan elimination, for any number of unknowns. It reads the equations one at a time, keeps
 * only independent ones and stops at the first contradiction, so they may come from a generator.
 */
export function solveLinearSystem(unknowns: number, equations: Iterable<Equation>): LinearSolution {
  const rows: PivotRow[] = [];
  const positions: number[] = [];
  let position = -1;
  for (const { coefficients, value } of equations) {
    position++;
    if (coefficients >> BigInt(unknowns) !== 0n) {
      throw new RangeError(`Equation ${position} has more than ${unknowns} unknowns.`);
    }
    let augmented = (coefficients << 1n) | (value ? 1n : 0n);
    let sources = 0n;
    for (const row of rows) {
      if ((augmented & row.pivot) === 0n) continue;
      augmented ^= row.augmented;
      sources ^= row.sources;
    }
    if (augmented === 0n) continue;
    if (augmented === 1n) {
      const used = positions.filter((_, i) => (sources >> BigInt(i)) & 1n);
      return { consistent: false, contradiction: [...used, position] };
    }
    const pivot = 1n << BigInt(augmented.toString(2).length - 1);
    sources |= 1n << BigInt(rows.length);
    for (const row of rows) {
      if ((row.augmented & pivot) === 0n) continue;
      row.augmented ^= augmented;
      row.sources ^= sources;
    }
    rows.push({ pivot, augmented, sources });
    positions.push(position);
  }

  const pivotsWith = (column: bigint): bigint =>
    rows.reduce((mask, row) => (row.augmented & column ? mask | row.pivot : mask), 0n);
  const pivots = rows.reduce((mask, row) => mask | row.pivot, 0n);
  const nullSpace: bigint[] = [];
  for (let column = 1n << BigInt(unknowns); column > 1n; column >>= 1n) {
    if ((pivots & column) === 0n) nullSpace.push((pivotsWith(column) | column) >> 1n);
  }
  return { consistent: true, particular: pivotsWith(1n) >> 1n, nullSpace };
}
