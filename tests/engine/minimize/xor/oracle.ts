import { cubeHasRow } from '../../../../src/engine/core/cube';

/** All strings of a length over an alphabet, in counting order. */
export function strings(alphabet: string, length: number): string[] {
  if (length === 0) return [''];
  return strings(alphabet, length - 1).flatMap((head) => [...alphabet].map((last) => head + last));
}

export function xorVector(n: number, cover: readonly string[]) {
  return Array.from(
    { length: 2 ** n },
    (_, row) => cover.filter((cube) => cubeHasRow(cube, row)).length % 2,
  ).join('');
}

/** The terms of an expansion, by applying Davio's or Shannon's rule to one input after another. */
export function expand(vector: string, bases: string): string[] {
  if (bases === '') return vector === '1' ? [''] : [];
  const [low, high] = [vector.slice(0, vector.length / 2), vector.slice(vector.length / 2)];
  const difference = [...low].map((value, row) => (value === high[row] ? 0 : 1)).join('');
  const times = (literal: string, part: string) =>
    expand(part, bases.slice(1)).map((cube) => literal + cube);
  if (bases[0] === '0') return [...times('-', low), ...times('1', difference)];
  if (bases[0] === '1') return [...times('-', high), ...times('0', difference)];
  return [...times('0', low), ...times('1', high)];
}

export function completions(vector: string): string[] {
  if (!vector.includes('-')) return [vector];
  return ['0', '1'].flatMap((value) => completions(vector.replace('-', value)));
}

export function fewestTerms(vector: string, form: 'fprm' | 'kronecker') {
  const all = strings(form === 'fprm' ? '01' : '012', Math.log2(vector.length));
  return Math.min(
    ...completions(vector).flatMap((full) => all.map((bases) => expand(full, bases).length)),
  );
}
