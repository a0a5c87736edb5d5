/** A, B, C, ... for up to 26 inputs, and x1, x2, ... for more. */
export function defaultInputs(n: number): string[] {
  return Array.from({ length: n }, (_, i) => (n <= 26 ? String.fromCharCode(65 + i) : `x${i + 1}`));
}

/** The first of `preferred`, and then of stem1, stem2, ..., that is not taken. */
export function freshName(taken: ReadonlySet<string>, preferred: string, stem: string): string {
  for (const name of preferred) if (!taken.has(name)) return name;
  for (let i = 1; ; i++) if (!taken.has(stem + i)) return stem + i;
}

/** F, G, H for up to three outputs, and F1, F2, ... for more, avoiding the names taken. */
export function defaultOutputs(count: number, taken: Iterable<string>): string[] {
  const used = new Set(taken);
  return Array.from({ length: count }, () => {
    const name = freshName(used, count <= 3 ? 'FGHYZ' : '', 'F');
    used.add(name);
    return name;
  });
}
