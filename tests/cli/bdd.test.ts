import { expect, test } from 'vitest';
import { cli } from '../support/cli';

const PAIRS = 'F(A,B,C,D) = AC + BD';

test('bdd gives the order and the nodes, as given and at best', async () => {
  const [given] = (await cli(['bdd', '--json', '-e', PAIRS])).json();
  expect(given).toMatchObject({ order: [...'ABCD'], nodes: 6, status: 'minimum' });
  expect(given.outputs).toEqual([{ name: 'F', models: '7' }]);
  const best = await cli(['bdd', '--order', 'best', '-e', PAIRS]);
  expect(best.out).toContain('4 decision nodes (the fewest in any order, proved)');
});

test('bdd says how it treats don’t-cares', async () => {
  expect((await cli(['bdd', '-e', '0--1'])).err).toContain('count as 0');
  const shrunk = await cli(['bdd', '--json', '--dont-cares', 'shrink', '-e', '0--1']);
  expect(shrunk.json()[0]).toMatchObject({ nodes: 1, status: 'best-found' });
});

test('equiv exits with 0 and puts the pairing note on standard error', async () => {
  const { status, err, json } = await cli(['equiv', '--json', '-e', 'AB', '-'], "(P' + Q')'");
  expect(json()).toMatchObject([{ equivalent: true, counterexample: null }]);
  expect([status, err]).toEqual([0, expect.stringContaining('pair by position')]);
});

test('equiv exits with 1 and shows a point where the functions differ', async () => {
  const { status, json } = await cli(['equiv', '--json', '-e', 'B', '-e', 'A + B']);
  expect(status).toBe(1);
  expect(json()).toMatchObject([
    { inputs: ['A', 'B'], equivalent: false, counterexample: '10', values: ['0', '1'] },
  ]);
  const { out } = await cli(['equiv', '-e', 'B', '-e', 'A + B']);
  expect(out).toBe('Not equivalent: F is 0 in the first and 1 in the second at A=1 B=0.\n');
});

test('equiv exits with 2 on a bad second input', async () => {
  expect((await cli(['equiv', '-e', 'A', '-e', 'A +'])).status).toBe(2);
});
