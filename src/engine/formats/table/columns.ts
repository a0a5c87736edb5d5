import { InputError, placeAt } from '../../core/errors';
import { MAX_PORTS } from '../../core/limits';
import { unguardCell } from '../escape';
import { BIT_RANGE, isPacked, isValue } from './cells';
import type { Outline } from './outline';

/** One bit of each row. A cell like `01-1` spans several columns. */
export interface Column {
  /** Empty if the header gives none. */
  name: string;
  /** The index of its cell in a row. */
  cell: number;
  /** How many bits that cell holds, and which of them this is. */
  bits: number;
  bit: number;
}

/** Room for dividers, row numbers and remarks beside the most inputs and outputs. */
export const MAX_COLUMNS = 2 * MAX_PORTS + 16;

export const TOO_WIDE = `A function has at most ${MAX_PORTS.toLocaleString('en')} inputs and as many outputs; this table has more columns.`;

/** `S[1..0]` gives `S[1]` and `S[0]`. */
function namesOfRange(header: string): string[] | undefined {
  const [, name, from, to] = BIT_RANGE.exec(header) ?? [];
  if (name === undefined) return undefined;
  const step = Number(from) < Number(to) ? 1 : -1;
  const length = Math.abs(Number(from) - Number(to)) + 1;
  return Array.from({ length }, (_, i) => `${name}[${Number(from) + i * step}]`);
}

/** `ABC` over three bits names each of them; `data` over three gives `data[2]` to `data[0]`. */
function namesOfBits(header: string, bits: number): string[] {
  const letters: string[] = header.match(/\p{L}\d*/gu) ?? [];
  const spelt = letters.length === bits && letters.join('') === header.replace(/\s/g, '');
  if (spelt && new Set(letters).size === bits) return letters;
  return Array.from({ length: bits }, (_, i) => header && `${header}[${bits - 1 - i}]`);
}

/** The number of bits in each cell of a column: more than one if all are packed alike. */
function packedBits(cells: string[]): number {
  const packed = cells.filter(isPacked);
  const alike = packed.filter(({ length }) => length === packed[0].length);
  const mostly = alike.length > cells.length / 2 && !cells.every(isValue);
  return mostly && alike.some((cell) => !/^x[01]+$/i.test(cell)) ? packed[0].length : 1;
}

export function columnsOf(text: string, { header, sample, separator }: Outline): Column[] {
  const headers = (header?.cells ?? []).map((cell) =>
    unguardCell(cell.replace(/\s+/g, (gap) => (gap.includes('\n') ? ' ' : gap))),
  );
  const below = (cell: number): string[] => sample.map(({ cells }) => cells[cell]).filter(Boolean);
  const cellCount = sample[0].cells.length;
  // Under `A B C | F`, the row `010 | 1` has a name for each bit.
  const perBit = separator === ' ' && headers.length > cellCount && !headers.some(namesOfRange);
  const width = perBit ? cellCount : Math.max(lengthOf(headers), lengthOf(sample[0].cells));
  const columns: Column[] = [];
  for (let cell = 0; cell < width; cell++) {
    const name = headers[cell] ?? '';
    const [, bus, size] = /^(.+)\[(\d{1,4})\]$/.exec(name) ?? [];
    const counted = Number(size) > 1 && headers[cell + 1] === '' && below(cell + 1).some(isValue);
    const range = namesOfRange(counted ? `${bus}[${Number(size) - 1}..0]` : name);
    if (range && range.length > 1 && !headers[cell + 1] && below(cell + 1).some(isValue)) {
      range.forEach((name, i) => columns.push({ name, cell: cell + i, bits: 1, bit: 0 }));
      cell += range.length - 1;
    } else {
      const bits = range?.length ?? packedBits(below(cell));
      const names = perBit
        ? headers.slice(columns.length, columns.length + bits)
        : (range ?? (bits > 1 ? namesOfBits(name, Math.min(bits, MAX_COLUMNS + 1)) : [name]));
      names.forEach((name, bit) => columns.push({ name, cell, bits, bit }));
    }
    if (columns.length > MAX_COLUMNS) {
      throw new InputError(TOO_WIDE, placeAt(text, (header ?? sample[0]).offset, 0));
    }
  }
  return columns;
}

/** Without the empty cells at the end. */
function lengthOf(cells: string[]): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

/** A cell's bits, from binary or, as Logisim allows, from hexadecimal. */
export function unpackCell(cell: string, bits: number): string | undefined {
  if (cell.length === bits) return isPacked(cell) ? cell : undefined;
  if (cell.length !== Math.ceil(bits / 4) || /[^-\da-fx]/i.test(cell)) return undefined;
  const binary = cell.replace(/./g, (digit) =>
    /[-x]/i.test(digit) ? '----' : parseInt(digit, 16).toString(2).padStart(4, '0'),
  );
  return binary.slice(0, -bits).includes('1') ? undefined : binary.slice(-bits);
}
