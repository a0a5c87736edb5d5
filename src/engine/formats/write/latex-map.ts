import { listBits } from '../../core/bits';
import { type Cube, cubeHasRow } from '../../core/cube';
import { LimitError } from '../../core/errors';
import { offBits, type TruthTable } from '../../core/truth-table';
import { latexName } from '../escape';
import { MAX_LATEX_MAP_INPUTS } from '../targets';

/** The codes along a side of one or two inputs. */
const GRAY = [[0], [0, 1], [0, 1, 3, 2]];

/** The codes of the first and last position that part of a cube covers, along one side. */
function span(part: Cube): { first: number; last: number; wraps: boolean } {
  const codes = GRAY[part.length].filter((code) => cubeHasRow(part, code));
  return { first: codes[0], last: codes.at(-1)!, wraps: part === '-0' };
}

/** The last inputs choose the column, those before them the row, and any others the submap. */
function loopOf(cube: Cube, columnBits: number, rowBits: number): string {
  const submapBits = cube.length - columnBits - rowBits;
  const rows = span(cube.slice(submapBits, -columnBits));
  const columns = span(cube.slice(-columnBits));
  const submaps = GRAY[submapBits].filter((code) => cubeHasRow(cube.slice(0, submapBits), code));
  const where = submapBits > 0 ? `[${submaps.toSorted().join()}]` : '';
  const [topLeft, topRight, bottomLeft, bottomRight] = [rows.first, rows.last].flatMap((row) =>
    [columns.first, columns.last].map((column) => `{${(row << columnBits) | column}}`),
  );
  if (rows.wraps && columns.wraps) return `\\implicantcorner${where}`;
  if (rows.wraps) return `\\implicantedge${topLeft}${topRight}${bottomLeft}${bottomRight}${where}`;
  if (columns.wraps)
    return `\\implicantedge${topLeft}${bottomLeft}${topRight}${bottomRight}${where}`;
  return `\\implicant${topLeft}${bottomRight}${where}`;
}

export function checkMapSize(n: number): void {
  if (n >= 2 && n <= MAX_LATEX_MAP_INPUTS) return;
  throw new LimitError(
    `A LaTeX Karnaugh map has 2 to ${MAX_LATEX_MAP_INPUTS} inputs; the function has ${n}.`,
  );
}

/** One environment of the package `karnaugh-map`, version 2. With no table, the map is blank. */
export function karnaughMap(
  inputs: readonly string[],
  table: TruthTable | null,
  loops: readonly Cube[] = [],
): string {
  const n = inputs.length;
  checkMapSize(n);
  const [columnBits, rowBits] = [n > 2 ? 2 : 1, n > 3 ? 2 : 1];
  const size = [columnBits, rowBits, n - columnBits - rowBits].map((bits) => `[${1 << bits}]`);
  // Labels stand side by side, so words need a space. The braces hide any `]` in a name.
  const gap = inputs.every((name) => /^.\d*$/.test(name)) ? '' : '\\;';
  const labels = inputs.map((name) => `[{$${latexName(name)}${gap}$}]`).reverse();
  const cells = table
    ? Object.entries({ minterms: table.on, maxterms: offBits(table), indeterminants: table.dc })
    : [];
  return [
    `\\begin{karnaugh-map}${size.join('')}${labels.join('')}`,
    ...cells
      .filter(([, bits]) => bits.some(Boolean))
      .map(([command, bits]) => `  \\${command}{${listBits(bits).join()}}`),
    ...loops.map((cube) => `  ${loopOf(cube, columnBits, rowBits)}`),
    '\\end{karnaugh-map}',
  ].join('\n');
}
