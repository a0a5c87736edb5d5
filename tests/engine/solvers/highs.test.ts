import { expect, test } from 'vitest';
import { unlimited } from '../../../src/engine/core/budget';
import { solveProgram } from '../../../src/engine/solvers/highs';

const triangle = [
  { variables: [0, 1], lower: 1 },
  { variables: [1, 2], lower: 1 },
  { variables: [0, 2], lower: 1 },
];

test('a linear program gives its optimum and its duals', async () => {
  const solution = await solveProgram({ costs: [1, 1, 1], constraints: triangle }, {}, unlimited());
  expect(solution).toMatchObject({ status: 'optimal', objective: 1.5, bound: 1.5 });
  expect([...solution.duals!]).toEqual([0.5, 0.5, 0.5]);
});

test('an integer program improves on its starting point', async () => {
  const program = { costs: [2, 3, 4], integer: true, constraints: triangle };
  const solution = await solveProgram(program, { start: [1, 1, 1] }, unlimited());
  expect(solution).toMatchObject({ status: 'optimal', objective: 5 });
  expect([...solution.values!]).toEqual([1, 1, 0]);
});

test('programs with no optimum, or no variables, are told apart', async () => {
  const statusOf = async (program: Parameters<typeof solveProgram>[0]) =>
    (await solveProgram(program, {}, unlimited())).status;
  const sum = { variables: [0, 1], coefficients: [2, 2], lower: 3, upper: 3 };
  expect(await statusOf({ costs: [0, 0], integer: true, constraints: [sum] })).toBe('infeasible');
  expect(await statusOf({ costs: [1, 0], lower: -Infinity, constraints: [sum] })).toBe('unbounded');
  expect(await statusOf({ costs: [], constraints: [] })).toBe('optimal');
  expect(await statusOf({ costs: [], constraints: [{ variables: [], lower: 1 }] })).toBe(
    'infeasible',
  );
});
