import type { Block, Explanation } from '../../../core/explanation';
import { counted, listed, prose } from '../../../core/prose';
import { note, text } from '../../classes/explain/phrases';
import { mapDigits } from '../../classes/points';
import { type Examples, functionOfExamples, readExamples } from '../examples';
import { minimumSupports, type SupportSets } from '../support';
import { aboutExamples, applyButton, type Setting } from './setting';

function describe(
  { sets, complete, lowerBound, status }: SupportSets,
  examples: Examples,
  names: readonly string[],
): Explanation {
  const size = sets[0].length;
  if (size === 0) {
    return [text(['No input is needed: a constant fits every example.']), aboutExamples(examples)];
  }
  const inputs = `${size} of the ${counted(examples.n, 'input')}`;
  const choice = complete
    ? `There ${sets.length === 1 ? 'is' : 'are'} ${counted(sets.length, 'such set')}.`
    : `There may be more such sets than the ${sets.length === 1 ? 'one' : sets.length} shown.`;
  const verdict =
    status === 'minimum'
      ? prose`A smallest support set has ${inputs}. ${choice}`
      : prose`The smallest support set found has ${inputs}. None has fewer than ${Math.max(1, lowerBound)}.`;
  return [
    { kind: 'text', text: verdict, status },
    { kind: 'list', items: sets.map((set) => listed(set.map((i) => ({ name: names[i] })))) },
    note('On the inputs of a support set, the ones and the zeros never look alike.'),
    aboutExamples(examples),
  ];
}

/** Spreads each example over the inputs outside the set. */
function projection(setting: Setting, examples: Examples, set: readonly number[]): Block[] {
  if (examples.total || set.length === examples.n) return [];
  const kept = new Set(set);
  const [ones, zeros] = [examples.ones, examples.zeros].map((side) => [
    ...new Set(side.map((cube) => mapDigits(cube, (digit, i) => (kept.has(i) ? digit : '-')))),
  ]);
  const label = 'Ignore the inputs outside the first set';
  return [applyButton(setting, label, functionOfExamples(examples.n, ones, zeros))];
}

export function explainSupport(setting: Setting): Explanation {
  const { fn, output, budget } = setting;
  const examples = readExamples(fn, output, budget);
  const worded = (sets: SupportSets): Explanation => describe(sets, examples, fn.inputs);
  const found = minimumSupports(examples, (best) => budget.offer(() => worded(best)), budget);
  return [...worded(found), ...projection(setting, examples, found.sets[0])];
}
