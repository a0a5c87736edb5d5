import type { Budget } from '../../../core/budget';
import type { Cube } from '../../../core/cube';
import { LimitError } from '../../../core/errors';
import type { Multiple, ProofOf, Refutation } from '../certificate';
import { mapDigits } from '../points';
import { type Side, TASK } from '../subject/subject';
import type { Contradiction } from './simplex';

export type Sample = Record<Side, readonly Cube[]>;

export interface Example {
  value: Side;
  point: Cube;
}

export type Weights = ProofOf<'weights'>;

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));
export const sizeOf = (weights: number[]): number =>
  weights.reduce((sum, weight) => sum + Math.abs(weight), 0);

/** The point of a cube that is hardest to get right: its lightest for ones, its heaviest for zeros. */
export function worstPoint(cube: Cube, value: Side, weights: readonly (number | bigint)[]): Cube {
  return mapDigits(cube, (digit, i) =>
    digit !== '-' ? digit : (value === '1' ? weights[i] < 0 : weights[i] > 0) ? '1' : '0',
  );
}

/** The cube with the lightest one or the heaviest zero, and that weight. */
export function worstCube(
  sample: Sample,
  value: Side,
  weights: readonly number[],
): { cube: Cube; sum: number } {
  const sign = value === '1' ? 1 : -1;
  const ifFree = weights.map((weight) => (sign * weight < 0 ? weight : 0));
  let worst = { cube: '', sum: sign * Infinity };
  for (const cube of sample[value]) {
    let sum = 0;
    for (let i = 0; i < cube.length; i++)
      sum += cube[i] === '1' ? weights[i] : cube[i] === '-' ? ifFree[i] : 0;
    if (sign * sum < sign * worst.sum) worst = { cube, sum };
  }
  return worst;
}

/** Checks integer weights, and finds their threshold. */
export function separating(sample: Sample, weights: number[]): Weights | undefined {
  const threshold = worstCube(sample, '1', weights).sum;
  if (threshold <= worstCube(sample, '0', weights).sum) return undefined;
  return { kind: 'weights', weights, threshold, status: 'best-found' };
}

/** Scales real weights up until they still separate when rounded. */
export function rounded(sample: Sample, real: number[], budget: Budget): Weights {
  for (let scale = 1; ; scale *= 1.25) {
    budget.check(TASK);
    const weights = real.map((weight) => Math.round(weight * scale) + 0);
    if (!Number.isSafeInteger(sizeOf(weights)))
      throw new LimitError('The weights are too large to be checked in 53 bits.');
    const found = separating(sample, weights);
    if (found) return found;
  }
}

export function summable(contradiction: Contradiction<Example>): Refutation {
  const common = contradiction.reduce((divisor, { times }) => gcd(times, divisor), 0n);
  const side = (value: Side): Multiple[] =>
    contradiction
      .filter(({ tag }) => tag.value === value)
      .map(({ tag, times }) => ({ point: tag.point, times: String(times / common) }));
  return { kind: 'summable', ones: side('1'), zeros: side('0') };
}
