// The classes by brute force from their definitions, on a plain list of values.
import type { Formula } from '../../../../src/engine/core/formula';

export const upTo = (length: number) => Array.from({ length }, (_, i) => i);
export const sizeOf = (vector: string) => Math.log2(vector.length);
export const weight = (row: number) => row.toString(2).replaceAll('0', '').length;
export const rowOf = (point: string) => parseInt(`0${point}`, 2);
export const digitOf = (n: number, row: number, input: number) => (row >> (n - 1 - input)) & 1;
export const maskOf = (n: number, inputs: number[]) =>
  inputs.reduce((mask, i) => mask | (1 << (n - 1 - i)), 0);
export const inCube = (cube: string, row: number) =>
  [...cube].every((digit, i) => digit === '-' || Number(digit) === digitOf(cube.length, row, i));
export const rowsIn = (cube: string) => upTo(2 ** cube.length).filter((row) => inCube(cube, row));
export const rowsWith = (vector: string, value: string) =>
  upTo(vector.length).filter((row) => vector[row] === value);
export const tabulated = (n: number, value: (row: number) => boolean) =>
  upTo(2 ** n)
    .map((row) => Number(value(row)))
    .join('');
export const vectorOfCover = (n: number, cover: string[]) =>
  tabulated(n, (row) => cover.some((cube) => inCube(cube, row)));
export const extendsIt = (vector: string, total: string) =>
  total.length === vector.length &&
  [...vector].every((value, row) => value === '-' || value === total[row]);
export const count = (cube: string, digits: string) =>
  [...cube].filter((digit) => digits.includes(digit)).length;

export function words<Item>(choices: Item[][]): Item[][] {
  return choices.reduce<Item[][]>(
    (all, items) => all.flatMap((word) => items.map((item) => [...word, item])),
    [[]],
  );
}

export function primesOf(vector: string) {
  const cubes = words(upTo(sizeOf(vector)).map(() => [...'01-'])).map((word) => word.join(''));
  const implicants = new Set(
    cubes.filter((cube) => rowsIn(cube).every((row) => vector[row] === '1')),
  );
  return [...implicants].filter((cube) =>
    [...cube].every(
      (digit, i) => digit === '-' || !implicants.has(`${cube.slice(0, i)}-${cube.slice(i + 1)}`),
    ),
  );
}

export function evaluate(formula: Formula, value: (name: string) => boolean): boolean {
  if (formula.op === 'constant') return formula.value;
  if (formula.op === 'name') return value(formula.name);
  if (formula.op === 'not') return !evaluate(formula.arg, value);
  const trues = formula.args.filter((arg) => evaluate(arg, value)).length;
  return formula.op === 'and'
    ? trues === formula.args.length
    : formula.op === 'or'
      ? trues > 0
      : trues % 2 === 1;
}

export const partsOf = (formula: Formula): Formula[] => [
  formula,
  ...('args' in formula ? formula.args : 'arg' in formula ? [formula.arg] : []).flatMap(partsOf),
];
const closed = (rows: number[], join: (a: number, b: number) => number) =>
  rows.every((a) => rows.every((b) => rows.includes(join(a, b))));
export const walsh = (vector: string, mask: number) =>
  [...vector].reduce(
    (sum, value, row) => (value === '-' ? sum : sum + (-1) ** (Number(value) + weight(row & mask))),
    0,
  );
export const isPositive = (vector: string) =>
  rowsWith(vector, '1').every((one) => rowsWith(vector, '0').every((zero) => (one & zero) !== one));

/** Whether what `term` adds to the earlier terms is one cube. */
export function addsOneCube(earlier: string[], term: string) {
  const added = rowsIn(term).filter((row) => !earlier.some((cube) => inCube(cube, row)));
  return (
    added.length === 2 ** weight(added.reduce((varying, row) => varying | (row ^ added[0]), 0))
  );
}

export function hasShelling(terms: string[], known = new Map<string, boolean>()): boolean {
  if (!known.has(terms.join())) {
    const canEndWith = (term: string, k: number) =>
      addsOneCube(terms.toSpliced(k, 1), term) && hasShelling(terms.toSpliced(k, 1), known);
    known.set(terms.join(), terms.length === 0 || terms.some(canEndWith));
  }
  return known.get(terms.join())!;
}

export function isRanked(vector: string, order: number[]) {
  const n = order.length;
  return rowsWith(vector, '1').every((row) =>
    order.every((strong, k) =>
      order
        .slice(k + 1)
        .every(
          (weak) =>
            digitOf(n, row, strong) >= digitOf(n, row, weak) ||
            vector[row ^ maskOf(n, [strong, weak])] === '1',
        ),
    ),
  );
}

/** The two halves of a vector, by the value of each input in turn. */
function halves(vector: string) {
  const n = sizeOf(vector);
  return upTo(n).map((input) =>
    [0, 1].map((digit) =>
      [...vector].filter((_, row) => digitOf(n, row, input) === digit).join(''),
    ),
  );
}

const isFlat = (vector: string) => !vector.includes('0') || !vector.includes('1');

export function hasCascade(vector: string): boolean {
  return (
    isFlat(vector) ||
    halves(vector).some(([low, high]) => {
      if (isFlat(low) || isFlat(high)) return hasCascade(isFlat(low) ? high : low);
      if ([...low].some((value, row) => value !== '-' && value === high[row])) return false;
      return hasCascade(
        [...low]
          .map((value, row) => (value !== '-' || high[row] === '-' ? value : 1 - Number(high[row])))
          .join(''),
      );
    })
  );
}

function isReadOnce(vector: string): boolean {
  const rows = upTo(vector.length);
  const used = halves(vector).flatMap(([low, high], input) => (low === high ? [] : input));
  const all = maskOf(sizeOf(vector), used);
  const splits = rows.filter((mask) => (mask & all) === mask && mask !== 0 && mask !== all);
  const factors = (value: string, mask: number) => {
    const [left, right] = [mask, all ^ mask].map((part) =>
      tabulated(sizeOf(vector), (row) =>
        rowsWith(vector, value).some((other) => (other & part) === (row & part)),
      ),
    );
    return (
      rows.every((row) => (vector[row] === value) === (left[row] === '1' && right[row] === '1')) &&
      isReadOnce(left) &&
      isReadOnce(right)
    );
  };
  return used.length <= 1 || splits.some((mask) => factors('1', mask) || factors('0', mask));
}

const ordersOf = (n: number) =>
  words(upTo(n).map(() => upTo(n))).filter((order) => new Set(order).size === n);
const oppositesNever = (vector: string, value: string) =>
  rowsWith(vector, value).every((row) => vector[vector.length - 1 - row] !== value);

/** Membership for functions without don't-cares, in the classes whose certificates can be bare. */
export const MEMBER: Record<string, (vector: string) => boolean> = {
  zeroPreserving: (vector) => vector[0] !== '1',
  onePreserving: (vector) => vector.at(-1) !== '0',
  dualMinor: (vector) => oppositesNever(vector, '1'),
  dualMajor: (vector) => oppositesNever(vector, '0'),
  selfDual: (vector) => oppositesNever(vector, '1') && oppositesNever(vector, '0'),
  bidualHorn: (vector) =>
    closed(rowsWith(vector, '0'), (a, b) => a & b) &&
    closed(rowsWith(vector, '1'), (a, b) => a | b),
  doubleHorn: (vector) =>
    [...'01'].every((value) => closed(rowsWith(vector, value), (a, b) => a & b)),
  regular: (vector) =>
    isPositive(vector) && ordersOf(sizeOf(vector)).some((order) => isRanked(vector, order)),
  shellable: (vector) => isPositive(vector) && hasShelling(primesOf(vector)),
  readOnce: isReadOnce,
  bent: (vector) => upTo(vector.length).every((mask) => walsh(vector, mask) ** 2 === vector.length),
};

/** The term shapes of a class; `alpha` gives each input 0, 1/2 or 1. */
export function allows(id: string, term: string, alpha: number[], degree: number) {
  const cost = [...term].reduce(
    (sum, digit, i) => sum + (digit === '1' ? alpha[i] : digit === '0' ? 1 - alpha[i] : 0),
    0,
  );
  if (id === 'positive' || id === 'unate') return cost === 0;
  if (id === 'quadratic' || id === 'degreeAtMost')
    return count(term, '01') <= (id === 'quadratic' ? 2 : degree);
  if (id === 'submodular') return count(term, '0') <= 1 && count(term, '1') <= 1;
  return id === 'pureHorn'
    ? cost === 1
    : ['horn', 'bidualHorn', 'renamableHorn', 'qHorn'].includes(id) && cost <= 1;
}

export const SHARES: Record<string, number[]> = {
  unate: [0, 1],
  renamableHorn: [0, 1],
  qHorn: [0, 0.5, 1],
};
