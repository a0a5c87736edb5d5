import { isEmpty, listBits } from '../../core/bits';
import type { Budget } from '../../core/budget';
import { bitsOfCover, type Cube, cubeOfMask, cubeOfRow } from '../../core/cube';
import { LimitError } from '../../core/errors';
import { type BooleanFunction, markedCubes, selectOutputs } from '../../core/function';
import type { TruthTable } from '../../core/truth-table';
import { buildInGoodOrder } from '../../diagrams/bdd/build';
import { termsOf } from '../../spectra/parity/transform';
import { irredundantCover } from '../two-level/isop';
import { narrowOutput } from '../two-level/narrow-output';
import { freeOf, valueOf } from '../two-level/packed-cubes';
import { diagramEsop } from './diagram-esop';
import { disjointCover } from './disjoint-cover';
import { exactEsop, MAX_EXACT_INPUTS } from './exact-esop';
import { ExpansionSearch } from './expansion-search';
import { esopLowerBound } from './lower-bound';
import { MAX_PSEUDO_KRONECKER_INPUTS, pseudoKronecker } from './pseudo-kronecker';
import { maxTerms } from './result';

/** The most inputs at which the minterms are worth trying as a shared start. */
const MAX_MINTERM_INPUTS = 12;
/** A disjoint cover that has grown to this many cubes for each of the cover's is given up. */
const MAX_SPLITTING = 200;

/** Where the search starts for one output. */
export interface FirstEsop {
  /** The function's input for each letter of a cube, ascending. */
  support: number[];
  cover: Cube[];
  lowerBound: number;
  /** Over `support`, if the output fits a table. */
  table?: TruthTable;
}

/** `effort` bounds the work that only makes the cover smaller; past `budget` it is a LimitError. */
export function firstEsop(
  fn: BooleanFunction,
  output: number,
  effort: Budget,
  budget: Budget,
): FirstEsop {
  const narrow = unlessTooLarge(() => narrowOutput(fn, output, 'dnf', budget));
  if (!narrow) return wideEsop(selectOutputs(fn, [output]), effort, budget);
  const { table, support } = narrow;
  if (table.n <= MAX_EXACT_INPUTS) {
    const cover = exactEsop(table);
    return { support, table, cover, lowerBound: cover.length };
  }
  return { support, table, cover: tableEsop(table, effort), lowerBound: esopLowerBound(table) };
}

/**
 * Disjoint covers of all outputs, over all inputs. Outputs that share the rows of a PLA or a ROM
 * share these cubes too, which their separate best forms would hide.
 */
export function disjointStarts(
  fn: BooleanFunction,
  tables: readonly TruthTable[] | undefined,
  effort: Budget,
): Cube[][][] {
  const n = fn.inputs.length;
  const starts: Cube[][][] = [];
  const covers: Cube[][] = [];
  for (let output = 0; output < fn.outputs.length && !effort.expired(); output++) {
    const cover = disjointOnes(fn, output, maxTerms(n) / fn.outputs.length, effort);
    if (!cover) break;
    covers.push(cover);
  }
  if (covers.length === fn.outputs.length) starts.push(covers);
  if (tables && n <= MAX_MINTERM_INPUTS && tables.length * 2 ** n <= maxTerms(n) / 8) {
    const minterms = Array.from({ length: 2 ** n }, (_, row) => cubeOfRow(n, row));
    starts.push(tables.map(({ on }) => listBits(on).map((row) => minterms[row])));
  }
  return starts;
}

function tableEsop(table: TruthTable, effort: Budget): Cube[] {
  const { n } = table;
  const specified = isEmpty(table.dc);
  const small = n <= MAX_PSEUDO_KRONECKER_INPUTS;
  if (small && specified) return pseudoKronecker(n, table.on);
  const expansion = new ExpansionSearch(table, false);
  expansion.improve(true, effort, () => {});
  if (!small || effort.expired()) return termsOf(expansion.best);
  // The don't-cares as the best expansion has them, as a short DNF has them, and all 0.
  const dnf = irredundantCover(table).map((cube) => cubeOfMask(n, ~freeOf(cube), valueOf(cube)));
  const completions = [expansion.completion().on, bitsOfCover(n, dnf), table.on];
  return shortest(completions.map((on) => pseudoKronecker(n, on)))!;
}

/** For a function of one output that is too wide for a table. */
function wideEsop(fn: BooleanFunction, effort: Budget, budget: Budget): FirstEsop {
  const limit = maxTerms(fn.inputs.length);
  const disjoint = disjointOnes(fn, 0, limit, budget.within(budget.remainingMs() / 4));
  let lowerBound = 0;
  const fromDiagram = (time: Budget): Cube[] | undefined => {
    const { bdd, on } = buildInGoodOrder(fn, time);
    lowerBound = Math.min(on[0], 1);
    return diagramEsop(bdd, on[0], limit, effort);
  };
  const found = disjoint ? unlessTooLarge(() => fromDiagram(effort)) : fromDiagram(budget);
  const cover = shortest([found, disjoint]);
  if (!cover) {
    throw new LimitError(`The first ESOP found for ${fn.outputs[0]} has over ${limit} terms.`);
  }
  const support = [...fn.inputs.keys()].filter((i) => cover.some((cube) => cube[i] !== '-'));
  const narrowed = cover.map((cube) => support.map((input) => cube[input]).join(''));
  return { support, cover: narrowed, lowerBound };
}

/** The rows marked 1, made disjoint, if the body is a cover that lists all its ones. */
function disjointOnes(
  { body }: BooleanFunction,
  output: number,
  limit: number,
  budget: Budget,
): Cube[] | undefined {
  if (body.kind !== 'cover' || body.rest === '1') return undefined;
  const ones = markedCubes(body, output, '1');
  return disjointCover(ones, Math.min(limit, MAX_SPLITTING * ones.length), budget);
}

function shortest(covers: (Cube[] | undefined)[]): Cube[] | undefined {
  return covers.filter((cover) => cover !== undefined).sort((a, b) => a.length - b.length)[0];
}

/** For work that has an alternative. */
function unlessTooLarge<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
