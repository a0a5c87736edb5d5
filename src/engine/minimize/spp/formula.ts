import type { Cube } from '../../core/cube';
import { type Formula, join, parityOf } from '../../core/formula';

export function formulaOfPseudoproduct(
  factors: readonly Cube[],
  inputs: readonly string[],
): Formula {
  return join(
    'and',
    factors.map((factor) => parityOf(factor, inputs)),
  );
}

export function formulaOfSpp(
  cover: readonly (readonly Cube[])[],
  inputs: readonly string[],
): Formula {
  return join(
    'or',
    cover.map((factors) => formulaOfPseudoproduct(factors, inputs)),
  );
}
