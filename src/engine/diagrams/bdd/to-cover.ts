import type { Budget } from '../../core/budget';
import type { Cube } from '../../core/cube';
import { LimitError } from '../../core/errors';
import type { BooleanFunction, CoverBody, CoverRow } from '../../core/function';
import { addFunction } from './bodies';
import { inGoodOrder } from './build';
import { irredundantCubes } from './isop';
import { Workspace } from './workspace';

/** Counted over all outputs. A function with many ports is allowed fewer, to bound the memory. */
const MAX_CUBES = 250_000;
const MAX_CHARACTERS = 2 ** 27;

/**
 * The same function, don't-cares included, as rows that mark only ones and don't-cares. Unless it
 * is such a cover already, each output's ones are an irredundant cover of primes.
 */
export function toCover(fn: BooleanFunction, budget: Budget): BooleanFunction<CoverBody> {
  if (isPlainCover(fn)) return fn;
  const rows = inGoodOrder(fn, (options) => coverRows(new Workspace(options, budget), fn, budget));
  return { inputs: fn.inputs, outputs: fn.outputs, body: { kind: 'cover', rows, rest: '0' } };
}

function isPlainCover(fn: BooleanFunction): fn is BooleanFunction<CoverBody> {
  const { body } = fn;
  if (body.kind !== 'cover' || body.rest !== '0') return false;
  return body.rows.every(({ marks }) => !marks.includes('0'));
}

function coverRows(space: Workspace, fn: BooleanFunction, budget: Budget): CoverRow[] {
  const { bdd } = space;
  const width = fn.outputs.length;
  const limit = Math.min(MAX_CUBES, Math.floor(MAX_CHARACTERS / (fn.inputs.length + width)));
  const marksOf = new Map<Cube, string>();
  let room = limit;

  function mark(output: number, value: '1' | '-', cubes: Cube[] | undefined): void {
    if (!cubes) {
      throw new LimitError(
        `As a sum of products this has more than ${limit.toLocaleString('en')} terms, the most that can be listed.`,
      );
    }
    budget.check('Listing the terms');
    room -= cubes.length;
    for (const cube of cubes) {
      marksOf.set(cube, (marksOf.get(cube) ?? '').padEnd(output, '~') + value);
    }
  }

  addFunction(space, fn, budget).forEach(({ on, dc }, output) => {
    const coverOf = (slot: number): Cube[] | undefined =>
      space.run(() => {
        const lower = space.get(slot);
        return irredundantCubes(bdd, lower, bdd.or(lower, space.get(dc)), room);
      });
    mark(output, '1', coverOf(on));
    mark(output, '-', coverOf(dc));
    space.drop(on);
    space.drop(dc);
  });
  return Array.from(marksOf, ([cube, marks]) => ({ cube, marks: marks.padEnd(width, '~') }));
}
