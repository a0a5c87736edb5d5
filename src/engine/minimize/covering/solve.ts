import type { Budget } from '../../core/budget';
import { createRandom } from '../../core/random';
import { Bounds } from './bounds';
import { Component, type Workspace } from './component';
import { greedyCover } from './greedy';
import {
  columnsWithIds,
  coverCounts,
  createMatrix,
  entryCount,
  type Matrix,
  weightOf,
} from './matrix';
import { Meter } from './meter';
import type { CoveringOptions, CoveringProblem, CoveringSolution } from './problem';
import { NO_FIXING, reduce, type Reduction } from './reduce';

export type { CoveringOptions, CoveringProblem, CoveringSolution } from './problem';

/**
 * The cheapest set of columns that covers every row. It returns a cover however short the budget,
 * and the same one on every run that the budget does not cut short.
 */
export function solveCovering(
  problem: CoveringProblem,
  options: CoveringOptions,
  budget: Budget,
): CoveringSolution {
  return solveMatrix(createMatrix(problem), options, budget);
}

/** `solveCovering` for a matrix that is already packed. */
export function solveMatrix(
  matrix: Matrix,
  { initial, seed = 1, firstAnswer = false, onImprove }: CoveringOptions,
  budget: Budget,
): CoveringSolution {
  const start = new Set(initial);
  const given = initial && !coverCounts(matrix, initial).includes(0) ? [...start] : undefined;
  const core = reduceRoot(matrix, budget);
  let components: Component[] = [];

  const solution = (): CoveringSolution => {
    let columns = [...core.taken];
    let bound = core.weight;
    let fewest = core.taken.length;
    for (const { matrix: part, cover, bound: partBound } of components) {
      for (const column of cover) columns.push(part.columnIds[column]);
      bound += partBound;
      if (part.unit > 0) fewest += Math.floor(partBound / part.unit);
    }
    if (given && weightOf(matrix, given) < weightOf(matrix, columns)) columns = [...given];
    const weight = weightOf(matrix, columns);
    return {
      columns: columns.sort((a, b) => a - b),
      cost: weight - matrix.unit * columns.length,
      lowerBound: matrix.unit > 0 ? fewest : bound,
      status: bound >= weight ? 'minimum' : 'best-found',
    };
  };

  // Building a solution takes time in its size, so a large one is reported less often.
  let news = false;
  let ticksToReport = 0;
  const report = (): void => {
    if (!onImprove || --ticksToReport > 0 || !news) return;
    const current = solution();
    news = false;
    ticksToReport = 20 + current.columns.length / 50;
    onImprove(current);
  };

  const meter = new Meter(budget, report);
  const workspace: Workspace = {
    bounds: new Bounds(core.parts.length > 0 ? matrix.rowCount : 0),
    meter,
    random: createRandom(seed),
    improved: () => (news = true),
  };
  components = core.parts.map((part) => {
    let cover = greedyCover(part, [], meter);
    if (initial) {
      const resumed = greedyCover(part, columnsWithIds(part, start), meter);
      if (weightOf(part, resumed) <= weightOf(part, cover)) cover = resumed;
    }
    return new Component(part, cover, workspace);
  });
  news = true;
  ticksToReport = 0;
  report();

  let open = components.filter((component) => !component.proved);
  while (open.length > 0 && !meter.expired) {
    for (const component of open) component.takeTurn(firstAnswer);
    if (firstAnswer || budget.expired()) break;
    open = open.filter((component) => !component.proved);
  }
  ticksToReport = 0;
  report();
  return solution();
}

/** Dominance can take quadratic time, so it gets only a share of the budget. */
function reduceRoot(matrix: Matrix, budget: Budget): Reduction {
  const meter = new Meter(budget.within(budget.remainingMs() / 3));
  const core = reduce(matrix, NO_FIXING, false, meter.allow(1e8 + 100 * entryCount(matrix)));
  if (!core) throw new RangeError('Some row is in no column.');
  return core;
}
