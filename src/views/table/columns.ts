import type { BooleanFunction } from '../../engine/core/function';
import { clamp, range } from '../../ui/measure';
import { namesWidth } from '../../ui/Name';

/** The outputs that have columns at one time: the page of them that holds the selected one. */
const OUTPUTS_PER_PAGE = 12;
const EM = 16;

/** Widths in pixels. */
export interface Columns {
  number: number;
  inputs: number[];
  outputs: { index: number; width: number }[];
  width: number;
  /** Names stand on end where that saves much width. */
  upright: boolean;
  headerHeight: number;
}

export function columnsOf(fn: BooleanFunction, selected: number, touch: boolean): Columns {
  const first = selected - (selected % OUTPUTS_PER_PAGE);
  const shown = range(Math.min(OUTPUTS_PER_PAGE, fn.outputs.length - first), first);
  const room = (name: string): number => Math.min(namesWidth([name]) * EM + 6, 110);
  const rooms = [...fn.inputs, ...shown.map((index) => fn.outputs[index])].map(room);
  const narrowest = fn.inputs.length > 12 ? 14 : fn.inputs.length > 6 ? 18 : touch ? 30 : 22;
  const narrowestOutput = touch ? 44 : shown.length > 3 ? 26 : 38;
  const saved = rooms.reduce(
    (sum, width, i) =>
      sum + Math.max(0, width - (i < fn.inputs.length ? narrowest : narrowestOutput)),
    0,
  );
  const upright = saved > 130;
  const inputs = fn.inputs.map((name) =>
    Math.max(narrowest, upright ? 0 : room(name) - (fn.inputs.length > 12 ? 4 : 0)),
  );
  const outputs = shown.map((index) => ({
    index,
    width: Math.max(narrowestOutput, upright ? 0 : room(fn.outputs[index]) + 4),
  }));
  const number = 14 + 7 * String(2 ** fn.inputs.length).length;
  const width = [...inputs, ...outputs.map((column) => column.width)].reduce(
    (a, b) => a + b,
    number + 8,
  );
  const least = touch ? 40 : 30;
  const headerHeight = upright ? clamp(Math.max(...rooms) + 4, least, 90) : least;
  return { number, inputs, outputs, width, upright, headerHeight };
}
