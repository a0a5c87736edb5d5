import type { Budget } from '../../engine/core/budget';
import type { BooleanFunction } from '../../engine/core/function';
import type { Report } from '../command';

export interface FormFlags<Name> {
  form: Name;
  all?: boolean;
  fast?: boolean;
  shared?: boolean;
  cost?: 'literals' | 'canonical' | 'products' | 'factors';
  twoSpp?: boolean;
}

/** What `minimize` does for one family of forms. */
export type Form<Name> = (
  fn: BooleanFunction,
  flags: FormFlags<Name>,
  budget: Budget,
) => Report | Promise<Report>;
