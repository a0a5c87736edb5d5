import type { Budget } from '../../core/budget';
import { InputError } from '../../core/errors';
import type { Explanation } from '../../core/explanation';
import { type BooleanFunction, selectOutputs } from '../../core/function';
import type { Field, FieldValues, Tool, ToolOptions } from '../tool';
import { asWritten } from './normal-form';

type FieldValue = FieldValues[string];

/** One use of a tool, with every field present and valid. */
export interface Request {
  fn: BooleanFunction;
  output: number;
  /** The selected output alone, as a cover if it is written as a DNF or a CNF. */
  alone: BooleanFunction;
  /** The selected output's name, as a phrase. */
  self: { name: string };
  budget: Budget<Explanation>;
  field<Value extends FieldValue>(name: string): Value;
}

function isWithin(value: unknown, min: number, max: number): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max;
}

function settle(field: Field, given: FieldValue | undefined, fn: BooleanFunction): FieldValue {
  const n = fn.inputs.length;
  function refuse(expected: string): never {
    throw new InputError(`${field.label}: expected ${expected}, but found “${given}”.`);
  }
  const whole = (value: FieldValue, min: number, max: number): number =>
    isWithin(value, min, max)
      ? value
      : refuse(`a whole number from ${min.toLocaleString('en')} to ${max.toLocaleString('en')}`);
  switch (field.kind) {
    case 'input':
    case 'output': {
      const last = (field.kind === 'input' ? n : fn.outputs.length) - 1;
      return whole(given ?? Math.min(field.initial ?? 0, last), 0, last);
    }
    case 'number':
      return whole(given ?? field.initial, field.min, field.max);
    case 'inputs': {
      const chosen = given ?? [];
      if (!Array.isArray(chosen) || !chosen.every((input) => isWithin(input, 0, n - 1)))
        refuse(`a list of input numbers below ${n}`);
      return [...new Set(chosen)].sort((a, b) => a - b);
    }
    case 'literals': {
      const cube = given ?? '-'.repeat(n);
      return typeof cube === 'string' && cube.length === n && /^[01-]*$/.test(cube)
        ? cube
        : refuse('one of 0, 1 and - for each input');
    }
    case 'choice': {
      const choices = field.options.map(([value]) => value);
      const choice = String(given ?? choices[0]);
      return choices.includes(choice) ? choice : refuse(`one of ${choices.join(', ')}`);
    }
    case 'text':
      return String(given ?? field.initial);
  }
}

/** Finds the tool and checks its fields. One that is left out takes its default. */
export function openRequest<Id extends string>(
  tools: readonly Tool<Id>[],
  fn: BooleanFunction,
  { tool: wanted, output, values }: ToolOptions,
  budget: Budget<Explanation>,
): [Id, Request] {
  const tool = tools.find(({ id }) => id === wanted);
  if (!tool) throw new InputError(`There is no tool “${wanted}”.`);
  if (!isWithin(output, 0, fn.outputs.length - 1)) {
    throw new InputError(`There is no output ${output}; expected 0 to ${fn.outputs.length - 1}.`);
  }
  const settled = new Map(
    tool.fields.map((field) => [field.name, settle(field, values[field.name], fn)]),
  );
  const field = <Value extends FieldValue>(name: string): Value => settled.get(name) as Value;
  const alone = asWritten(selectOutputs(fn, [output]));
  return [tool.id, { fn, output, alone, self: { name: fn.outputs[output] }, budget, field }];
}

/** Whole numbers, parted by spaces or commas, whose sums are exact. */
export function readWeights(text: string): number[] {
  const weights = (text.match(/[^\s,;]+/g) ?? []).map((word) => {
    if (!/^[-+−]?\d+$/.test(word))
      throw new InputError(`Weights: expected a whole number, but found “${word}”.`);
    return Number(word.replace('−', '-'));
  });
  if (weights.reduce((sum, weight) => sum + Math.abs(weight), 0) > 1e15) {
    throw new InputError('Weights: their sizes may add up to at most 1,000,000,000,000,000.');
  }
  return weights;
}
