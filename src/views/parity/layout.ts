import { pointOfIndex } from '../../engine/spectra/parity/lattice';
import {
  applyZoom,
  boundsOf,
  fitting,
  NO_ZOOM,
  type Point,
  project,
  type Rotation,
} from '../../ui/geometry';
import { clamp, range, type Size } from '../../ui/measure';

/** Up to this many inputs the lattice is drawn as cubes, and beyond it as a map. */
export const MAX_CUBED_INPUTS = 5;
export const FIRST_ROTATION: Rotation = { yaw: 0.33, pitch: 0.27 };

/** A free input lies between its two values, so that the truth table is the corners. */
const PLACE_OF_DIGIT: Record<string, number> = { 0: 0, 2: 1, 1: 2 };

export interface Heading extends Point {
  /** The inputs that it fixes or frees, and their digits. */
  inputs: number[];
  digits: string;
  upright?: boolean;
}

export interface LatticeLayout {
  /** By lattice index. */
  points: Point[];
  radius: number;
  /** Pairs of indexes. An outer line is an edge of a cube. */
  lines: { from: number; to: number; outer: boolean }[];
  headings: Heading[];
}

/** The place of a run of digits along one side of a map, with wider gaps between larger blocks. */
export function ternaryPlace(places: readonly number[], gap: number): number {
  let [place, span] = [0, 1];
  places.toReversed().forEach((digit, level) => {
    const stride = span + gap * level;
    place += digit * stride;
    span += 2 * stride;
  });
  return place;
}

function placesOf(digits: string): number[] {
  return [...digits].map((digit) => PLACE_OF_DIGIT[digit]);
}

function cubed(point: string, rotation: Rotation, wide: boolean): Point {
  const [x = 1, y = 1, z = 1, across = 0, down = 0] = placesOf(point).reverse();
  const seen = point.length < 3 ? { x, y: -y } : project(x, y, z, rotation);
  if (point.length === 4 && !wide) return { x: seen.x, y: seen.y + 3.7 * across };
  return { x: seen.x + 3.15 * across, y: seen.y + 3.5 * down };
}

function mapped(point: string): Point {
  const split = point.length >> 1;
  return {
    x: ternaryPlace(placesOf(point.slice(split)), 0.45),
    y: ternaryPlace(placesOf(point.slice(0, split)), 0.45),
  };
}

export function layOutLattice(
  n: number,
  size: Size,
  rotation = FIRST_ROTATION,
  zoom = NO_ZOOM,
): LatticeLayout {
  const names = range(3 ** n).map((index) => pointOfIndex(n, index));
  const isMap = n > MAX_CUBED_INPUTS;
  const model = names.map((name) =>
    isMap ? mapped(name) : cubed(name, rotation, size.width > size.height),
  );
  const margin = n <= 3 ? { x: 44, y: 26 } : { x: isMap ? 24 : 18, y: isMap ? 22 : 27 };
  const fit = fitting(boundsOf(model), size, margin, n < 3 ? 130 : Infinity);
  const points = model.map((point) => applyZoom(applyZoom(point, fit), zoom));
  const step = fit.k * zoom.k;
  const radius = isMap ? Math.min(9, step * 0.36) : clamp(step * (n <= 3 ? 0.06 : 0.095), 1.7, 6.5);

  const boxOf = (holds: (name: string) => boolean): ReturnType<typeof boundsOf> =>
    boundsOf(points.filter((_, i) => holds(names[i])));
  const above = (inputs: number[], digits: string): Heading => {
    const box = boxOf((name) => inputs.every((input, i) => name[input] === digits[i]));
    return { inputs, digits, x: box.x + box.width / 2, y: box.y - radius - 7 };
  };
  const beside = (digits: string): Heading => {
    const box = boxOf((name) => name[0] === digits);
    return { inputs: [0], digits, x: box.x - radius - 7, y: box.y + box.height / 2, upright: true };
  };
  if (isMap)
    return {
      points,
      radius,
      lines: [],
      headings: [...'021'].flatMap((digit) => [above([n >> 1], digit), beside(digit)]),
    };

  const leading = Math.max(0, n - 3);
  const lines = names.flatMap((name, from) =>
    range(n - leading, leading)
      .filter((input) => name[input] === '0')
      .map((input) => ({
        from,
        to: from + 3 ** (n - 1 - input),
        outer: !name.slice(leading).includes('2'),
      })),
  );
  const headings =
    leading === 0
      ? []
      : range(3 ** leading).map((i) => above(range(leading), pointOfIndex(leading, i)));
  return { points, radius, lines, headings };
}

/** The index of the point within `reach` of a place, or -1. */
export function nearest(points: readonly Point[], { x, y }: Point, reach: number): number {
  let best = -1;
  points.forEach((point, i) => {
    const distance = Math.hypot(point.x - x, point.y - y);
    if (distance <= reach) [best, reach] = [i, distance];
  });
  return best;
}
