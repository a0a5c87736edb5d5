import type { Budget } from '../../../core/budget';
import type { Refutation } from '../certificate';
import { range } from '../points';
import { type Side, TASK } from '../subject/subject';
import {
  type Example,
  rounded,
  type Sample,
  summable,
  type Weights,
  worstCube,
  worstPoint,
} from './sample';

const TOLERANCE = 1e-10;
const ROUNDS_PER_INPUT = 50;

interface Column {
  example: Example;
  /** The point over ±1 and a constant 1, both negated for a zero, and then a last 1. */
  vector: number[];
  /** Its products with the columns before it, and with itself. */
  products: number[];
  share: number;
}

function dot(a: readonly number[], b: readonly number[], length = a.length): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += a[i] * b[i];
  return sum;
}

/** The mix of the columns nearest to (0, ..., 0, 1), by Cholesky's factorisation. */
function leastSquares(columns: readonly Column[]): number[] {
  const lower: number[][] = [];
  const shares: number[] = [];
  for (const { products } of columns) {
    const row: number[] = [];
    lower.forEach((above, k) => row.push((products[k] - dot(row, above)) / above[k]));
    const diagonal = Math.sqrt(products[row.length] - dot(row, row));
    shares.push((1 - dot(row, shares)) / diagonal);
    lower.push([...row, diagonal]);
  }
  for (let i = lower.length - 1; i >= 0; i--) {
    shares[i] /= lower[i][i];
    for (let k = 0; k < i; k++) shares[k] -= lower[i][k] * shares[i];
  }
  return shares;
}

/** Moves the shares towards the best mix, dropping each column whose share reaches 0 on the way. */
function settle(columns: Column[], budget: Budget): void {
  for (;;) {
    budget.check(TASK);
    const wanted = leastSquares(columns);
    const reach = columns.map(({ share }, k) =>
      wanted[k] > TOLERANCE ? 1 : Math.min(1, share / (share - wanted[k])),
    );
    const step = Math.min(...reach);
    columns.forEach((column, k) => (column.share += step * (wanted[k] - column.share)));
    const spent = reach.findIndex((value, k) => value === step && wanted[k] <= TOLERANCE);
    if (spent < 0) return;
    columns.splice(spent, 1);
    for (const later of columns.slice(spent)) later.products.splice(spent, 1);
  }
}

/** The exact multiples under which the examples cancel, by Bareiss's elimination, if all are positive. */
function cancelling(examples: Example[], budget: Budget): Refutation | undefined {
  const last = examples.length - 1;
  const rows = range(examples[0].point.length + 1).map((i) =>
    examples.map(({ point, value }): bigint => (point[i] === '0' ? 0n : value === '1' ? 1n : -1n)),
  );
  let divisor = 1n;
  for (let k = 0; k < last; k++) {
    budget.check(TASK);
    const at = rows.findIndex((row, i) => i >= k && row[k] !== 0n);
    if (at < 0) return undefined;
    [rows[k], rows[at]] = [rows[at], rows[k]];
    const pivot = rows[k];
    for (const row of rows.slice(k + 1)) {
      for (let j = last; j >= k; j--) row[j] = (row[j] * pivot[k] - pivot[j] * row[k]) / divisor;
    }
    divisor = pivot[k];
  }
  if (rows.slice(last).some((row) => row[last] !== 0n)) return undefined;
  const times = examples.map(() => 0n).with(last, divisor < 0n ? -divisor : divisor);
  for (let k = last - 1; k >= 0; k--) {
    times[k] = -rows[k].reduce((sum, entry, j) => sum + entry * times[j], 0n) / rows[k][k];
  }
  if (times.some((multiple) => multiple < 0n)) return undefined;
  return summable(
    examples.map((tag, k) => ({ tag, times: times[k] })).filter((part) => part.times > 0n),
  );
}

/**
 * Weights with the widest margin, or ones and zeros with equal sums, by the non-negative least
 * squares of Lawson and Hanson. The search is in floating point and either answer is then made in
 * integers. Undefined if rounding errors spoil it.
 */
export function separateByMargin(
  n: number,
  sample: Sample,
  budget: Budget,
): Weights | Refutation | undefined {
  if (sample['1'].length === 0 || sample['0'].length === 0) return undefined;
  const columns: Column[] = [];
  for (let round = 0; round < ROUNDS_PER_INPUT * n; round++) {
    const miss = range(n + 2).map((i) =>
      columns.reduce((sum, { vector, share }) => sum + share * vector[i], i > n ? -1 : 0),
    );
    if (!miss.every(Number.isFinite)) return undefined;
    if (dot(miss, miss) < TOLERANCE ** 2)
      return cancelling(
        columns.map(({ example }) => example),
        budget,
      );
    const weights = miss.slice(0, n);
    const worst = (value: Side): Column => {
      const point = worstPoint(worstCube(sample, value, weights).cube, value, weights);
      const vector = [...Array.from(`${point}1`, (digit) => (digit === value ? 1 : -1)), 1];
      return { example: { value, point }, vector, products: [], share: 0 };
    };
    const [one, zero] = [worst('1'), worst('0')];
    const next = dot(one.vector, miss) < dot(zero.vector, miss) ? one : zero;
    // miss[n + 1] is minus the margin. Within a hundredth of it, the weights separate with room to round.
    if (dot(next.vector, miss) > miss[n + 1] / 100) {
      const largest = Math.max(...weights.map(Math.abs));
      return rounded(
        sample,
        weights.map((weight) => weight / largest),
        budget,
      );
    }
    columns.push(next);
    next.products = columns.map(({ vector }) => dot(vector, next.vector));
    settle(columns, budget);
  }
  return undefined;
}
