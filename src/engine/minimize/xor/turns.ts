import { type Budget, createBudget } from '../../core/budget';
import { LimitError } from '../../core/errors';
import type { BooleanFunction } from '../../core/function';
import { maxTerms } from './result';

/** How far the first answer may overrun the budget, so that a tiny one still gets an answer. */
const GRACE_MS = 150;

/** The time for work without which there is no answer. */
export function withGrace(budget: Budget): Budget {
  return createBudget(budget.remainingMs() + GRACE_MS);
}

/** Starts a search of each output. `effort` is its share of the time; past `limit` it must fail. */
export function startEach<Search>(
  fn: BooleanFunction,
  budget: Budget,
  start: (output: number, effort: Budget, limit: Budget) => Search,
  termsOf: (search: Search) => number,
): Search[] {
  const limit = withGrace(budget);
  const mostTerms = maxTerms(fn.inputs.length);
  let terms = 0;
  return fn.outputs.map((_, output) => {
    limit.check('Finding a first form of every output');
    const effort = budget.within(budget.remainingMs() / (2 * (fn.outputs.length - output)));
    const search = start(output, effort, limit);
    terms += termsOf(search);
    if (terms > mostTerms) {
      throw new LimitError(`The first XOR form found has over ${mostTerms} terms.`);
    }
    return search;
  });
}

/**
 * Gives each search an equal share of the time that is left. Small ones go first, so that what they
 * leave passes to the large ones.
 */
export function takeTurns<Search>(
  searches: readonly Search[],
  sizeOf: (search: Search) => number,
  budget: Budget,
  run: (search: Search, turn: Budget) => void,
): void {
  for (const [i, search] of searches.toSorted((a, b) => sizeOf(a) - sizeOf(b)).entries()) {
    run(search, budget.within(budget.remainingMs() / (searches.length - i)));
  }
}
