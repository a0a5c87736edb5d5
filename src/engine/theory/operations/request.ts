import type { Budget } from '../../core/budget';
import { InputError } from '../../core/errors';
import type { Explanation } from '../../core/explanation';
import { type BooleanFunction, selectOutputs } from '../../core/function';
import { type Form, isWithin, readForm } from '../form';
import type { Tool, ToolOptions } from '../tool';
import { asWritten } from './normal-form';

/** One use of a tool, with every field present and valid. */
export interface Request extends Form {
  fn: BooleanFunction;
  output: number;
  /** The selected output alone, as a cover if it is written as a DNF or a CNF. */
  alone: BooleanFunction;
  /** The selected output's name, as a phrase. */
  self: { name: string };
  budget: Budget<Explanation>;
}

export function openRequest<Id extends string>(
  tools: readonly Tool<Id>[],
  fn: BooleanFunction,
  options: ToolOptions,
  budget: Budget<Explanation>,
): [Id, Request] {
  const { field } = readForm(tools, options, fn);
  const { tool, output } = options;
  if (!isWithin(output, 0, fn.outputs.length - 1)) {
    throw new InputError(`There is no output ${output}; expected 0 to ${fn.outputs.length - 1}.`);
  }
  const alone = asWritten(selectOutputs(fn, [output]));
  return [tool as Id, { fn, output, alone, self: { name: fn.outputs[output] }, budget, field }];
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
