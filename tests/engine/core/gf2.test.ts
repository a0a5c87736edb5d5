import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  dot,
  echelonBasis,
  type Equation,
  orthogonalVectors,
  solveLinearSystem,
  spanOf,
} from '../../../src/engine/core/gf2';

const ALL = Array.from({ length: 64 }, (_, vector) => vector);
const vectors = fc.array(fc.nat(63), { maxLength: 7 });
const holds = ({ coefficients, value }: Equation, point: bigint) =>
  ((coefficients & point).toString(2).replaceAll('0', '').length % 2 === 1) === value;

test('an echelon basis spans the sums of its vectors, in ascending order', () => {
  fc.assert(
    fc.property(vectors, (given) => {
      const sums = given.reduce((all, next) => all.flatMap((sum) => [sum, sum ^ next]), [0]);
      expect(spanOf(echelonBasis(given))).toEqual(ALL.filter((vector) => sums.includes(vector)));
      expect(echelonBasis(sums)).toEqual(echelonBasis(given));
    }),
  );
});

test('the orthogonal vectors span everything orthogonal', () => {
  fc.assert(
    fc.property(vectors, (given) => {
      expect(spanOf(echelonBasis(orthogonalVectors(6, echelonBasis(given))))).toEqual(
        ALL.filter((vector) => given.every((other) => dot(vector, other) === 0)),
      );
    }),
  );
});

test('a system gives all its solutions, or an irreducible contradiction', () => {
  const equation = fc.record({ coefficients: fc.bigInt(0n, 63n), value: fc.boolean() });
  const solutionsOf = (system: Equation[]) =>
    ALL.filter((point) => system.every((each) => holds(each, BigInt(point))));
  fc.assert(
    fc.property(fc.array(equation, { maxLength: 9 }), (system) => {
      const answer = solveLinearSystem(6, system);
      if (answer.consistent) {
        const found = spanOf(answer.nullSpace.map(Number), Number(answer.particular));
        expect(found.sort((a, b) => a - b)).toEqual(solutionsOf(system));
        return;
      }
      const blamed = answer.contradiction.map((position) => system[position]);
      expect(solutionsOf(blamed)).toEqual([]);
      blamed.forEach((_, i) => expect(solutionsOf(blamed.toSpliced(i, 1))).not.toEqual([]));
    }),
    { numRuns: 300 },
  );
});

test('a chain of 1,024 unknowns has two solutions, and none once closed into an odd ring', () => {
  const chain = Array.from({ length: 1023 }, (_, i) => ({
    coefficients: 3n << BigInt(i),
    value: true,
  }));
  expect(solveLinearSystem(1024, chain)).toEqual({
    consistent: true,
    particular: BigInt(`0b${'10'.repeat(512)}`),
    nullSpace: [(1n << 1024n) - 1n],
  });
  const ring = [...chain, { coefficients: (1n << 1023n) | 1n, value: false }];
  expect(solveLinearSystem(1024, ring)).toEqual({
    consistent: false,
    contradiction: ring.map((_, i) => i),
  });
});
