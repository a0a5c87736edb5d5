import type { Budget } from '../../core/budget';
import type { Explanation } from '../../core/explanation';
import type { BooleanFunction } from '../../core/function';
import type { ToolOptions } from '../tool';

export async function runPartial(
  subject: BooleanFunction,
  options: ToolOptions,
  budget: Budget<Explanation>,
): Promise<Explanation> {
  budget.check(options.tool);
  return [{ kind: 'text', text: [subject.inputs.join(', ')] }];
}
