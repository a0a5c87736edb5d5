import type { Budget } from '../../core/budget';
import { InputError } from '../../core/errors';
import type { Explanation } from '../../core/explanation';
import type { BooleanFunction } from '../../core/function';
import type { ToolOptions } from '../tool';

export async function runEquation(
  _fn: BooleanFunction,
  options: ToolOptions,
  _budget: Budget,
): Promise<Explanation> {
  throw new InputError(`There is no tool “${options.tool}”.`);
}
