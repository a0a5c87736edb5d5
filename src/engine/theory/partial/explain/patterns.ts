import { literalCount } from '../../../core/cube';
import type { Explanation } from '../../../core/explanation';
import { counted, prose } from '../../../core/prose';
import { cells, dnf, heading, note, table, text } from '../../classes/explain/phrases';
import { readExamples, swapSides } from '../examples';
import { type PrimePatterns, primePatterns } from '../patterns';
import { findTheory, greedyPatterns, type Theory } from '../theory';
import { aboutExamples, applyTerms, type Setting } from './setting';

const WORDS = {
  '1': { pattern: 'pattern', theory: 'theory', title: 'Theory', own: 'one', other: 'zero' },
  '0': { pattern: 'copattern', theory: 'cotheory', title: 'Cotheory', own: 'zero', other: 'one' },
};

/** How many were found, and how far the list is complete. */
function extent({ patterns, completeTo }: PrimePatterns, degree: number, noun: string): string {
  const upTo = (literals: number): string => `at most ${counted(literals, 'literal')}`;
  if (patterns.length === 0) {
    return `No ${noun} has ${upTo(completeTo)}. These longer ones were grown one literal at a time.`;
  }
  const longest = patterns.reduce((most, { term }) => Math.max(most, literalCount(term)), 0);
  const count = counted(patterns.length, noun);
  const lead = longest > degree ? `No ${noun} has ${upTo(degree)}. ` : '';
  if (completeTo < Math.max(degree, longest)) {
    return `${lead}The search stopped after ${count}. It missed none of ${upTo(completeTo)}.`;
  }
  const range = completeTo === Infinity ? 'in all' : `of ${upTo(completeTo)}`;
  return `${lead}There ${patterns.length === 1 ? 'is' : 'are'} ${count} ${range}.`;
}

export function explainPatterns({ fn, output, form, budget }: Setting): Explanation {
  const examples = readExamples(fn, output, budget);
  const value = form.field<string>('value') === '1' ? '1' : '0';
  const { pattern, own, other } = WORDS[value];
  const side = value === '1' ? examples : swapSides(examples);
  if (side.ones.length === 0) {
    return [
      text([`There is no ${pattern}, as the output is never ${value}.`]),
      aboutExamples(examples),
    ];
  }
  const degree = form.field<number>('degree');
  const share = budget.within(0.75 * budget.remainingMs());
  const listed = primePatterns(side, { degree, work: Infinity }, share);
  const patterns =
    listed.patterns.length > 0
      ? listed.patterns
      : greedyPatterns(side, budget).sort((a, b) => b.coverage - a.coverage);
  const covered = examples.points ? `${own === 'one' ? 'Ones' : 'Zeros'} covered` : 'Cubes met';
  return [
    text([extent(listed, degree, `prime ${pattern}`)]),
    ...table(['Term', 'Literals', covered], patterns, ({ term, coverage }) => ({
      cells: cells({ term }, literalCount(term), coverage),
      lit: term,
    })),
    note(
      `A ${pattern} is a term that covers some of the ${own}s and none of the ${other}s. It is prime if dropping any literal would spoil that.`,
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
      ? prose`The output is never ${value}, so the ${words.theory} is empty.`
      : prose`${count} ${terms.length === 1 ? 'covers' : 'cover'} all the ${words.own}s and none of the ${words.other}s.${bound}`;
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
