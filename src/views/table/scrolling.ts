/** Browsers cap an element's height well below that of a million rows. */
const MAX_SCROLL_HEIGHT = 4_000_000;

export interface Scrolling {
  /** The height of the scrolled content. */
  height: number;
  /** How many pixels of rows pass for one pixel of scrolling. */
  ratio: number;
}

export function scrollingOf(rows: number, rowHeight: number, viewport: number): Scrolling {
  const full = rows * rowHeight;
  const height = Math.min(full, MAX_SCROLL_HEIGHT);
  return { height, ratio: height === full ? 1 : (full - viewport) / (height - viewport) };
}

const OVERSCAN = 6;

/** The rows to draw, from `first` up to `end`, and where the first of them goes. */
export function visibleRows(
  rows: number,
  rowHeight: number,
  viewport: number,
  scrollTop: number,
): { first: number; end: number; top: number } {
  const { height, ratio } = scrollingOf(rows, rowHeight, viewport);
  const scrolled = Math.max(0, Math.min(scrollTop, height - viewport));
  const offset = scrolled * ratio;
  const first = Math.max(0, Math.floor(offset / rowHeight) - OVERSCAN);
  const end = Math.min(rows, Math.ceil((offset + viewport) / rowHeight) + OVERSCAN);
  return { first, end, top: scrolled + first * rowHeight - offset };
}

/** The scroll position nearest to the present one at which a row is in sight. */
export function scrollToShow(
  row: number,
  rows: number,
  rowHeight: number,
  viewport: number,
  scrollTop: number,
): number {
  const { ratio } = scrollingOf(rows, rowHeight, viewport);
  const least = Math.ceil(((row + 1) * rowHeight - viewport) / ratio);
  return Math.max(least, Math.min(scrollTop, Math.floor((row * rowHeight) / ratio)));
}
