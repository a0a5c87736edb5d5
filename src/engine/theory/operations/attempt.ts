import { LimitError } from '../../core/errors';

/** The result of some work, or undefined if it is too large or too slow. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
