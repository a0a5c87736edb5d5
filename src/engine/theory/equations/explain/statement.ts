import type { Cube } from '../../../core/cube';
import type { Block, Explanation } from '../../../core/explanation';
import { type Prose, prose } from '../../../core/prose';
import type { Side } from '../../classes/subject/subject';
import { note, say } from '../../operations/explain/blocks';
import type { Request } from '../../operations/request';
import { confirmed, type Equation } from '../equation';

const MAX_NAMED_INPUTS = 8;

export function equationOf(request: Request): Equation {
  return { fn: request.alone, value: request.field<Side>('value') };
}

export function stated(request: Request): Prose {
  return prose`${request.self} = ${request.field<Side>('value')}`;
}

/** A point's digits and, if they are few, the inputs that they belong to. */
export function spelt(point: Cube, { fn }: Request): Prose {
  if (point.length > MAX_NAMED_INPUTS) return [{ point }];
  const values = fn.inputs.flatMap(
    (name, input) => prose`${input > 0 ? ', ' : ''}${{ name }} = ${point[input]}`,
  );
  return prose`${{ point }} (${values})`;
}

export function verdict(point: Cube | null, request: Request): Block {
  if (confirmed(equationOf(request), point) === null)
    return say(prose`${stated(request)} has no solution.`);
  return say(
    point
      ? prose`${stated(request)} has the solution ${spelt(point, request)}.`
      : prose`${stated(request)} holds, with no input to choose.`,
  );
}

/** Says how don't-cares count, if the output may have some. */
export function dontCareNote({ alone: { body } }: Request): Explanation {
  const partial =
    body.kind === 'table'
      ? body.tables[0].dc.some((word) => word !== 0)
      : body.kind === 'cover'
        ? body.rest === '-' || body.rows.some(({ marks }) => marks === '-')
        : body.outputs[0].dc !== undefined;
  return partial
    ? [note('A don’t-care is neither 0 nor 1, so it never counts as a solution.')]
    : [];
}
