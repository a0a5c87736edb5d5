import type { Cube } from '../../../core/cube';
import type { Explanation } from '../../../core/explanation';
import { formulaOfCover } from '../../../core/formula';
import { markedCubes } from '../../../core/function';
import { defaultInputs, defaultOutputs } from '../../../core/names';
import { counted } from '../../../core/prose';
import { cells, dnf, heading, MAX_ROWS, note, table, text } from '../../classes/explain/phrases';
import { readExamples } from '../examples';
import { fitWithGaps, type GappedExamples, readGappedExamples } from '../missing';
import { applyTerms, functionOfTerms, type Setting } from './setting';

const WORDS = {
  robust: {
    title: 'Robust extension',
    yes: 'This positive function fits however the missing bits are filled in.',
    no: 'No positive function fits every filling. Each pair below can be filled in so that raising inputs leads from the one to the zero.',
  },
  consistent: {
    title: 'Consistent extension',
    yes: 'This positive function fits once the missing bits are 1 in the ones and 0 in the zeros.',
    no: 'No positive function fits any filling. However a pair below is filled in, raising inputs leads from the one to the zero.',
  },
  whole: {
    title: 'Positive extension',
    yes: 'This positive function fits every example.',
    no: 'No positive function fits. In each pair below, raising inputs leads from the one to the zero.',
  },
};

const withGaps = (cube: Cube): string => cube.replaceAll('-', '?');

/** A dash is a missing bit only in a data set: elsewhere it means both values. */
function ownExamples({ fn, output, budget }: Setting): { examples: GappedExamples; gaps: boolean } {
  const { body } = fn;
  if (body.kind !== 'cover' || body.rest !== '-') {
    return { examples: readExamples(fn, output, budget), gaps: false };
  }
  const [ones, zeros] = [markedCubes(body, output, '1'), markedCubes(body, output, '0')];
  return { examples: { n: fn.inputs.length, ones, zeros }, gaps: true };
}

/** Typed examples of another width are about inputs of their own. */
function showTerms(setting: Setting, n: number, terms: Cube[], label: string): Explanation {
  if (n === setting.fn.inputs.length) return [...dnf(terms), applyTerms(setting, label, terms)];
  const inputs = defaultInputs(n);
  const formula = formulaOfCover('dnf', terms.slice(0, MAX_ROWS), inputs);
  const more = terms.length - MAX_ROWS;
  return [
    text([{ formula }, ...(more > 0 ? [` and ${counted(more, 'more term')}`] : [])]),
    { kind: 'apply', label, fn: functionOfTerms(inputs, defaultOutputs(1, inputs)[0], terms) },
  ];
}

export function explainMissingBits(setting: Setting): Explanation {
  const typed = readGappedExamples(setting.form.field<string>('examples'));
  const { examples, gaps } = typed ? { examples: typed, gaps: true } : ownExamples(setting);
  const { n, ones, zeros } = examples;
  const missing = gaps
    ? [...ones, ...zeros].reduce((sum, cube) => sum + cube.split('-').length - 1, 0)
    : 0;

  function section(kind: keyof typeof WORDS): Explanation {
    const { title, yes, no } = WORDS[kind];
    const fit = fitWithGaps(examples, kind === 'whole' ? 'robust' : kind, setting.budget);
    if ('terms' in fit) {
      const label = `Apply the ${title.toLowerCase()}`;
      return [heading(title), text([yes]), ...showTerms(setting, n, fit.terms, label)];
    }
    return [
      heading(title),
      text([no]),
      ...table(['One', 'Zero'], fit.conflicts, ({ one, zero }) => ({
        cells:
          kind === 'whole'
            ? cells(one.replaceAll('-', '0'), zero.replaceAll('-', '1'))
            : cells(withGaps(one), withGaps(zero)),
        ...(n === setting.fn.inputs.length && { lit: one }),
      })),
    ];
  }

  if (missing === 0) {
    return [
      note('No bit is missing. Type examples with ? for a bit that is not known, like 1?0 1.'),
      ...section('whole'),
    ];
  }
  const count = `${counted(missing, 'bit is', 'bits are')} missing from ${counted(ones.length + zeros.length, 'example')}.`;
  return [text([count]), ...section('robust'), ...section('consistent')];
}
