import type { Budget } from '../../core/budget';
import { InputError } from '../../core/errors';
import type { BooleanFunction } from '../../core/function';
import { minimizeEsop, minimizeSharedEsop } from './minimize-esop';
import { minimizeExpansion } from './minimize-expansion';
import type { XorForm, XorResult } from './result';

export interface XorOptions {
  form: XorForm;
  /** For `esop`: counts a term once however many outputs use it. */
  shared?: boolean;
  /** Stops at the first good answer. */
  fast?: boolean;
}

/** An XOR of products for each output, with the fewest terms that the form allows. Anytime. */
export function minimizeXor(
  fn: BooleanFunction,
  { form, shared = false, fast = false }: XorOptions,
  budget: Budget<XorResult>,
): XorResult {
  if (form === 'esop') {
    return (shared && fn.outputs.length > 1 ? minimizeSharedEsop : minimizeEsop)(fn, fast, budget);
  }
  if (shared) throw new InputError('Outputs can share terms in an ESOP, but not in an expansion.');
  return minimizeExpansion(fn, form, fast, budget);
}
