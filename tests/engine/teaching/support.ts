import type { Formula } from '../../../src/engine/core/formula';

const pointOf = (n: number, row: number) => (row + 2 ** n).toString(2).slice(1);

export const holds = (cube: string, row: number) =>
  [...pointOf(cube.length, row)].every((digit, i) => cube[i] === '-' || cube[i] === digit);

/** A formula's values, row by row, by the definitions of its connectives. */
export function vectorOfFormula(root: Formula, inputs: readonly string[]) {
  const value = (formula: Formula, point: string): boolean => {
    if (formula.op === 'constant') return formula.value;
    if (formula.op === 'name') return point[inputs.indexOf(formula.name)] === '1';
    if (formula.op === 'not') return !value(formula.arg, point);
    const args = formula.args.map((arg) => value(arg, point));
    const ones = args.filter(Boolean).length;
    return {
      and: ones === args.length,
      nand: ones < args.length,
      or: ones > 0,
      nor: ones === 0,
      xor: ones % 2 === 1,
      xnor: ones % 2 === 0,
      iff: args[0] === args[1],
      implies: !args[0] || args[1],
      mux: args[0] ? args[1] : args[2],
    }[formula.op];
  };
  const n = inputs.length;
  return Array.from({ length: 2 ** n }, (_, row) => +value(root, pointOf(n, row))).join('');
}

export function allCubes(n: number): string[] {
  return n === 0 ? [''] : allCubes(n - 1).flatMap((cube) => [...'01-'].map((d) => cube + d));
}

/** The primes that hold a `digit`, by trying every cube. */
export function brutePrimes(vector: string, digit = '1') {
  const valuesIn = (cube: string) => [...vector].filter((_, row) => holds(cube, row));
  const implicants = allCubes(Math.log2(vector.length)).filter((cube) =>
    valuesIn(cube).every((value) => value === digit || value === '-'),
  );
  const grows = (cube: string) =>
    [...cube].some((d, i) => d !== '-' && implicants.includes([...cube].with(i, '-').join('')));
  return implicants.filter((cube) => !grows(cube) && valuesIn(cube).includes(digit));
}

/** Every cover with the fewest terms and then literals, by trying sets of primes by size. */
export function bruteCovers(vector: string, digit = '1') {
  const primes = brutePrimes(vector, digit);
  const literals = (cover: string[]) => cover.join('').replaceAll('-', '').length;
  const extend = (cover: string[], room: number): string[][] => {
    const open = [...vector].findIndex(
      (value, row) => value === digit && !cover.some((cube) => holds(cube, row)),
    );
    if (open < 0) return [cover.toSorted()];
    if (room === 0) return [];
    return primes.flatMap((cube) => (holds(cube, open) ? extend([...cover, cube], room - 1) : []));
  };
  for (let size = 0; ; size++) {
    const covers = extend([], size);
    const fewest = Math.min(...covers.map(literals));
    const best = covers.filter((cover) => literals(cover) === fewest);
    if (best.length > 0) return [...new Map(best.map((cover) => [cover.join(), cover])).values()];
  }
}
