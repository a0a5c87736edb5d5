import type { Cube } from '../../../core/cube';
import { LimitError } from '../../../core/errors';
import type { Block, Explanation } from '../../../core/explanation';
import { type Prose, prose } from '../../../core/prose';
import type { Side } from '../../classes/subject/subject';
import { note, NOUN, say } from '../../operations/explain/blocks';
import { writtenForm } from '../../operations/normal-form';
import type { Request } from '../../operations/request';
import { confirmed, type Equation, forbiddenCubes, FORBIDDING_FORM } from '../equation';

const MAX_NAMED_INPUTS = 8;

export function equationOf(request: Request): Equation {
  return { fn: request.alone, value: request.field<Side>('value') };
}

/** The DNF that must be 0. If it is too large, the error says whether the other value would do. */
export function coverFor(request: Request): Cube[] {
  const equation = equationOf(request);
  try {
    return forbiddenCubes(equation, request.budget);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const [needed, written] = [FORBIDDING_FORM[equation.value], writtenForm(equation.fn)];
    const other = written
      ? ` The ${NOUN[written]}s that it has suit the value ${1 - Number(equation.value)}.`
      : '';
    throw new LimitError(
      `This needs the output as a ${needed.toUpperCase()}, and there was not the time or the room to make one.${other}`,
    );
  }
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
