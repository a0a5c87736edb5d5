import type { Budget } from '../../core/budget';
import type { Cube } from '../../core/cube';
import type { Term } from './polynomial';

/** The rows whose value, times `sign`, is no greater than at any neighbour. */
export function localOptima(values: Float64Array, sign: number): number[] {
  const rows: number[] = [];
  for (let row = 0; row < values.length; row++) {
    let bit = 1;
    while (bit < values.length && sign * values[row] <= sign * values[row ^ bit]) bit *= 2;
    if (bit === values.length) rows.push(row);
  }
  return rows;
}

/**
 * Changes one input at a time while that lowers the value. The point is a local minimum if
 * `settled`; otherwise the budget ended first.
 */
export function descend(
  terms: readonly Term[],
  start: Cube,
  budget: Budget,
): { point: Cube; settled: boolean } {
  const digits = [...start];
  const holding: Term[][] = digits.map(() => []);
  for (const term of terms) for (const input of term.inputs) holding[input].push(term);
  let settled: boolean;
  do {
    settled = true;
    for (const [input, own] of holding.entries()) {
      let rise = 0;
      for (const { inputs, coefficient } of own) {
        if (inputs.every((other) => other === input || digits[other] === '1')) rise += coefficient;
      }
      if (digits[input] === '1' ? rise <= 0 : rise >= 0) continue;
      digits[input] = rise < 0 ? '1' : '0';
      settled = false;
    }
  } while (!settled && !budget.expired());
  return { point: digits.join(''), settled };
}
