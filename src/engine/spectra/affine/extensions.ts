import { isEmpty } from '../../core/bits';
import type { Budget } from '../../core/budget';
import type { Explanation } from '../../core/explanation';
import { type BooleanFunction, selectOutputs } from '../../core/function';
import { MAX_TABLE_INPUTS } from '../../core/limits';
import { checkIndex, outputTable } from '../output';
import type { AffineAnswer, AffineLimits } from './affine';
import { affineApplier } from './apply';
import { diagramSpecification } from './diagram';
import { explainAffine } from './explain';
import { extendSpecification } from './linear';
import { listedSpecification } from './listed';
import { extendTable } from './spectral';

export interface AffineOptions extends Partial<AffineLimits> {
  output: number;
}

const DEFAULT_LIMIT = 4096;
const DEFAULT_SEARCH_MS = 1000;

/** Every affine function that agrees with the output; if none does, the nearest, and why. */
export function findAffineExtensions(
  fn: BooleanFunction,
  options: AffineOptions,
  budget: Budget,
): AffineAnswer & { explanation: Explanation } {
  const { output } = options;
  const { hasDontCares, ...answer } = solveAffine(fn, options, budget);
  const apply = hasDontCares ? affineApplier(fn, output, budget) : undefined;
  return { ...answer, explanation: explainAffine(answer, fn.inputs, fn.outputs[output], apply) };
}

/** The same answer as data alone. */
export function solveAffine(
  fn: BooleanFunction,
  { output, limit = DEFAULT_LIMIT, searchMs = DEFAULT_SEARCH_MS }: AffineOptions,
  budget: Budget,
): AffineAnswer & { hasDontCares: boolean } {
  checkIndex(fn, 'output', output);
  const n = fn.inputs.length;
  const limits = { limit, searchMs };
  if (n <= MAX_TABLE_INPUTS) {
    const table = outputTable(fn, output, budget);
    return { ...extendTable(table, limits, budget), hasDontCares: !isEmpty(table.dc) };
  }
  const single = selectOutputs(fn, [output]);
  const listed = single.body.kind === 'cover' && listedSpecification(n, single.body, budget);
  const specification = listed || diagramSpecification(single, budget);
  const { hasDontCares } = specification;
  return { ...extendSpecification(n, specification, limits, budget), hasDontCares };
}
