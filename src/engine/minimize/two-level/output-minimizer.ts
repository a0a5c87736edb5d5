import type { Budget } from '../../core/budget';
import type { Cube } from '../../core/cube';
import type { OutputCover } from './result';

export interface OutputStart {
  /** A cover to carry on from, if it is right. */
  cover?: readonly Cube[];
  seed: number;
}

/** The minimisation of one output, as a table or as cubes. It holds a valid cover from the start. */
export interface OutputMinimizer {
  readonly proved: boolean;
  readonly terms: number;
  readonly lowerBound: number;
  /** A turn no longer than this would be wasted. */
  readonly tooShortMs: number;
  /** The number of minimal covers is known. */
  readonly countExact: boolean;
  improve(fast: boolean, budget: Budget, improved: () => void): Promise<void>;
  /** Lists and counts the covers that are as good as a proved one. */
  enumerate(budget: Budget): void;
  result(all: boolean): OutputCover;
}
