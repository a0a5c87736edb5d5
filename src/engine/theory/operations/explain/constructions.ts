import type { Cube } from '../../../core/cube';
import type { Explanation } from '../../../core/explanation';
import { type Connective, literal } from '../../../core/formula';
import { selectOutputs } from '../../../core/function';
import { type Prose, prose } from '../../../core/prose';
import { rewire, type Wire } from '../../../core/rewire';
import { inputsAt } from '../../classes/points';
import { combine, type Quantifier, quantify } from '../combine';
import { tidied } from '../normal-form';
import type { Request } from '../request';
import { complement, dual, switchInputs } from '../transform';
import { keepButton, namesOf, offer, say, showFunction, someOf } from './blocks';

export function explainDual(request: Request): Explanation {
  return offer(
    prose`The dual of ${request.self} is:`,
    dual(request.alone, request.budget),
    request,
  );
}

export function explainComplement(request: Request): Explanation {
  return offer(
    prose`The complement of ${request.self} is:`,
    complement(request.alone, request.budget),
    request,
  );
}

export function explainDuplicate(request: Request): Explanation {
  const { alone, self } = request;
  return [
    say(prose`A copy of ${self} is:`),
    ...showFunction(alone, request),
    ...keepButton(alone, request),
  ];
}

function askForInputs({ fn }: Request, needed: number, question: string): Explanation {
  if (fn.inputs.length >= needed) return [say([question])];
  return [
    say([`This needs a function with at least ${needed === 1 ? 'one input' : 'two inputs'}.`]),
  ];
}

/** Offers the output with its inputs rewired, and the whole function without the inputs that fall idle. */
function offerRewired(lead: Prose, wires: readonly Wire[], request: Request): Explanation {
  const { fn, alone } = request;
  const kept = wires.flatMap((wire, input) => (wire === input ? [input] : []));
  const narrowed = rewire(
    fn,
    kept.map((input) => fn.inputs[input]),
    wires.map((wire) => (typeof wire === 'number' ? kept.indexOf(wire) : wire)),
  );
  const idle = wires.length - kept.length === 1 ? 'input' : 'inputs';
  const label = `${fn.outputs.length === 1 ? `Replace ${fn.outputs[0]}` : 'Apply to every output'}, and drop the unused ${idle}`;
  return [
    ...offer(lead, tidied(rewire(alone, fn.inputs, wires), request.budget), request),
    { kind: 'apply', label, fn: narrowed },
  ];
}

export function explainRestriction(request: Request): Explanation {
  const { fn, self } = request;
  const fixed = request.field<Cube>('fixed');
  const settings = inputsAt(fixed).map(
    (input) => prose`${{ name: fn.inputs[input] }} = ${fixed[input]}`,
  );
  if (settings.length === 0)
    return askForInputs(
      request,
      1,
      'Give some inputs a value, to see what is left of the function.',
    );
  const wires = Array.from(fixed, (digit, input): Wire =>
    digit === '0' || digit === '1' ? digit : input,
  );
  return offerRewired(prose`With ${someOf(settings)}, ${self} becomes:`, wires, request);
}

export function explainMerge(request: Request): Explanation {
  const { fn, self } = request;
  const [first, ...rest] = request.field<number[]>('inputs');
  if (rest.length === 0) return askForInputs(request, 2, 'Choose two or more inputs to merge.');
  const wires = fn.inputs.map((_, input) => (rest.includes(input) ? first : input));
  return offerRewired(
    prose`With ${namesOf(fn, [first])} in place of ${namesOf(fn, rest)}, ${self} becomes:`,
    wires,
    request,
  );
}

export function explainSwitch(request: Request): Explanation {
  const { fn, alone, self } = request;
  const chosen = request.field<number[]>('inputs');
  if (chosen.length === 0) return askForInputs(request, 1, 'Choose the inputs to complement.');
  return offer(
    prose`With ${namesOf(fn, chosen)} complemented, ${self} becomes:`,
    switchInputs(alone, chosen),
    request,
  );
}

export function explainQuantifier(request: Request): Explanation {
  const { fn, alone, self, budget } = request;
  const chosen = request.field<number[]>('inputs');
  const quantifier = request.field<Quantifier>('quantifier');
  if (chosen.length === 0) return askForInputs(request, 1, 'Choose the inputs to quantify.');
  const lead = prose`${self} is 1 for ${quantifier === 'exists' ? 'some' : 'every'} choice of ${namesOf(fn, chosen)} where this is 1:`;
  return offer(lead, tidied(quantify(quantifier, alone, chosen, budget), budget), request);
}

/** What to do when a tool for two outputs has only one. */
export function askForOutput(request: Request): Explanation {
  const { fn, alone, self } = request;
  if (fn.outputs.length > 1) return [say(prose`Choose an output other than ${self}.`)];
  return [
    say(
      prose`This needs two outputs, and ${self} is the only one. Add another, or start from a copy.`,
    ),
    ...keepButton(alone, request),
  ];
}

export function explainCombination(request: Request): Explanation {
  const { fn, output, alone, self, budget } = request;
  const other = request.field<number>('other');
  const op = request.field<Connective>('connective');
  if (other === output) return askForOutput(request);
  const formula = { op, args: [literal(self.name), literal(fn.outputs[other])] };
  return offer(
    prose`${{ formula }} is:`,
    combine(op, alone, selectOutputs(fn, [other]), budget),
    request,
  );
}
