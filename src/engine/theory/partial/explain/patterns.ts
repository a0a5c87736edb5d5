import { literalCount } from '../../../core/cube';
import type { Explanation } from '../../../core/explanation';
import { counted, prose } from '../../../core/prose';
import { cells, dnf, heading, note, table, text } from '../../classes/explain/phrases';
import { readExamples, swapSides } from '../examples';
import { primePatterns } from '../patterns';
import { findTheory, type Theory } from '../theory';
import { aboutExamples, applyTerms, type Setting } from './setting';

const WORDS = {
  '1': { pattern: 'pattern', theory: 'theory', title: 'Theory', own: 'one', other: 'zero' },
  '0': { pattern: 'copattern', theory: 'cotheory', title: 'Cotheory', own: 'zero', other: 'one' },
};

export function explainPatterns({ fn, output, form, budget }: Setting): Explanation {
  const examples = readExamples(fn, output, budget);
  const value = form.text('value') === '1' ? '1' : '0';
  const { pattern, own, other } = WORDS[value];
  const side = value === '1' ? examples : swapSides(examples);
  if (side.ones.length === 0) {
    return [text([`There is no ${pattern}, as no example is a ${own}.`]), aboutExamples(examples)];
  }
  const degree = form.number('degree');
  const { patterns, completeTo } = primePatterns(side, { degree, work: Infinity }, budget);
  const longest = patterns.reduce((most, { term }) => Math.max(most, literalCount(term)), 0);
  const count = counted(patterns.length, `prime ${pattern}`);
  const are = patterns.length === 1 ? 'is' : 'are';
  const raised = longest > degree ? `None has at most ${counted(degree, 'literal')}. ` : '';
  const verdict =
    completeTo === Infinity
      ? `There ${are} ${count} in all.`
      : completeTo >= Math.max(degree, longest) && patterns.length > 0
        ? `There ${are} ${count} of at most ${counted(completeTo, 'literal')}.`
        : `The search stopped after ${count}. It missed none of at most ${counted(completeTo, 'literal')}.`;
  const covered = examples.points ? `${own === 'one' ? 'Ones' : 'Zeros'} covered` : 'Cubes met';
  return [
    text([raised + verdict]),
    ...(patterns.length === 0
      ? []
      : table(['Term', 'Literals', covered], patterns, ({ term, coverage }) => ({
          cells: cells({ term }, literalCount(term), coverage),
          lit: term,
        }))),
    note(
      `A ${pattern} is a term that covers some ${own} and no ${other}. It is prime if it covers a ${other} once any literal is dropped.`,
    ),
    aboutExamples(examples),
  ];
}

function describeTheory(setting: Setting, value: '0' | '1', theory: Theory): Explanation {
  const { terms, status, lowerBound } = theory;
  const words = WORDS[value];
  const count = counted(terms.length, `prime ${words.pattern}`);
  const bound = status !== 'minimum' && lowerBound > 1 ? ` At least ${lowerBound} are needed.` : '';
  const verdict =
    terms.length === 0
      ? prose`No example is a ${words.own}, so the ${words.theory} is empty.`
      : prose`${count} ${terms.length === 1 ? 'covers' : 'cover'} every ${words.own} and no ${words.other}.${bound}`;
  return [
    heading(words.title),
    { kind: 'text', text: verdict, status },
    ...dnf(terms),
    applyTerms(setting, `Apply the ${words.theory}`, terms, value),
  ];
}

export function explainTheory(setting: Setting): Explanation {
  const { fn, output, budget } = setting;
  const examples = readExamples(fn, output, budget);
  const half = budget.within(budget.remainingMs() / 2);
  const theory = describeTheory(setting, '1', findTheory(examples, half));
  budget.offer(() => theory);
  return [
    ...theory,
    ...describeTheory(setting, '0', findTheory(swapSides(examples), budget)),
    note(
      'The theory is the extension that is 1 only on its terms. The cotheory is the extension that is 0 only on its terms.',
    ),
    aboutExamples(examples),
  ];
}
