import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scripts } from '../package.json';
import { cli } from './support/cli';

const readme = readFileSync('README.md', 'utf8');
const examples = [
  ...readme.matchAll(/^\$ npx boolean-explorer (.*)\n((?:(?!\$ |```).*\n)*)/gm),
].map(([, command, output]) => [command, output.trim()]);

test('the README shows examples', () => {
  expect(examples.length).toBeGreaterThan(2);
});

test.each(examples)('the README is right about %s', async (command, output) => {
  const args = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
  expect((await cli(args)).out.trim()).toBe(output);
});

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

test.each(pages)('the links, scripts and npm commands in %s exist', (page) => {
  const text = readFileSync(page, 'utf8');
  const all = (pattern) => [...text.matchAll(pattern)].map(([, found]) => found);
  const paths = [
    ...all(/\]\((?!http)([^)#]+)/g).map((link) => join(dirname(page), link)),
    ...all(/npx tsx (\S+\.ts)/g),
  ];
  expect(paths.filter((path) => !existsSync(path))).toEqual([]);
  expect(
    all(/npm (?:run )?(start|test\b|(?<=run )[\w:]+)/g).filter((name) => !(name in scripts)),
  ).toEqual([]);
});

test('the README lists every page of the docs', () => {
  expect(pages.slice(1).filter((page) => !readme.includes(`(${page})`))).toEqual([]);
});
