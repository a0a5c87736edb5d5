import type { BooleanFunction, Body, CoverBody, Gate, NetworkBody } from './function';
import { inputMask, tableFrom, type TruthTable, valueAt } from './truth-table';

/** What an old input becomes: the new input with this index, or a constant. */
export type Wire = number | '0' | '1';

/**
 * The function over new inputs, with each old input wired to one of them or to a constant. This
 * one step adds, fixes, reorders and merges inputs, and keeps the kind of the body.
 */
export function rewire(
  fn: BooleanFunction,
  inputs: readonly string[],
  wires: readonly Wire[],
): BooleanFunction {
  return { inputs, outputs: fn.outputs, body: rewireBody(fn.body, inputs.length, wires) };
}

function rewireBody(body: Body, n: number, wires: readonly Wire[]): Body {
  switch (body.kind) {
    case 'table':
      return { kind: 'table', tables: rewireTables(body.tables, n, wires) };
    case 'cover':
      return rewireCover(body, n, wires);
    case 'network':
      return rewireNetwork(body, n, wires);
  }
}

function rewireTables(
  tables: readonly TruthTable[],
  n: number,
  wires: readonly Wire[],
): TruthTable[] {
  const oldRows = new Int32Array(1 << n);
  const oldMasks = new Int32Array(n);
  wires.forEach((wire, input) => {
    if (wire === '1') oldRows[0] |= inputMask(wires.length, input);
    else if (wire !== '0') oldMasks[n - 1 - wire] |= inputMask(wires.length, input);
  });
  for (let bit = 0; bit < n; bit++) {
    for (let row = 0; row < 1 << bit; row++)
      oldRows[row | (1 << bit)] = oldRows[row] | oldMasks[bit];
  }
  return tables.map((table) => tableFrom(n, (row) => valueAt(table, oldRows[row])));
}

function rewireCover(body: CoverBody, n: number, wires: readonly Wire[]): CoverBody {
  const rows = body.rows.flatMap(({ cube, marks }) => {
    const digits = new Array<string>(n).fill('-');
    for (const [input, wire] of wires.entries()) {
      if (cube[input] === '-') continue;
      const held = typeof wire === 'number' ? digits[wire] : wire;
      if (held !== '-' && held !== cube[input]) return [];
      if (typeof wire === 'number') digits[wire] = cube[input];
    }
    return [{ cube: digits.join(''), marks }];
  });
  return { ...body, rows };
}

function rewireNetwork(body: NetworkBody, n: number, wires: readonly Wire[]): NetworkBody {
  const constants: Gate[] = [];
  const sources = wires.map((wire) =>
    typeof wire === 'number'
      ? wire
      : n + constants.push({ op: wire === '1' ? 'one' : 'zero', args: [] }) - 1,
  );
  const moved = (signal: number): number =>
    signal < wires.length ? sources[signal] : signal - wires.length + n + constants.length;
  return {
    kind: 'network',
    gates: constants.concat(body.gates.map((gate) => ({ ...gate, args: gate.args.map(moved) }))),
    outputs: body.outputs.map(({ signal, dc }) =>
      dc === undefined ? { signal: moved(signal) } : { signal: moved(signal), dc: moved(dc) },
    ),
  };
}
