import type { Budget } from '../../core/budget';
import { LimitError } from '../../core/errors';

const WORK_BETWEEN_CLOCK_READS = 100_000;

/**
 * Counts work, roughly in matrix entries visited. Searches take turns by work and not by time, so
 * that they repeat exactly; the clock only ends them.
 */
export class Meter {
  /** The budget has ended. */
  expired = false;
  private allowance = Infinity;
  private untilClock = WORK_BETWEEN_CLOCK_READS;
  private readonly budget: Budget;
  private readonly onTick?: () => void;

  constructor(budget: Budget, onTick?: () => void) {
    this.budget = budget;
    this.onTick = onTick;
  }

  /** The turn or the budget has ended. */
  get stopped(): boolean {
    return this.expired || this.allowance < 0;
  }

  /** Starts a turn. */
  allow(work: number): this {
    this.allowance = work;
    return this;
  }

  /** Shortens the turn to at most this much more work. */
  limit(work: number): void {
    this.allowance = Math.min(this.allowance, work);
  }

  /** Whether work may go on. */
  spend(work: number): boolean {
    this.allowance -= work;
    this.untilClock -= work;
    if (this.untilClock < 0) {
      this.untilClock = WORK_BETWEEN_CLOCK_READS;
      this.onTick?.();
      this.expired = this.budget.expired();
    }
    return !this.stopped;
  }

  /** For work that cannot stop half way: throws a LimitError if it may not go on. */
  charge(work: number): void {
    if (this.spend(work)) return;
    throw new LimitError('Working on the cover did not finish in the time allowed.');
  }
}

/** The result of some work, or nothing if it ran into a limit. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
