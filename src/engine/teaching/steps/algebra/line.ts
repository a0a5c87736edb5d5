import type { Cube } from '../../../core/cube';
import type { Formula } from '../../../core/formula';
import type { Prose } from '../../../core/prose';

/** One line of a derivation. It equals the line before, except perhaps on don't-care rows. */
export interface Line {
  formula: Formula;
  law: string;
  text: Prose;
  lit?: Cube[];
  /** The terms, once the formula has two levels. */
  loops?: Cube[];
}
