import type { Budget } from '../../../core/budget';
import type { Cube } from '../../../core/cube';
import type { Explanation } from '../../../core/explanation';
import { counted, type Prose } from '../../../core/prose';
import { cubeOf, type Literal } from '../../partial/columns';
import type { Form } from '../../form';
import { writeFraction } from '../fraction';
import { type PseudoBoolean, type Term, valueAt } from '../polynomial';

/** What every tool is given. */
export interface Setting {
  subject: PseudoBoolean;
  form: Form;
  budget: Budget<Explanation>;
}

const MAX_TERMS = 128;

/** A sum of products of literals, each coefficient divided by `denominator`. */
export function writeSum(
  n: number,
  products: readonly { literals: readonly Literal[]; coefficient: number | bigint }[],
  denominator: number | bigint,
): Prose {
  const present = products.filter(({ coefficient }) => BigInt(coefficient) !== 0n);
  const written = present.slice(0, MAX_TERMS).flatMap(({ literals, coefficient }, place): Prose => {
    const [plus, minus] = place === 0 ? ['', '−'] : [' + ', ' − '];
    const sign = coefficient < 0 ? minus : plus;
    const size = writeFraction(coefficient, denominator).replace('−', '');
    if (literals.length === 0) return [sign + size];
    const lead = size === '1' ? sign : `${sign}${size}·`;
    return [lead, { term: cubeOf(n, literals) }].filter(Boolean);
  });
  const hidden = present.length - MAX_TERMS;
  if (hidden > 0) written.push(` + … (${counted(hidden, 'more term')})`);
  return written.length === 0 ? ['0'] : written;
}

export function writePolynomial({ inputs, scale }: PseudoBoolean, terms: readonly Term[]): Prose {
  const products = terms.map((term) => ({
    literals: term.inputs.map((input) => 2 * input + 1),
    coefficient: term.coefficient,
  }));
  return writeSum(inputs.length, products, scale);
}

export function writeValue({ terms, scale }: PseudoBoolean, point: Cube): string {
  return writeFraction(valueAt(terms, point), scale);
}

/** Every tool minimises; a maximum is the minimum of the polynomial times `sign`. */
export function goalOf(form: Form): { goal: string; sign: number; beyond: string } {
  const goal = form.field<string>('goal');
  return goal === 'minimum'
    ? { goal, sign: 1, beyond: 'below' }
    : { goal, sign: -1, beyond: 'above' };
}
