import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createBudget, unlimited } from '../../../../src/engine/core/budget';
import { compareCubes } from '../../../../src/engine/core/cube';
import { InputError, LimitError } from '../../../../src/engine/core/errors';
import { listPrimes } from '../../../../src/engine/minimize/two-level/list-primes';
import { anyVector, functionOf } from '../../../support/functions';
import { brutePrimes, complement } from './oracle';

const byOnes = (n: number, accepts: (ones: number) => boolean) =>
  functionOf(
    Array.from(
      { length: 2 ** n },
      (_, row) => +accepts(row.toString(2).replaceAll('0', '').length),
    ).join(''),
  );

describe('listPrimes', () => {
  it('lists the primes and essentials that brute force finds, essentials first', () => {
    const vectors = fc.oneof(anyVector(0, 8), anyVector(5, 8, '01111111----'));
    fc.assert(
      fc.property(vectors, fc.constantFrom('dnf', 'cnf'), (vector, form) => {
        const expected = brutePrimes(form === 'dnf' ? vector : complement(vector)).sort(
          (a, b) => +b.essential - +a.essential || compareCubes(a.cube, b.cube),
        );
        expect(listPrimes(functionOf(vector), { output: 0, form }, unlimited())).toEqual({
          primes: expected,
          count: expected.length,
          essentialCount: expected.filter(({ essential }) => essential).length,
        });
      }),
      { numRuns: 60 },
    );
  });

  it('counts past the limit: four to eight ones of twelve has 12!/(4!4!4!) primes', () => {
    const fn = byOnes(12, (ones) => ones >= 4 && ones <= 8);
    const list = listPrimes(fn, { output: 0, form: 'dnf', limit: 10 }, unlimited());
    expect([list.primes.length, list.count, list.essentialCount]).toEqual([10, 34_650, 0]);
  });

  it('says so when time runs out or the output does not exist', () => {
    const fn = byOnes(14, (ones) => ones >= 5 && ones <= 9);
    expect(() => listPrimes(fn, { output: 0, form: 'dnf' }, createBudget(0))).toThrow(LimitError);
    expect(() => listPrimes(fn, { output: 1, form: 'dnf' }, unlimited())).toThrow(InputError);
  });
});
