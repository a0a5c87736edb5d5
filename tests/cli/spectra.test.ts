import { expect, test } from 'vitest';
import cases from '../cases/analyses.json';
import { cli } from '../support/cli';

const outputOf = async (...args: string[]) => (await cli([...args, '--json'])).json()[0].outputs[0];

test.each(['walsh', 'arithmetic', 'parity'] as const)(
  'spectrum --kind %s matches',
  async (kind) => {
    for (const reference of cases.filter((entry) => entry[kind])) {
      const { coefficients } = await outputOf('spectrum', '--kind', kind, '-e', reference.vector);
      expect(coefficients).toEqual(reference[kind]);
    }
  },
);

test('spectrum takes a polarity and a coding, for the arithmetic kind only', async () => {
  const call = ['spectrum', '--kind', 'arithmetic', '-e', 'A ^ B'];
  const { out } = await cli([...call, '--polarity', '10', '--coding', 'S']);
  expect(out).toBe('A B\tF\n00\t-1\n01\t2\n10\t2\n11\t-4\n');
  expect((await cli([...call, '--polarity', '1'])).err).toContain('2 in all');
  expect((await cli(['spectrum', '--coding', 'S', '-e', 'A'])).status).toBe(2);
});

test('affine lists extensions that read back as the functions they stand for', async () => {
  const { count, extensions } = await outputOf('affine', '-e', '1----1-0');
  const tables = extensions.map(({ expression }) =>
    outputOf('table', '-e', `F(A,B,C) = ${expression}`),
  );
  expect((await Promise.all(tables)).map(({ vector }) => vector)).toEqual(['11001100', '10010110']);
  expect(count).toBe(2);
});

test('affine gives a basis when it cuts the list, and the reasons when there is none', async () => {
  const cut = await cli(['affine', '--limit', '1', '-e', '0---']);
  expect(cut.out).toContain('F: 4 affine extensions\n  0\n  all: 0, XORed with any subset of');
  expect(cut.err).toContain('Not every extension');
  expect(await outputOf('affine', '-e', 'AB')).toMatchObject({
    count: 0,
    extensions: [],
    nearest: { expression: '0', distance: 1, differences: ['11'], status: 'minimum' },
    conflict: { points: { length: 4 }, status: 'minimum' },
  });
});
