import type { Status } from '../../core/budget';
import type { Cube } from '../../core/cube';

export type TwoLevelForm = 'dnf' | 'cnf';

/** The most equally minimal covers that are listed for one output. */
export const MAX_SOLUTIONS = 1000;

export interface OutputCover {
  name: string;
  /** Sorted by `compareCubes`. For a CNF, the cubes of zeros that the clauses exclude. */
  cover: Cube[];
  terms: number;
  literals: number;
  /** `minimum`: no cover has fewer terms, and none with as many has fewer literals. */
  status: Status;
  /** On the terms. */
  lowerBound: number;
  /** With `all`: equally good covers, at most MAX_SOLUTIONS. The first is `cover`. */
  solutions?: Cube[][];
  solutionCount?: number;
  /** If false, there are at least `solutionCount` covers as good as this one. */
  solutionCountExact?: boolean;
}

/** The figures are sums over the outputs. */
export interface TwoLevelResult {
  form: TwoLevelForm;
  status: Status;
  terms: number;
  literals: number;
  /** On the terms. */
  lowerBound: number;
  outputs: OutputCover[];
}
