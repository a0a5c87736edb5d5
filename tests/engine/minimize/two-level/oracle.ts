export function holds(cube: string, row: number) {
  return [...cube].every(
    (digit, i) => digit === '-' || +digit === ((row >> (cube.length - 1 - i)) & 1),
  );
}

function allCubes(n: number): string[] {
  return n === 0 ? [''] : allCubes(n - 1).flatMap((cube) => [cube + '0', cube + '1', cube + '-']);
}

const cubesByWidth = new Map<number, { cube: string; rows: number[] }[]>();

/** Every cube that holds a one and no zero, with its ones. */
function implicants(vector: string) {
  const n = Math.log2(vector.length);
  if (!cubesByWidth.has(n)) {
    const points = [...vector].map((_, row) => row);
    const rowsOf = (cube: string) => points.filter((row) => holds(cube, row));
    cubesByWidth.set(
      n,
      allCubes(n).map((cube) => ({ cube, rows: rowsOf(cube) })),
    );
  }
  return cubesByWidth
    .get(n)!
    .filter(({ rows }) => rows.every((row) => vector[row] !== '0'))
    .map(({ cube, rows }) => ({ cube, ones: rows.filter((row) => vector[row] === '1') }))
    .filter(({ ones }) => ones.length > 0);
}

export function brutePrimes(vector: string) {
  const all = implicants(vector);
  const known = new Set(all.map(({ cube }) => cube));
  const primes = all.filter(({ cube }) =>
    [...cube].every(
      (digit, i) => digit === '-' || !known.has(`${cube.slice(0, i)}-${cube.slice(i + 1)}`),
    ),
  );
  const holders = [...vector].map((_, row) => primes.filter(({ ones }) => ones.includes(row)));
  return primes.map(({ cube, ones }) => ({
    cube,
    essential: ones.some((row) => holders[row].length === 1),
  }));
}

/** Every minimal DNF, as its sorted cubes joined by commas, by iterative deepening over implicants. */
export function bruteMinimalDnfs(vector: string): string[] {
  const all = implicants(vector);
  const found = new Set<string>();
  const extend = (chosen: string[], left: number[], room: number) => {
    if (left.length === 0) found.add(chosen.toSorted().join());
    if (left.length === 0 || room === 0) return;
    for (const { cube, ones } of all) {
      if (!ones.includes(left[0])) continue;
      extend(
        [...chosen, cube],
        left.filter((row) => !ones.includes(row)),
        room - 1,
      );
    }
  };
  const ones = [...vector].flatMap((value, row) => (value === '1' ? [row] : []));
  for (let terms = 0; found.size === 0; terms++) extend([], ones, terms);
  const literals = (cover: string) => cover.replace(/[^01]/g, '').length;
  const fewest = Math.min(...[...found].map(literals));
  return [...found].filter((cover) => literals(cover) === fewest).sort();
}

export function complement(vector: string) {
  return vector.replace(/[01]/g, (value) => (value === '1' ? '0' : '1'));
}
