import { countBits } from '../../../core/bits';
import { InputError } from '../../../core/errors';
import type { Explanation } from '../../../core/explanation';
import { counted, prose } from '../../../core/prose';
import { heading, note, text } from '../../classes/explain/phrases';
import { type Fraction, readFraction, writeFraction } from '../fraction';
import { linearFit } from '../linear';
import { degreeOf, type PseudoBoolean, times } from '../polynomial';
import { posiformOf } from '../posiform';
import { atLeast } from '../threshold';
import { type Setting, writePolynomial, writeSum } from './phrases';

export function explainForms({ subject }: Setting): Explanation {
  const { inputs, terms, scale } = subject;
  const { constant, products } = posiformOf(terms);
  const posiform = [{ literals: [], coefficient: constant }, ...products];
  return [
    heading('Multilinear polynomial'),
    text(writePolynomial(subject, terms)),
    note(
      `It has ${counted(terms.length, 'term')} and degree ${degreeOf(terms)}. No other polynomial without powers has the same values.`,
    ),
    heading('A posiform'),
    text(writeSum(inputs.length, posiform, scale)),
    note(
      `A posiform may complement inputs, and only its constant may be negative. So no value is below ${writeFraction(constant, scale)}.`,
    ),
  ];
}

export function explainLinear({ subject }: Setting): Explanation {
  const { inputs, terms, scale } = subject;
  const { constant, slopes, mean, denominator } = linearFit(inputs.length, terms);
  const divisor = denominator * BigInt(scale);
  const products = [
    { literals: [], coefficient: constant },
    ...slopes.map((coefficient, input) => ({ literals: [2 * input + 1], coefficient })),
  ];
  return [
    text([
      degreeOf(terms) <= 1
        ? 'The function is linear, so it is its own best approximation.'
        : 'This linear function has the least sum of squared errors over all points.',
    ]),
    text(writeSum(inputs.length, products, divisor)),
    note(
      `Each input’s coefficient is the mean change in the value when it goes from 0 to 1. The function and the approximation both have the mean ${writeFraction(mean, divisor)}.`,
    ),
  ];
}

function readLevel(typed: string, { inputs, terms, scale }: PseudoBoolean): Fraction {
  if (typed === '') {
    const { mean, denominator } = linearFit(inputs.length, terms);
    return { numerator: mean, denominator: denominator * BigInt(scale) };
  }
  const level = readFraction(typed);
  if (level) return level;
  throw new InputError(
    `The level is “${typed.slice(0, 30)}”; expected a number like 2, -0.5 or 1/3.`,
  );
}

export function explainThreshold({ subject, form }: Setting): Explanation {
  const { inputs, terms, scale } = subject;
  const typed = form.field<string>('level').trim();
  const { numerator, denominator } = readLevel(typed, subject);
  const sign = form.field<string>('side') === 'atLeast' ? 1 : -1;
  const scaled = numerator * BigInt(sign * scale);
  const roundedUp = scaled / denominator + (scaled % denominator > 0n ? 1n : 0n);
  const fn = atLeast(inputs, times(terms, sign), Number(roundedUp));
  const level = `${writeFraction(numerator, denominator)}${typed === '' ? ', the mean' : ''}`;
  const size =
    fn.body.kind === 'table'
      ? `That is ${countBits(fn.body.tables[0].on).toLocaleString('en')} of the ${counted(2 ** inputs.length, 'point')}.`
      : 'It is built as a network of adders.';
  return [
    text(
      prose`The Boolean function is 1 where the value is ${sign > 0 ? 'at least' : 'at most'} ${level}. ${size}`,
    ),
    { kind: 'apply', label: 'Open it in the explorer', fn },
  ];
}
