import type { Budget } from '../../core/budget';
import { createRandom, shuffle } from '../../core/random';
import { inputsAt, range } from '../classes/points';
import type { Examples } from './examples';

/** 1 where the integer weights of the inputs at 1 reach the threshold. */
export interface Separator {
  weights: number[];
  threshold: number;
  errors: number;
}

/** Each example's inputs at 1, and its value as 1 or -1. */
export type Labelled = readonly { raised: number[]; sign: number }[];

const EPOCHS = 120;
/** Sizes for the largest weight when real weights are rounded. */
const SCALES = [0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 64, 128, 1000];

export function label({ ones, zeros }: Examples): Labelled {
  return [...ones, ...zeros].map((point, place) => ({
    raised: inputsAt(point, '1'),
    sign: place < ones.length ? 1 : -1,
  }));
}

export function weigh(raised: readonly number[], weights: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < raised.length; i++) sum += weights[raised[i]];
  return sum;
}

/** The best threshold for these weights. */
export function placeThreshold(data: Labelled, weights: number[]): Separator {
  const balance = new Map<number, number>();
  let errors = 0;
  for (const { raised, sign } of data) {
    const sum = weigh(raised, weights);
    balance.set(sum, (balance.get(sum) ?? 0) + sign);
    if (sign < 0) errors++;
  }
  const sums = Float64Array.from(balance.keys()).sort();
  let best = { weights, threshold: sums[0] ?? 0, errors };
  for (const sum of sums) {
    errors += balance.get(sum)!;
    if (errors < best.errors) best = { weights, threshold: sum + 1, errors };
  }
  return best;
}

function rounded(data: Labelled, real: readonly number[], scale: number): Separator {
  const largest = Math.max(...real.map(Math.abs)) || 1;
  return placeThreshold(
    data,
    real.map((weight) => Math.round((weight * scale) / largest) + 0),
  );
}

/**
 * Weights with few errors, by gradient descent: first on the logistic loss, and then on a bounded
 * loss that grows sharper, under which an example far on the wrong side stops pulling.
 */
export function trainSeparator(n: number, data: Labelled, budget: Budget): Separator {
  const random = createRandom(1);
  const order = range(data.length);
  const weights = new Array<number>(n).fill(0);
  let bias = 0;
  let pocket = { real: [...weights], errors: Infinity };
  for (let epoch = 0; epoch < EPOCHS && pocket.errors > 0 && !budget.expired(); epoch++) {
    const progress = epoch / EPOCHS;
    const sharpness = 16 ** Math.max(0, progress - 0.2);
    const rate = (2 * (1 - progress)) / (n + 1) / sharpness;
    // Inputs count as -1/2 and 1/2, which keeps the bias apart from the weights.
    let total = weights.reduce((sum, weight) => sum + weight, 0);
    for (const place of shuffle(order, random)) {
      const { raised, sign } = data[place];
      const margin = sign * (weigh(raised, weights) - total / 2 + bias);
      const wrong = 1 / (1 + Math.exp(sharpness * margin));
      const step = sign * rate * (progress < 0.2 ? wrong : 4 * wrong * (1 - wrong));
      for (let i = 0; i < n; i++) weights[i] -= step / 2;
      for (const input of raised) weights[input] += step;
      total += step * (raised.length - n / 2);
      bias += step / 2;
    }
    const { errors } = rounded(data, weights, SCALES[SCALES.length - 1]);
    if (errors < pocket.errors) pocket = { real: [...weights], errors };
  }
  return SCALES.map((scale) => rounded(data, pocket.real, scale)).reduce((best, other) =>
    other.errors < best.errors ? other : best,
  );
}
