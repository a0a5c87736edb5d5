import fc from 'fast-check';
import { expect, test } from 'vitest';
import { popcount } from '../../src/engine/core/bits';
import { cubesMeet, rowsOfCube } from '../../src/engine/core/cube';
import { defaultArrangement, insetLevels, layOutMap, piecesOf } from '../../src/views/map/layout';
import { scrollingOf, scrollToShow, visibleRows } from '../../src/views/table/scrolling';

const cubeOf = (n) => fc.string({ unit: fc.constantFrom(...'01-'), minLength: n, maxLength: n });
const anyCube = fc.integer({ min: 1, max: 8 }).chain(cubeOf);
const anyStyle = fc.constantFrom('stacked', 'mirrored');
const layoutOf = (n, style) => layOutMap(defaultArrangement(n, style), style);

test('neighbouring cells differ in one input, round the edges of a submap too', () => {
  for (const style of ['stacked', 'mirrored']) {
    for (let n = 2; n <= 8; n++) {
      for (const { codes, block } of Object.values(layoutOf(n, style))) {
        const next = (i) => i - (i % block) + ((i + 1) % block);
        codes.forEach((code, i) => expect(popcount(code ^ codes[next(i)])).toBe(1));
      }
    }
  }
});

test('the pieces of a loop hold each cell of its cube once, and no other', () => {
  fc.assert(
    fc.property(anyCube, anyStyle, (cube, style) => {
      const layout = layoutOf(cube.length, style);
      const codes = (axis, { first, last }) => axis.codes.slice(first, last + 1);
      const cells = piecesOf(layout, cube).flatMap(({ rows, columns }) =>
        codes(layout.rows, rows).flatMap((row) =>
          codes(layout.columns, columns).map((column) => row | column),
        ),
      );
      expect(cells.sort((a, b) => a - b)).toEqual(rowsOfCube(cube));
    }),
  );
});

test('the four corners are four pieces, each open to its two edges', () => {
  const open = ({ openStart, openEnd }) => (openStart ? '<' : '') + (openEnd ? '>' : '');
  const pieces = piecesOf(layoutOf(4, 'stacked'), '-0-0');
  expect(pieces.map(({ rows, columns }) => open(rows) + open(columns))).toEqual([
    '<<',
    '<>',
    '><',
    '>>',
  ]);
});

test('loops that share a cell are inset differently', () => {
  fc.assert(
    fc.property(fc.array(cubeOf(4)), (cubes) => {
      const levels = insetLevels(cubes);
      cubes.forEach((a, i) =>
        cubes
          .slice(0, i)
          .forEach((b, j) => expect(cubesMeet(a, b) && levels[i] === levels[j]).toBe(false)),
      );
    }),
  );
});

test('any row of a million can be scrolled wholly into sight', () => {
  const [rows, height, viewport] = [2 ** 20, 28, 500];
  const anyScroll = fc.nat(scrollingOf(rows, height, viewport).height - viewport);
  fc.assert(
    fc.property(fc.nat(rows - 1), anyScroll, (row, from) => {
      const scrollTop = scrollToShow(row, rows, height, viewport, from);
      const { first, top } = visibleRows(rows, height, viewport, scrollTop);
      const y = top + (row - first) * height - scrollTop;
      expect(y).toBeGreaterThan(-0.01);
      expect(y + height).toBeLessThan(viewport + 0.01);
    }),
  );
});
