import { type Budget, type Status, unlimited } from '../../core/budget';
import { type Cube, cubeOfRow, literalCount, rowsOfCube } from '../../core/cube';
import { MAX_TABLE_INPUTS } from '../../core/limits';
import { clauseLogic } from '../../solvers/sat/encode';
import { SatSolver } from '../../solvers/sat/solver';
import { type Term, termsOf } from '../operations/terms';
import { startWalk } from './local-search';

/** The most rows, summed over the terms, for which every point is costed. */
const MAX_COSTED_ROWS = 2 ** 23;
const FIRST_FLIPS = 20_000;
const FIRST_WALK_SHARE = 0.2;
const PROOF_SHARE = 0.7;

export interface MaxSat {
  point: Cube;
  /** The positions of the terms that are 1 at the point, and their total weight. */
  failed: number[];
  cost: number;
  /** No point costs less. */
  lowerBound: number;
  status: Status;
}

function cheapestPoint(n: number, cover: readonly Cube[], weights: readonly number[]): Cube {
  const costs = new Float64Array(2 ** n);
  cover.forEach((cube, at) => rowsOfCube(cube).forEach((row) => (costs[row] += weights[at])));
  return cubeOfRow(n, costs.indexOf(costs.reduce((a, b) => Math.min(a, b))));
}

/**
 * Core-guided search by MaxSAT resolution (Narodytska and Bacchus), heavy demands first. Each set
 * of demands that cannot all be met raises the bound, and is relaxed to let one of them fail.
 * It yields rises of the bound, and points; unless time is up, the last point meets the bound.
 */
function* relaxCores(
  n: number,
  terms: readonly Term[],
  weights: readonly number[],
  budget: Budget,
): Generator<number | Cube> {
  const solver = new SatSolver();
  const variables = Array.from({ length: n }, () => solver.newVariable());
  const logic = clauseLogic(solver);
  const demands = new Map<number, number>();
  const demand = (literal: number, weight: number): void => {
    const total = (demands.get(literal) ?? 0) + weight;
    if (total > 0) demands.set(literal, total);
    else demands.delete(literal);
  };
  for (const [at, term] of terms.entries()) {
    if (budget.expired()) return;
    demand(
      -logic.all(term.map((literal) => (literal & 1 ? 1 : -1) * variables[literal >> 1])),
      weights[at],
    );
  }
  let level = weights.reduce((a, b) => Math.max(a, b), 0);
  while (!budget.expired()) {
    const assumed = [...demands.keys()].filter((literal) => demands.get(literal)! >= level);
    const answer = solver.solve(assumed, budget);
    if (answer === null) return;
    if (answer) {
      yield variables.map((variable) => Number(solver.value(variable))).join('');
      if (assumed.length === demands.size) return;
      level = Math.floor(level / 2);
      continue;
    }
    const core = [...new Set(solver.core)];
    const weight = core.reduce(
      (least, literal) => Math.min(least, demands.get(literal)!),
      Infinity,
    );
    for (const literal of core) demand(literal, -weight);
    let earlier = core[0];
    for (const literal of core.slice(1)) {
      demand(logic.or(literal, earlier), weight);
      earlier = logic.and(earlier, literal);
    }
    yield weight;
  }
}

/** A point at which the terms that are 1 weigh least. Weights are positive whole numbers. */
export function maximiseSatisfied(
  n: number,
  cover: readonly Cube[],
  weights: readonly number[],
  budget: Budget,
  improved: (best: MaxSat) => void,
): MaxSat {
  const terms = termsOf(cover, unlimited());
  const costed = (point: Cube): Pick<MaxSat, 'point' | 'failed' | 'cost'> => {
    const failed = [...terms.keys()].filter((at) =>
      terms[at].every((literal) => Number(point[literal >> 1]) === (literal & 1)),
    );
    return { point, failed, cost: failed.reduce((sum, at) => sum + weights[at], 0) };
  };
  if (
    n <= MAX_TABLE_INPUTS &&
    cover.reduce((rows, cube) => rows + 2 ** (n - literalCount(cube)), 0) <= MAX_COSTED_ROWS
  ) {
    const best = costed(cheapestPoint(n, cover, weights));
    return { ...best, lowerBound: best.cost, status: 'minimum' };
  }

  let best = costed('0'.repeat(n));
  let lowerBound = 0;
  const proved = (): boolean => best.cost === lowerBound;
  const result = (): MaxSat => ({
    ...best,
    lowerBound,
    status: proved() ? 'minimum' : 'best-found',
  });
  function take(news: number | Cube): boolean {
    if (typeof news === 'number') lowerBound += news;
    else best = [best, costed(news)].reduce((old, next) => (next.cost < old.cost ? next : old));
    improved(result());
    return proved();
  }
  const share = (fraction: number): Budget => budget.within(budget.remainingMs() * fraction);

  const walk = startWalk(n, terms, weights, take);
  walk(FIRST_FLIPS, share(FIRST_WALK_SHARE));
  if (proved()) return result();
  for (const news of relaxCores(n, terms, weights, share(PROOF_SHARE)))
    if (take(news)) return result();
  walk(Infinity, budget);
  return result();
}
