import type { Budget } from '../../core/budget';
import type { Cube } from '../../core/cube';
import { createRandom, shuffle } from '../../core/random';
import { range } from '../classes/points';
import type { Form } from './normal-form';
import { Allowance, coverOf, withoutAbsorbed } from './terms';

export interface RandomShape {
  n: number;
  terms: number;
  degrees: [least: number, most: number];
  sign: 'any' | 'positive' | 'negative';
  form: Form;
  seed: number;
}

/** Terms or clauses with a uniformly drawn degree and inputs. Those that others absorb are dropped. */
export function randomCover(
  { n, terms, degrees: [least, most], sign, form, seed }: RandomShape,
  budget: Budget,
): Cube[] {
  const random = createRandom(seed);
  const allowance = new Allowance('Drawing the terms', budget);
  const inputs = range(n);
  // A positive clause is 0 where its inputs are 0.
  const digit = (): number =>
    sign === 'any' ? random.below(2) : Number((sign === 'positive') === (form === 'dnf'));
  const drawn = range(terms).map(() => {
    allowance.step();
    const chosen = shuffle(inputs, random).slice(0, least + random.below(most - least + 1));
    return chosen.sort((a, b) => a - b).map((input) => 2 * input + digit());
  });
  return coverOf(n, withoutAbsorbed(n, drawn, allowance));
}
