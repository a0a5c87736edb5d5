import { constant, type Formula, literal } from '../../core/formula';
import type { Gate, NetworkBody } from '../../core/function';
import { type Cascade, chain, type Literal, type Stage } from './cascade';

/** A tree of two-input gates. `side` is a literal, or in an array a gate whose own side is one. */
export type Cell = Literal | GateCell;

export interface GateCell {
  op: Stage['op'];
  side: Cell;
  rest: Cell;
}

export function cellOfCascade({ stages, core }: Cascade): Cell | boolean {
  if (typeof core === 'boolean') return core;
  return stages.reduceRight<Cell>((rest, { op, ...side }) => ({ op, side, rest }), core);
}

export function formulaOfCell(cell: Cell | boolean, inputs: readonly string[]): Formula {
  if (typeof cell === 'boolean') return constant(cell);
  if ('input' in cell) return literal(inputs[cell.input], cell.positive);
  return chain(cell.op, formulaOfCell(cell.side, inputs), formulaOfCell(cell.rest, inputs));
}

/** `signals` has the signal of each of the cell's inputs. Each gets at most one inverter. */
export function networkOfCell(
  root: Cell | boolean,
  signals: readonly number[],
  n: number,
): NetworkBody {
  const gates: Gate[] = [];
  const inverted = new Map<number, number>();
  const add = (op: Gate['op'], args: number[]): number => n + gates.push({ op, args }) - 1;
  function wire(cell: Cell): number {
    if ('op' in cell) return add(cell.op, [wire(cell.side), wire(cell.rest)]);
    const source = signals[cell.input];
    if (cell.positive) return source;
    if (!inverted.has(source)) inverted.set(source, add('not', [source]));
    return inverted.get(source)!;
  }
  const signal = typeof root === 'boolean' ? add(root ? 'one' : 'zero', []) : wire(root);
  return { kind: 'network', gates, outputs: [{ signal }] };
}
