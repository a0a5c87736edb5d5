import { InputError, placeAt } from '../../core/errors';
import { BIT_RANGE, codeOf, DASH, isPacked, isValue } from './cells';
import { COMMENT, type Row, rowsOf, type Separator, SEPARATORS } from './rows';

/** Where a table's parts are, as found from its first rows. */
export interface Outline {
  separator: Separator;
  /** The rows above the header: a title, or a heading over several columns. */
  titles: Row[];
  header?: Row;
  /** The first rows of values; at least one. */
  sample: Row[];
}

const SAMPLE_ROWS = 128;
const SAMPLE_CHARACTERS = 300_000;

const isFilled = (cell: string): boolean => cell !== '' && cell !== '|';
const holdsBits = (cell: string): boolean =>
  isValue(cell) || (isPacked(cell) && !/^x\d/i.test(cell));

function firstRows(text: string, separator: Separator): Row[] {
  const rows: Row[] = [];
  for (const row of rowsOf(text, separator)) {
    if (rows.length === SAMPLE_ROWS || (rows.length > 2 && row.offset > SAMPLE_CHARACTERS)) break;
    rows.push(row);
  }
  return rows;
}

function holdsValues({ cells, text }: Row): boolean {
  if (COMMENT.test(text)) return false;
  const values = cells.filter(holdsBits);
  // Dashes alone are Markdown's shortest rule.
  if (values.every((cell) => cell === '-')) return false;
  const digits = values.filter((cell) => /^[01]/.test(cell)).length;
  const filled = cells.filter(isFilled).length;
  return values.length * 2 >= filled || (digits >= 2 && digits * 3 >= filled);
}

/** Names like `x, y, F` could be values too: they are names if no later row has one of them. */
function holdsNames({ cells }: Row, later: Row[]): boolean {
  const names = cells.filter(isFilled);
  if (later.length === 0 || names.includes('0')) return false;
  if (new Set(names).size < names.length)
    return (
      names.every((name) => /^\D/.test(name)) &&
      names.some((name) => !holdsBits(name)) &&
      later.every(holdsDigits)
    );
  const seen = new Set(later.flatMap((row) => row.cells.map((cell) => cell.toLowerCase())));
  const hasOne = names.some((name) => name === '1' || /^(?:true|false)$/i.test(name));
  return cells.some((cell, column) => {
    if (!isFilled(cell) || seen.has(cell.toLowerCase())) return false;
    const below = later[0].cells[column] ?? '';
    if (!isValue(below)) return false;
    return isValue(cell) ? !hasOne && (codeOf(cell) !== DASH || names.length > 1) : true;
  });
}

function holdsDigits({ cells }: Row): boolean {
  return cells.some((cell) => /^[01]$/.test(cell));
}

/** The header's cells, one over each cell of the row, or undefined if they do not line up. */
function alignHeader(header: Row, row: Row, separator: Separator): string[] | undefined {
  const { cells } = row;
  if (separator === ' ') {
    const uncommented = header.cells.filter((cell, i) => i > 0 || !COMMENT.test(cell));
    const spaced = header.text
      .replaceAll('|', '  |  ')
      .trim()
      .split(/\s{2,}|\t/);
    const bits = cells.reduce((sum, cell) => sum + (isPacked(cell) ? cell.length : 1), 0);
    const fits = [header.cells, uncommented, spaced].find(({ length }) => length === cells.length);
    if (fits) return fits;
    if (header.cells.length === bits) return header.cells;
    return spreadOverBars(header.cells, cells);
  }
  const names = header.cells;
  const first = cells.findIndex(isFilled);
  // R leaves out the cell above its row names.
  if (names.length === cells.length - 1 && names.every(isFilled) && cells.every(isFilled)) {
    if (header.text.startsWith('"') && row.text.startsWith('"1"')) return ['', ...names];
  }
  const hasRange = names.some((name) => /\]$/.test(name));
  const unnamed = cells.filter((cell, i) => i > first && holdsBits(cell) && !names[i]).length;
  const named = names.filter(isFilled).length;
  return unnamed === 0 || hasRange || (named >= 2 && names.length >= cells.length && unnamed === 1)
    ? names
    : undefined;
}

/** For a header and rows of which only one has the dividing bar. */
function spreadOverBars(header: string[], cells: string[]): string[] | undefined {
  const names = header.filter(isFilled);
  if (names.length !== cells.filter(isFilled).length) return undefined;
  return cells.map((cell) => (cell === '|' ? cell : names.shift()!));
}

function outlineWith(rows: Row[], separator: Separator, forced?: boolean): Outline | undefined {
  const ranged = rows.findIndex(
    ({ cells, text }) => !COMMENT.test(text) && cells.some((cell) => BIT_RANGE.test(cell)),
  );
  let start = ranged >= 0 ? ranged + 1 : rows.findIndex(holdsValues);
  // With no values at all, the reader's error is about the second row.
  if (start < 0) start = 1;
  if (start >= rows.length) return undefined;
  const headerAbove = (at: number): number =>
    rows
      .slice(0, at)
      .findLastIndex(
        (row, i) =>
          (i === at - 1 || !COMMENT.test(row.text)) &&
          row.cells.some((cell) => /[^-\s|]/.test(cell)) &&
          alignHeader(row, rows[at], separator) !== undefined,
      );
  const later = rows.slice(start + 1).filter(holdsValues);
  if (ranged < 0 && holdsNames(rows[start], later)) start = rows.indexOf(later[0]);
  let at = ranged >= 0 ? ranged : headerAbove(start);
  // A comment under the header is no second header.
  if (at > 0 && COMMENT.test(rows[at].text) && !COMMENT.test(rows[at - 1].text)) {
    at = alignHeader(rows[at - 1], rows[start], separator) ? at - 1 : at;
  }
  if (forced === false && at >= 0 && holdsValues(rows[at])) start = at;
  if (forced === false) at = -1;
  if (forced && at < 0 && start + 1 < rows.length) at = start++;
  if (at < 0) return { separator, titles: rows.slice(0, start), sample: dataRows(rows, start) };
  const cells = alignHeader(rows[at], rows[start], separator) ?? rows[at].cells;
  const sample = dataRows(rows, at + 1);
  // Text between the header and the values, like a row of units, is passed over.
  const first = sample.findIndex(
    (row) =>
      ranged >= 0 ||
      row.cells.some((cell) => /^[01]/.test(cell)) ||
      row.offset >= rows[start].offset,
  );
  return {
    separator,
    titles: rows.slice(0, at),
    header: { ...rows[at], cells },
    sample: sample.slice(Math.max(first, 0)),
  };
}

function dataRows(rows: Row[], start: number): Row[] {
  return rows.slice(start).filter(({ text }) => !COMMENT.test(text));
}

/** The right separator cuts out the most values, and then gives a header that lines up. */
function merit({ header, sample }: Outline, reach: number): number {
  const rows = sample.filter(({ offset }) => offset <= reach);
  const values = rows.reduce((sum, { cells }) => sum + cells.filter(holdsBits).length, 0);
  const width = sample[0].cells.filter(isFilled).length;
  return values + (header ? 0.5 : 0) + (width > 1 ? 0.25 : 0);
}

/** Finds the separator, the header and the first row of values. `header` overrides the guess. */
export function outlineOf(text: string, header?: boolean): Outline {
  const outlines = SEPARATORS.flatMap((separator) => {
    const outline = outlineWith(firstRows(text, separator), separator, header);
    return outline && outline.sample.length > 0 ? [outline] : [];
  });
  if (outlines.length === 0) {
    throw new InputError('Expected a table, with rows of 0s and 1s.', placeAt(text, 0, 0));
  }
  const reach = Math.min(...outlines.map(({ sample }) => sample.at(-1)!.offset));
  const merits = outlines.map((outline) => merit(outline, reach));
  return outlines[merits.indexOf(Math.max(...merits))];
}
