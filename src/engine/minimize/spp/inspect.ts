import { coverLiterals, type Cube, cubeOfRow } from '../../core/cube';
import { InputError, LimitError } from '../../core/errors';
import { createWriter, wholePlacement } from './factors';
import {
  classOf,
  hullOf,
  intersectionOf,
  pointsOf,
  type Pseudocube,
  sameClass,
  unionOf,
} from './pseudocube';

const MAX_INPUTS = 8;

export interface PointSets {
  n: number;
  rows: readonly number[];
  /** A second set, to compare with the first. */
  other?: readonly number[];
}

export interface Described extends Pseudocube {
  degree: number;
  points: number[];
  /** The canonical matrix: the points in ascending order, as digits. */
  matrix: Cube[];
  canonicalInputs: number[];
  /** The factors of the canonical expression. */
  cex: Cube[];
  cexLiterals: number;
  /** The cheapest factors. */
  factors: Cube[];
  literals: number;
}

export interface Inspection {
  isPseudocube: boolean;
  /** The smallest pseudocube that holds the points. */
  hull: Described;
  added: number[];
  /** The hull's class, by least point. */
  translates: { points: number[]; factors: Cube[] }[];
  /** The hull's index among them. */
  own: number;
  other?: {
    hull: Described;
    sameClass: boolean;
    intersection: Described | null;
    /** Null if the union is not a pseudocube. */
    union: Described | null;
  };
}

/** What pseudocube some points make, or lie in. Null when there are no points. */
export function inspectPoints({ n, rows, other = [] }: PointSets): Inspection | null {
  if (n > MAX_INPUTS)
    throw new LimitError(`The workbench takes up to ${MAX_INPUTS} inputs; this has ${n}.`);
  for (const row of [...rows, ...other]) {
    if (!Number.isInteger(row) || row < 0 || row >= 2 ** n) {
      throw new InputError(`There is no row ${row}; the rows run from 0 to ${2 ** n - 1}.`);
    }
  }
  if (rows.length === 0) return null;

  const hull = describe(hullOf(n, rows));
  const added = hull.points.filter((point) => !rows.includes(point));
  const members = classOf(hull);
  const write = createWriter(wholePlacement(n), false);
  const inspection: Inspection = {
    isPseudocube: added.length === 0,
    hull,
    added,
    translates: members.map((member) => ({ points: pointsOf(member), factors: write(member) })),
    own: members.findIndex(({ origin }) => origin === hull.origin),
  };
  if (other.length === 0) return inspection;
  const second = hullOf(n, other);
  const [intersection, union] = [intersectionOf(hull, second), unionOf(hull, second)];
  inspection.other = {
    hull: describe(second),
    sameClass: sameClass(hull, second),
    intersection: intersection && describe(intersection),
    union: union && describe(union),
  };
  return inspection;
}

function describe(cube: Pseudocube): Described {
  const { n, origin, basis } = cube;
  const points = pointsOf(cube);
  const cex = createWriter(wholePlacement(n), true)(cube);
  const factors = createWriter(wholePlacement(n), false)(cube);
  return {
    n,
    origin,
    basis,
    degree: basis.length,
    points,
    matrix: points.map((point) => cubeOfRow(n, point)),
    canonicalInputs: basis.map((vector) => Math.clz32(vector) - (32 - n)),
    cex,
    cexLiterals: coverLiterals(cex),
    factors,
    literals: coverLiterals(factors),
  };
}
