import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createBudget, unlimited } from '../../../src/engine/core/budget';
import { addAtMost } from '../../../src/engine/solvers/sat/encode';
import { SatSolver } from '../../../src/engine/solvers/sat/solver';

function solverWith(variables: number) {
  const solver = new SatSolver();
  for (let i = 0; i < variables; i++) solver.newVariable();
  return solver;
}

function satisfiable(n: number, clauses: number[][]) {
  const holds = (row: number, literal: number) =>
    ((row >> (Math.abs(literal) - 1)) & 1) === Number(literal > 0);
  return Array.from({ length: 2 ** n }).some((_, row) =>
    clauses.every((clause) => clause.some((literal) => holds(row, literal))),
  );
}

function pigeonholes(holes: number) {
  const solver = solverWith(holes * (holes + 1));
  const seats = Array.from({ length: holes + 1 }, (_, pigeon) =>
    Array.from({ length: holes }, (_, hole) => 1 + pigeon * holes + hole),
  );
  seats.forEach((choices) => solver.addClause(choices));
  for (let hole = 0; hole < holes; hole++) {
    const sitters = seats.map((choices) => choices[hole]);
    addAtMost(solver, sitters, 1);
  }
  return solver;
}

test('models and cores agree with brute force as clauses and assumptions come and go', () => {
  const literal = fc.integer({ min: -8, max: 7 }).map((k) => (k < 0 ? k : k + 1));
  const round = fc.tuple(
    fc.array(fc.array(literal, { minLength: 2, maxLength: 4 }), { minLength: 5, maxLength: 14 }),
    fc.array(literal, { maxLength: 3 }),
  );
  fc.assert(
    fc.property(fc.array(round, { minLength: 5, maxLength: 5 }), (rounds) => {
      const solver = solverWith(8);
      const clauses: number[][] = [];
      for (const [added, assumed] of rounds) {
        added.forEach((clause) => solver.addClause(clause));
        clauses.push(...added);
        const under = (units: number[]) => [...clauses, ...units.map((unit) => [unit])];
        if (solver.solve(assumed, unlimited())) {
          expect(under(assumed).every((clause) => clause.some((l) => solver.value(l)))).toBe(true);
        } else {
          expect(assumed).toEqual(expect.arrayContaining(solver.core));
          expect(satisfiable(8, under(solver.core))).toBe(false);
        }
      }
    }),
    { numRuns: 300 },
  );
});

test('eight pigeons do not fit seven holes', () => {
  expect(pigeonholes(7).solve([], unlimited())).toBe(false);
});

test('a search that runs out of time gives no answer', () => {
  expect(pigeonholes(14).solve([], createBudget(0))).toBeNull();
});

test('a counter allows exactly as many literals as it is told', () => {
  for (let most = 0; most <= 4; most++) {
    const solver = solverWith(4);
    addAtMost(solver, [1, 2, 3, 4], most);
    for (let row = 0; row < 16; row++) {
      const chosen = [1, 2, 3, 4].filter((v) => (row >> (v - 1)) & 1);
      expect(solver.solve(chosen, unlimited())).toBe(chosen.length <= most);
    }
  }
});
