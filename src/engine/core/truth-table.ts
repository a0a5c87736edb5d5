import { type Bits, clearBit, createBits, hasBit, setBit, wordMask } from './bits';

/** What an output is at a point; `-` is don't-care. */
export type Value = '0' | '1' | '-';

/** One output over n inputs. `on` and `dc` are disjoint, and every other row is 0. */
export interface TruthTable {
  readonly n: number;
  readonly on: Bits;
  readonly dc: Bits;
}

export function createTable(n: number): TruthTable {
  return { n, on: createBits(n), dc: createBits(n) };
}

export function copyTable({ n, on, dc }: TruthTable): TruthTable {
  return { n, on: on.slice(), dc: dc.slice() };
}

export function valueAt(table: TruthTable, row: number): Value {
  return hasBit(table.on, row) ? '1' : hasBit(table.dc, row) ? '-' : '0';
}

/** Changes the table in place: use it only on a table that nothing else holds yet. */
export function setValue(table: TruthTable, row: number, value: Value): void {
  (value === '1' ? setBit : clearBit)(table.on, row);
  (value === '-' ? setBit : clearBit)(table.dc, row);
}

export function tableFrom(n: number, valueOf: (row: number) => Value | boolean): TruthTable {
  const table = createTable(n);
  for (let row = 0; row < 1 << n; row++) {
    const value = valueOf(row);
    if (value === true || value === '1') setBit(table.on, row);
    else if (value === '-') setBit(table.dc, row);
  }
  return table;
}

/** `vector` lists the rows from 0 up over `0`, `1` and `-`; its length is a power of two. */
export function tableFromVector(vector: string): TruthTable {
  return tableFrom(31 - Math.clz32(vector.length), (row) => vector[row] as Value);
}

export function vectorOf(table: TruthTable): string {
  return Array.from({ length: 1 << table.n }, (_, row) => valueAt(table, row)).join('');
}

export function offBits({ n, on, dc }: TruthTable): Bits {
  const mask = wordMask(n);
  return on.map((word, i) => ~(word | dc[i]) & mask);
}

/** Swaps ones and zeros, and keeps the don't-cares. */
export function complementTable(table: TruthTable): TruthTable {
  return { n: table.n, on: offBits(table), dc: table.dc };
}

/** The bit of a row number that holds an input: the first input is the most significant. */
export function inputMask(n: number, input: number): number {
  return 1 << (n - 1 - input);
}
