import type { Budget } from '../../core/budget';
import type { Explanation } from '../../core/explanation';
import type { PseudoBoolean } from './polynomial';
import type { ToolOptions } from '../tool';

export async function runPseudoBoolean(
  subject: PseudoBoolean,
  options: ToolOptions,
  budget: Budget<Explanation>,
): Promise<Explanation> {
  budget.check(options.tool);
  return [{ kind: 'text', text: [subject.inputs.join(', ')] }];
}
