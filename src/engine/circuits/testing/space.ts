import type { Budget } from '../../core/budget';
import type { Cube } from '../../core/cube';
import type { Random } from '../../core/random';

/** Which patterns detect which faults. A fault is its index in the list that the space was given. */
export interface TestSpace {
  detectable(fault: number, budget: Budget): boolean;
  /** Starts a pattern for one detectable fault. */
  draft(fault: number, random: Random): Draft;
  /** False only if no pattern detects both. */
  compatible(first: number, second: number): boolean;
  /**
   * Cubes such that whatever one pattern detects of these faults, all patterns of some cube detect.
   * Undefined if that takes more than `limit` cubes, or the budget.
   */
  candidates(faults: readonly number[], limit: number, budget: Budget): Cube[] | undefined;
}

/** A test pattern that is decided only as far as its faults require. */
export interface Draft {
  /** Narrows the pattern to detect one more fault, if it can. */
  add(fault: number): boolean;
  /** Every point of it detects the faults added. */
  cube(): Cube;
}
