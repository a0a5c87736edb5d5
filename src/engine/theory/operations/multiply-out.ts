import type { Budget } from '../../core/budget';
import type { Cube } from '../../core/cube';
import {
  Absorbers,
  Allowance,
  conjoin,
  coverOf,
  cubeOf,
  type Term,
  termsOf,
  withoutAbsorbed,
} from './terms';

const TASK = 'Multiplying out';

interface MultipliedOut {
  primes: Cube[];
  /** The most terms held after any step. */
  peak: number;
  /** Each term whose literals were multiplied in as a sum, and the product after it. */
  steps: { term: Cube; product: Cube[] }[];
}

/** Only a term that already has a literal of the sum can absorb a new one (Benzaken). */
function timesSum(n: number, product: readonly Term[], sum: Term, budget: Budget): Term[] {
  const allowance = new Allowance(TASK, budget);
  const literals = new Set(sum);
  const absorbers = new Absorbers(n);
  const result: Term[] = [];
  const missing: Term[] = [];
  for (const term of product) {
    allowance.step();
    if (term.some((literal) => literals.has(literal))) {
      allowance.hold(term);
      absorbers.add(term);
      result.push(term);
    } else missing.push(term);
  }
  for (const term of missing) {
    for (const literal of sum) {
      allowance.step();
      const longer = conjoin(term, [literal]);
      if (!longer || absorbers.absorb(longer)) continue;
      allowance.hold(longer);
      result.push(longer);
    }
  }
  return result;
}

/**
 * Every prime of the dual of a DNF, by sequential distribution, with its first `traced` steps.
 * Taking the terms in order of their last input keeps the partial products small.
 */
export function dualByMultiplying(
  n: number,
  cover: readonly Cube[],
  traced: number,
  budget: Budget,
): MultipliedOut {
  const lastInput = (term: Term): number => (term.at(-1) ?? 0) >> 1;
  const sums = withoutAbsorbed(n, termsOf(cover, budget), new Allowance(TASK, budget)).sort(
    (a, b) => lastInput(a) - lastInput(b),
  );
  const steps: MultipliedOut['steps'] = [];
  let product: Term[] = [[]];
  let peak = 1;
  for (const [done, sum] of sums.entries()) {
    budget.check(TASK);
    budget.advance(done / sums.length);
    product = timesSum(n, product, sum, budget);
    peak = Math.max(peak, product.length);
    if (done < traced) steps.push({ term: cubeOf(n, sum), product: coverOf(n, product) });
  }
  return { primes: coverOf(n, product), peak, steps };
}
