const COLOURS = 7;
const DASHES: readonly (readonly number[])[] = [[], [7, 3.5], [0.1, 3.6], [9, 3.5, 0.1, 3.5]];

export function termColour(index: number): string {
  return `var(--term-${index % COLOURS})`;
}

/** A term's line, in every view: its colour, and a dash pattern for those who cannot tell colours apart. */
export function termStroke(
  index: number,
  scale = 1,
): { stroke: string; strokeDasharray?: string; strokeLinecap: 'round' } {
  const dashes = DASHES[index % DASHES.length].map((length) => length * scale);
  return {
    stroke: termColour(index),
    strokeDasharray: dashes.join(' ') || undefined,
    strokeLinecap: 'round',
  };
}
