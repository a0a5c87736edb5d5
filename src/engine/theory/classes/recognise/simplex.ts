import type { Budget } from '../../../core/budget';
import { range } from '../points';
import { TASK } from '../subject/subject';

/** The variables, each times 1, -1 or 0, add up to at least `bound`. `tag` is the caller's. */
export interface Inequality<Tag> {
  coefficients: readonly number[];
  bound: bigint;
  tag?: Tag;
}

/** Tagged inequalities, with multipliers under which they add up to a contradiction. */
export type Contradiction<Tag> = { tag: Tag; times: bigint }[];

/**
 * Minimises a sum with costs from 0 up over variables from 0 up, as inequalities are added: the
 * lexicographic dual simplex method, which cannot cycle, in exact integers by Edmonds' pivoting.
 * It suits few variables and very many inequalities, of which only the violated ones are seen.
 */
export class ExactSimplex<Tag> {
  /** Every entry is to be divided by this. */
  denominator = 1n;
  /** The cost, then each variable, at the current vertex. */
  private vertex: bigint[];
  /** For each tight inequality, how `vertex` changes as it slackens. */
  private edges: bigint[][];
  private tags: (Tag | undefined)[];

  constructor(costs: readonly number[]) {
    this.vertex = range(costs.length + 1).map(() => 0n);
    this.edges = costs.map((cost, k) => this.vertex.with(0, BigInt(cost)).with(k + 1, 1n));
    this.tags = costs.map(() => undefined);
  }

  get cost(): bigint {
    return this.vertex[0];
  }

  get values(): bigint[] {
    return this.vertex.slice(1);
  }

  copy(): ExactSimplex<Tag> {
    return Object.assign(new ExactSimplex<Tag>([]), this);
  }

  violates({ coefficients, bound }: Inequality<Tag>): boolean {
    return product(coefficients, this.vertex) < bound * this.denominator;
  }

  /** Pivots until no variable is negative and `next` has no violated inequality to give. */
  solve(next: () => Inequality<Tag> | undefined, budget: Budget): Contradiction<Tag> | undefined {
    for (;;) {
      budget.check(TASK);
      const { values } = this;
      const lowest = values.reduce((best, value, k) => (value < values[best] ? k : best), 0);
      const violated =
        values[lowest] < 0n
          ? { coefficients: values.map((_, k) => Number(k === lowest)), bound: 0n }
          : next();
      if (!violated) return undefined;
      const contradiction = this.pivot(violated);
      if (contradiction) return contradiction;
    }
  }

  private pivot({ coefficients, bound, tag }: Inequality<Tag>): Contradiction<Tag> | undefined {
    const { edges, denominator } = this;
    const slopes = edges.map((edge) => product(coefficients, edge));
    const cheaper = (a: number, b: number): boolean => {
      for (let row = 0; ; row++) {
        const difference = edges[a][row] * slopes[b] - edges[b][row] * slopes[a];
        if (difference !== 0n) return difference < 0n;
      }
    };
    const rising = range(edges.length).filter((k) => slopes[k] > 0n);
    if (rising.length === 0) {
      const parts = [
        { tag, times: denominator },
        ...this.tags.map((tight, k) => ({ tag: tight, times: -slopes[k] })),
      ];
      return parts.filter(
        (part): part is { tag: Tag; times: bigint } => part.tag !== undefined && part.times > 0n,
      );
    }
    const chosen = rising.reduce((best, k) => (cheaper(k, best) ? k : best));
    const [along, pivot] = [edges[chosen], slopes[chosen]];
    const moved = (column: bigint[], slope: bigint): bigint[] => {
      if (slope === 0n && pivot === denominator) return column;
      return column.map((entry, row) =>
        entry || along[row] ? (entry * pivot - along[row] * slope) / denominator : 0n,
      );
    };
    this.vertex = moved(this.vertex, product(coefficients, this.vertex) - bound * denominator);
    this.edges = edges.map((edge, k) => (k === chosen ? edge : moved(edge, slopes[k])));
    this.tags = this.tags.with(chosen, tag);
    this.denominator = pivot;
    return undefined;
  }
}

/** The column starts with the cost, which has no coefficient. */
function product(coefficients: readonly number[], column: readonly bigint[]): bigint {
  let sum = 0n;
  for (let k = 0; k < coefficients.length; k++) {
    if (coefficients[k] === 0 || !column[k + 1]) continue;
    sum = coefficients[k] > 0 ? sum + column[k + 1] : sum - column[k + 1];
  }
  return sum;
}
