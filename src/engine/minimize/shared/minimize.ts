import { type Budget, createBudget } from '../../core/budget';
import { compareCubes, type Cube, literalCount } from '../../core/cube';
import type { BooleanFunction } from '../../core/function';
import { CubeList, mergeOutputs } from '../cubes/cube-list';
import { History } from '../two-level/history';
import { GRACE_MS, minimizeSeparately } from '../two-level/separately';
import type {
  OutputCover,
  SharedRow,
  TwoLevelForm,
  TwoLevelOptions,
  TwoLevelResult,
} from '../two-level/result';
import { readProblem } from './read';
import { CubeSearch } from './search';

/** The cube heuristic is quadratic, so from this many terms each output is first minimised alone. */
const MANY_TERMS = 10_000;

/** The fewest distinct terms from which every output can be made. */
export async function minimizeShared(
  fn: BooleanFunction,
  { form, fast = false, initial }: TwoLevelOptions,
  history: History,
  budget: Budget<TwoLevelResult>,
): Promise<TwoLevelResult> {
  const problem = await readProblem(fn, form, createBudget(budget.remainingMs() + GRACE_MS));
  const search = new CubeSearch(problem, { literalsCount: false, seed: history.seed });
  const merged = (outputs: readonly { cover: Cube[] }[]): CubeList =>
    mergeOutputs(outputs.map(({ cover }) => CubeList.of(fn.inputs.length, cover)));
  const result = (): TwoLevelResult => {
    search.check(budget);
    return describe(fn, form, search.checked, search.lowerBound, history);
  };
  const offer = (): void => {
    history.record(search.terms, search.lowerBound);
    budget.offer(result);
  };

  if (initial) search.adopt(merged(initial.outputs), createBudget(budget.remainingMs() + GRACE_MS));
  offer();
  if (!initial && problem.spec.tables && search.terms > MANY_TERMS) {
    const turn = budget.within(budget.remainingMs() * (fn.outputs.length > 1 ? 0.5 : 0.9));
    const { outputs } = await minimizeSeparately(fn, { form, fast }, new History(), turn);
    search.adopt(merged(outputs), budget);
    for (const { lowerBound } of outputs) search.raiseBound(lowerBound);
    offer();
  }
  await search.improve(fast, budget, offer);
  return result();
}

function describe(
  fn: BooleanFunction,
  form: TwoLevelForm,
  cubes: CubeList,
  lowerBound: number,
  history: History,
): TwoLevelResult {
  const terms = cubes.count;
  const status = terms <= lowerBound ? 'minimum' : 'best-found';
  const outputs = fn.outputs.map((name): OutputCover => ({
    name,
    cover: [],
    terms: 0,
    literals: 0,
    status,
    lowerBound: 0,
  }));
  const rows: SharedRow[] = [];
  for (let i = 0; i < terms; i++) rows.push({ cube: cubes.text(i), outputs: cubes.outputsOf(i) });
  rows.sort((a, b) => compareCubes(a.cube, b.cube));
  for (const row of rows) {
    const literals = literalCount(row.cube);
    for (const index of row.outputs) {
      outputs[index].terms = outputs[index].cover.push(row.cube);
      outputs[index].literals += literals;
    }
  }
  const { literals } = cubes;
  return { form, status, terms, literals, ...history.close(terms, lowerBound), outputs, rows };
}
