import { InputError } from '../../../core/errors';
import type { Explanation } from '../../../core/explanation';
import { type BooleanFunction, selectOutputs } from '../../../core/function';
import { freshName } from '../../../core/names';
import { type Phrase, prose } from '../../../core/prose';
import { printName } from '../../../formats/expression/print';
import { readExpression } from '../../../formats/expression/read';
import type { Reading } from '../../../formats/reading';
import { compareOutputs } from '../compare';
import type { Request } from '../request';
import { note, say } from './blocks';
import { askForOutput } from './constructions';

function compare(
  other: BooleanFunction,
  called: Phrase,
  { alone, self, budget }: Request,
): Explanation {
  const { identical, counterexample } = compareOutputs(alone, other, budget);
  if (counterexample) {
    const { point, left, right } = counterexample;
    const where = point ? prose`at ${{ point }}, ` : [];
    return [say(prose`They differ: ${where}${self} is ${left} and ${called} is ${right}.`)];
  }
  if (identical) return [say(prose`${self} and ${called} are equal at every point.`)];
  return [
    say(
      prose`${self} and ${called} agree wherever both have a value, but their don’t-cares differ.`,
    ),
  ];
}

export function explainComparison(request: Request): Explanation {
  const { fn, output } = request;
  const other = request.field<number>('other');
  if (other === output) return askForOutput(request);
  return compare(selectOutputs(fn, [other]), { name: fn.outputs[other] }, request);
}

/** Reads a text after a line that declares the inputs, so that their names and order are known. */
function readOver(inputs: readonly string[], text: string): Reading {
  if (inputs.length === 0) return readExpression(text);
  const names = inputs.map(printName);
  const head = `${freshName(new Set(inputs), '', 'declared_inputs')}(${names.join(', ')}) = ${names[0]};\n`;
  try {
    const reading = readExpression(head + text);
    if (reading.fn.outputs.length > 1) return reading;
  } catch (error) {
    if (!(error instanceof InputError) || !error.place) throw error;
    const { line, column } = error.place;
    throw new InputError(error.reason, line > 1 ? { line: line - 1, column } : undefined);
  }
  throw new InputError('Expected a formula, a list or a vector.');
}

export function explainExpression(request: Request): Explanation {
  const { fn, self } = request;
  const text = request.field<string>('expression');
  if (text.trim() === '')
    return [say(prose`Type an expression in the inputs of ${self}, or a list of its minterms.`)];
  const { fn: typed, notes, statements } = readOver(fn.inputs, text);
  const stranger = typed.inputs.find((name) => !fn.inputs.includes(name));
  if (stranger !== undefined)
    throw new InputError(`“${stranger}” is not an input of this function.`);
  const statement = statements?.at(-1);
  return [
    ...compare(selectOutputs(typed, [typed.outputs.length - 1]), 'the expression', request),
    ...(statement?.kind === 'formula'
      ? [note(prose`Read as ${{ formula: statement.formula }}.`)]
      : []),
    ...notes.map(({ message }) => note(message)),
  ];
}
