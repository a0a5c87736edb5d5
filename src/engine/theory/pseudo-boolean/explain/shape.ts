import type { Cube } from '../../../core/cube';
import type { Explanation } from '../../../core/explanation';
import { type Prose, prose } from '../../../core/prose';
import { heading, note, text } from '../../classes/explain/phrases';
import { flip } from '../../classes/points';
import { writeFraction } from '../fraction';
import { type PseudoBoolean, valueAt } from '../polynomial';
import { checkShape, type Witness } from '../shape';
import { type Setting, writeValue } from './phrases';

const SHAPES = [
  { title: 'Non-decreasing', order: 1, sign: 1, means: 'Raising an input never lowers the value.' },
  {
    title: 'Non-increasing',
    order: 1,
    sign: -1,
    means: 'Raising an input never raises the value.',
  },
  {
    title: 'Submodular',
    order: 2,
    sign: -1,
    means: 'The gain from raising an input never grows as other inputs are raised.',
  },
  {
    title: 'Supermodular',
    order: 2,
    sign: 1,
    means: 'The gain from raising an input never shrinks as other inputs are raised.',
  },
];

function describeWitness(subject: PseudoBoolean, { inputs, point }: Witness): Prose {
  const [first, second] = inputs.map((input) => ({ name: subject.inputs[input] }));
  const raised = (from: Cube): Cube => flip(from, [inputs[0]]);
  if (inputs.length === 1) {
    return prose`Raising ${first} takes the value from ${writeValue(subject, point)} at ${{ point }} to ${writeValue(subject, raised(point))} at ${{ point: raised(point) }}.`;
  }
  const gain = (from: Cube): Prose => {
    const change = valueAt(subject.terms, raised(from)) - valueAt(subject.terms, from);
    return prose`${writeFraction(change, subject.scale)} from ${{ point: from }} to ${{ point: raised(from) }}`;
  };
  return prose`Raising ${first} gains ${gain(point)}, but with ${second} at 1 it gains ${gain(flip(point, [inputs[1]]))}.`;
}

export async function explainShape({ subject, budget }: Setting): Promise<Explanation> {
  const blocks: Explanation = [];
  for (const [place, shape] of SHAPES.entries()) {
    const share = budget.within(budget.remainingMs() / (SHAPES.length - place));
    const verdict = await checkShape(subject.inputs.length, subject.terms, shape, share);
    const answer = verdict.holds === null ? 'undecided' : verdict.holds ? 'yes' : 'no';
    blocks.push(heading(`${shape.title}: ${answer}`));
    if (verdict.holds === false) blocks.push(text(describeWitness(subject, verdict.witness)));
    else if (verdict.holds) blocks.push(text([shape.means]));
    else blocks.push(note('The search found neither a proof nor a counterexample in time.'));
  }
  return blocks;
}
