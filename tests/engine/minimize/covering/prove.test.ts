import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unlimited } from '../../../../src/engine/core/budget';
import { runProof } from '../../../../src/engine/minimize/covering/integer-program';
import { createMatrix, weightOf } from '../../../../src/engine/minimize/covering/matrix';
import { proveCovering } from '../../../../src/engine/minimize/covering/prove';

const anyProblem = fc
  .record({
    sets: fc.array(fc.subarray([0, 1, 2, 3, 4, 5, 6]), { minLength: 1, maxLength: 6 }),
    costs: fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 13, maxLength: 13 }),
    fewestFirst: fc.boolean(),
  })
  .map(({ sets, costs, fewestFirst }) => {
    const ring = [0, 1, 2, 3, 4, 5, 6].map((row) => [row, (row + 1) % 7]);
    return { rowCount: 7, columns: [...ring, ...sets], costs, fewestFirst };
  });

test('the integer program and the search prove the same weight', async () => {
  await fc.assert(
    fc.asyncProperty(anyProblem, async (problem) => {
      const matrix = createMatrix(problem);
      const least = weightOf(matrix, (await proveCovering(problem, {}, unlimited())).columns);
      let cover = [...problem.columns.keys()];
      let bound = 0;
      await runProof({ matrix, cover, bound, budgetMs: Infinity }, (news) => {
        expect(news.bound).toBeLessThanOrEqual(least);
        cover = news.cover ?? cover;
        bound = news.bound;
      });
      expect([weightOf(matrix, cover), bound]).toEqual([least, least]);
    }),
    { numRuns: 40 },
  );
});
