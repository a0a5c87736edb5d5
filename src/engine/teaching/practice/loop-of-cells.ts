import { popcount } from '../../core/bits';
import { type Cube, cubeOfMask } from '../../core/cube';
import { type Prose, prose } from '../../core/prose';

/** The cube whose cells are exactly these rows, or the reason why they are no loop. */
export function loopOfCells(n: number, rows: readonly number[]): Cube | Prose {
  const { size } = new Set(rows);
  if (size === 0) return prose`Select the cells of a loop first.`;
  if (popcount(size) !== 1) {
    return prose`A loop has 1, 2, 4, 8, … cells, and this has ${size}.`;
  }
  const changing = rows.reduce((bits, row) => bits | (row ^ rows[0]), 0);
  if (2 ** popcount(changing) === size) return cubeOfMask(n, ~changing, rows[0]);
  return size === 2
    ? prose`These two cells are not neighbours: they differ in more than one input.`
    : prose`These cells are no loop: in a loop of ${size}, only ${Math.log2(size)} inputs change, and here ${popcount(changing)} do.`;
}
