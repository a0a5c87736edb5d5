import { createTable, type TruthTable } from '../core/truth-table';

/** A truth vector with 0, 1 and don't-care coded as +1, -1 and 0. */
export type Signs = Int8Array;

/** Writes the table's values, coded as signs, into an array of 2^n numbers. */
export function writeSigns<Values extends Signs | Int32Array>(
  { on, dc }: TruthTable,
  values: Values,
): Values {
  for (let row = 0; row < values.length; row++) {
    values[row] = 1 - 2 * ((on[row >>> 5] >>> row) & 1) - ((dc[row >>> 5] >>> row) & 1);
  }
  return values;
}

export function signsOf(table: TruthTable): Signs {
  return writeSigns(table, new Int8Array(1 << table.n));
}

/** The n of a vector or a spectrum of 2^n entries. */
export function inputCount(values: ArrayLike<number>): number {
  return 31 - Math.clz32(values.length);
}

/** Decodes a vector. An entry that is neither `zero` nor `one` is a don't-care. */
export function tableOfValues(values: ArrayLike<number>, zero = 1, one = -1): TruthTable {
  const table = createTable(inputCount(values));
  for (let row = 0; row < values.length; row++) {
    if (values[row] === one) table.on[row >>> 5] |= 1 << row;
    else if (values[row] !== zero) table.dc[row >>> 5] |= 1 << row;
  }
  return table;
}

/** The vector of half the length in which the row bit `mask` is fixed. */
export function cofactorSigns(signs: Signs, mask: number, value: boolean): Signs {
  const half = new Int8Array(signs.length / 2);
  const offset = value ? mask : 0;
  for (let row = 0; row < half.length; row++) half[row] = signs[row + (row & -mask) + offset];
  return half;
}
