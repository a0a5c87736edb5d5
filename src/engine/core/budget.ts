import { LimitError } from './errors';

/** `minimum` is proved under the stated cost; `best-found` is valid but may not be the best. */
export type Status = 'minimum' | 'best-found';

export interface Progress<Result> {
  /** A valid answer, of the same shape as the final one. */
  best?: Result;
  /** The share of the work that is done, from 0 to 1, where that is known. */
  fraction?: number;
}

/** The time that an analysis may use, and its line to whoever waits for it. */
export interface Budget<Result = never> {
  /** Reads the clock: call it about once a millisecond, not in an inner loop. */
  expired(): boolean;
  /** For work with no partial answer: throws a LimitError that names the task once time is up. */
  check(task: string): void;
  remainingMs(): number;
  /** A budget that ends after `ms`, or with this one if that is sooner. */
  within(ms: number): Budget;
  /** Offers a better answer. It is built only if and when someone will look at it. */
  offer(build: () => Result): void;
  advance(fraction: number): void;
}

const REPORT_EVERY_MS = 120;

export function createBudget<Result = never>(
  ms: number,
  listener?: (progress: Progress<Result>) => void,
): Budget<Result> {
  let nextReport = performance.now() + REPORT_EVERY_MS;
  let pendingBest: (() => Result) | undefined;
  let pendingFraction: number | undefined;

  function now(): number {
    const time = performance.now();
    if (listener && time >= nextReport && (pendingBest || pendingFraction !== undefined)) {
      const build = pendingBest;
      const fraction = pendingFraction;
      pendingBest = pendingFraction = undefined;
      listener({ best: build?.(), fraction });
      // A large answer is slow to build and send, so it is sent less often.
      nextReport = time + Math.max(REPORT_EVERY_MS, 10 * (performance.now() - time));
    }
    return time;
  }

  function until(deadline: number): Budget<Result> {
    return {
      expired: () => now() >= deadline,
      check(task) {
        if (now() >= deadline) throw new LimitError(`${task} did not finish in the time allowed.`);
      },
      remainingMs: () => Math.max(0, deadline - now()),
      within: (span) => ({ ...until(Math.min(deadline, now() + span)), offer() {} }),
      offer(build) {
        pendingBest = build;
        now();
      },
      advance(fraction) {
        pendingFraction = fraction;
        now();
      },
    };
  }

  return until(performance.now() + ms);
}

export function unlimited<Result = never>(): Budget<Result> {
  return createBudget(Infinity);
}
