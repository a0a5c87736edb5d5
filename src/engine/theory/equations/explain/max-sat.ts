import { InputError } from '../../../core/errors';
import type { Explanation } from '../../../core/explanation';
import { counted, prose } from '../../../core/prose';
import { note, NOUN, phraseOf, say, showCover, someOf } from '../../operations/explain/blocks';
import { sourceNote } from '../../operations/explain/forms';
import { readWeights, type Request } from '../../operations/request';
import { FORBIDDING_FORM } from '../equation';
import { maximiseSatisfied, type MaxSat } from '../max-sat';
import { coverFor, dontCareNote, equationOf, spelt } from './statement';

function weightsFor(count: number, noun: string, text: string): number[] {
  const given = readWeights(text);
  if (given.length > count)
    throw new InputError(`Weights: found ${given.length} for ${counted(count, noun)}.`);
  const wrong = given.find((weight) => weight < 1);
  if (wrong !== undefined) throw new InputError(`Weights: expected 1 or more, but found ${wrong}.`);
  return Array.from({ length: count }, (_, at) => given[at] ?? 1);
}

export function explainMaxSat(request: Request): Explanation {
  const { fn, self, budget } = request;
  const equation = equationOf(request);
  const form = FORBIDDING_FORM[equation.value];
  const noun = NOUN[form];
  const cover = coverFor(request);
  const weights = weightsFor(cover.length, noun, request.field('weights'));
  if (cover.length === 0)
    return [say(prose`${self} is ${equation.value} everywhere, so it has no ${noun} to satisfy.`)];
  const weighted = weights.some((weight) => weight > 1);
  const partial = dontCareNote(request).length > 0;

  function word({ point, failed, cost, lowerBound, status }: MaxSat): Explanation {
    const where = point ? prose`At ${spelt(point, request)}, ` : ['With no input to choose, '];
    const met = cover.length - failed.length;
    const size = (amount: number): string =>
      weighted ? `a weight of ${amount.toLocaleString('en')}` : counted(amount, noun);
    const bound =
      status === 'minimum'
        ? 'No point does better.'
        : `A better point may exist${lowerBound > 0 ? `, but each loses at least ${size(lowerBound)}` : ''}.`;
    return [
      {
        kind: 'text',
        text: prose`${where}${met.toLocaleString('en')} of ${counted(cover.length, noun)} ${met === 1 ? 'is' : 'are'} ${equation.value}.`,
        status,
      },
      ...(failed.length > 0
        ? [
            say(
              prose`That loses ${size(cost)}: ${someOf(failed.map((at) => phraseOf(form, cover[at])))}. ${bound}`,
            ),
          ]
        : []),
      note(`The ${noun}s, in the order of their weights, each 1 unless you give another:`),
      ...showCover(form, cover),
      ...sourceNote(request, form),
      ...(partial
        ? [note(`The last ${noun}s rule out the don’t-cares, which do not count as solutions.`)]
        : []),
    ];
  }

  return word(
    maximiseSatisfied(fn.inputs.length, cover, weights, budget, (best) =>
      budget.offer(() => word(best)),
    ),
  );
}
