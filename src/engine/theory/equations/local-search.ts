import type { Budget } from '../../core/budget';
import type { Cube } from '../../core/cube';
import { createRandom } from '../../core/random';
import type { Term } from '../operations/terms';

const NOISE = 0.15;
const FLIPS_PER_CLOCK_READ = 32;

/**
 * A seeded walk after WalkSAT (Selman, Kautz and Cohen): it takes a term that is 1, and flips the
 * input that costs least, or now and then any. The function that it gives walks on for some flips,
 * reporting each point that costs less than all before, until `report` answers true.
 */
export function startWalk(
  n: number,
  terms: readonly Term[],
  weights: readonly number[],
  report: (point: Cube) => boolean,
): (flips: number, budget: Budget) => void {
  const random = createRandom(1);
  const digits = Array.from({ length: n }, () => random.below(2));
  const holders = Array.from({ length: 2 * n }, (): number[] => []);
  terms.forEach((term, at) => term.forEach((literal) => holders[literal].push(at)));
  // For each term, its literals at 0; and the terms with none, each knowing its place in the list.
  const zeros = terms.map(
    (term) => term.filter((literal) => digits[literal >> 1] !== (literal & 1)).length,
  );
  const failing: number[] = [];
  const place = new Int32Array(terms.length);
  let cost = 0;
  let least = Infinity;

  function enter(at: number): void {
    place[at] = failing.push(at) - 1;
    cost += weights[at];
  }

  function leave(at: number): void {
    const last = failing.pop()!;
    if (last !== at) failing[(place[last] = place[at])] = last;
    cost -= weights[at];
  }

  function cancel(literal: number): void {
    digits[literal >> 1] ^= 1;
    for (const at of holders[literal]) if (zeros[at]++ === 0) leave(at);
    for (const at of holders[literal ^ 1]) if (--zeros[at] === 0) enter(at);
  }

  function choose(term: Term): number {
    const damage = term.map((literal) =>
      holders[literal ^ 1].reduce((sum, at) => (zeros[at] === 1 ? sum + weights[at] : sum), 0),
    );
    const slightest = Math.min(...damage);
    const choices =
      slightest > 0 && random.fraction() < NOISE
        ? term
        : term.filter((_, i) => damage[i] === slightest);
    return choices[random.below(choices.length)];
  }

  terms.forEach((term, at) => zeros[at] === 0 && term.length > 0 && enter(at));
  return (flips, budget) => {
    for (let done = 0; done < flips; done++) {
      if (cost < least) {
        least = cost;
        if (report(digits.join(''))) return;
      }
      if (failing.length === 0 || (done % FLIPS_PER_CLOCK_READ === 0 && budget.expired())) return;
      cancel(choose(terms[failing[random.below(failing.length)]]));
    }
  };
}
