import { type Budget, createBudget } from '../../core/budget';
import { LimitError } from '../../core/errors';
import type { BooleanFunction } from '../../core/function';
import { narrowOutput } from './narrow-output';
import { OutputSearch } from './output-search';
import type { OutputCover, TwoLevelForm, TwoLevelResult } from './result';

export interface TwoLevelOptions {
  form: TwoLevelForm;
  /** Also lists and counts the equally minimal covers. */
  all?: boolean;
  /** Stops at the first good answer. */
  fast?: boolean;
}

/** How far the first covers may overrun the budget, so that a tiny one still gets an answer. */
const GRACE_MS = 150;
/** The most time that counting takes, over all outputs, after the answer has been offered. */
const COUNTING_MS = 2000;
/** The most terms of an answer, over all outputs. */
const MAX_TERMS = 4_000_000;
/** The time kept back for checking and writing each term of the answer. */
const WRITING_MS_PER_TERM = 0.001;

/** A DNF or CNF of each output alone, with the fewest terms and then the fewest literals. */
export async function minimizeTwoLevel(
  fn: BooleanFunction,
  { form, all = false, fast = false }: TwoLevelOptions,
  budget: Budget<TwoLevelResult>,
): Promise<TwoLevelResult> {
  const grace = createBudget(budget.remainingMs() + GRACE_MS);
  let terms = 0;
  const searches = fn.outputs.map((name, output) => {
    grace.check('Finding a first cover of every output');
    const search = new OutputSearch(name, narrowOutput(fn, output, form, grace));
    terms += search.terms;
    if (terms > MAX_TERMS) {
      throw new LimitError(`The first ${form.toUpperCase()} found has over ${MAX_TERMS} terms.`);
    }
    return search;
  });
  const result = (): TwoLevelResult =>
    summarize(
      form,
      searches.map((search) => search.result(all)),
    );
  const offer = (): void => budget.offer(result);
  offer();

  // Small outputs go first, so that the time they leave passes to the large ones.
  const bySize = searches.toSorted((a, b) => a.terms - b.terms);
  const working = budget.within(budget.remainingMs() - terms * WRITING_MS_PER_TERM);
  let open = bySize.filter((search) => !search.proved);
  // Counting waits for the answers, but a hard output must not leave it no time at all.
  const reserve = all && open.length > 1 ? Math.min(COUNTING_MS, working.remainingMs() / 20) : 0;
  const solving = working.within(working.remainingMs() - reserve);
  // A turn that is cut short starts again from its best cover, if the others leave enough time.
  const worthATurn = solving.remainingMs() / 20;
  do {
    inTurn(open, solving, (search, turn) => search.improve(fast, turn, offer));
    offer();
    open = open.filter((search) => !search.proved && search.tooShortMs < solving.remainingMs());
  } while (!fast && open.length > 0 && solving.remainingMs() > worthATurn);

  if (all) {
    const uncounted = bySize.filter((search) => search.proved && !search.countExact);
    inTurn(uncounted, working.within(COUNTING_MS), (search, turn) => search.enumerate(turn));
  }
  return result();
}

/** Gives each search an equal share of the time that is left when its turn comes. */
function inTurn(
  searches: readonly OutputSearch[],
  budget: Budget,
  run: (search: OutputSearch, turn: Budget) => void,
): void {
  for (const [i, search] of searches.entries()) {
    if (budget.expired()) return;
    run(search, budget.within(budget.remainingMs() / (searches.length - i)));
  }
}

function summarize(form: TwoLevelForm, outputs: OutputCover[]): TwoLevelResult {
  const sum = (field: 'terms' | 'literals' | 'lowerBound'): number =>
    outputs.reduce((total, output) => total + output[field], 0);
  return {
    form,
    status: outputs.every(({ status }) => status === 'minimum') ? 'minimum' : 'best-found',
    terms: sum('terms'),
    literals: sum('literals'),
    lowerBound: sum('lowerBound'),
    outputs,
  };
}
