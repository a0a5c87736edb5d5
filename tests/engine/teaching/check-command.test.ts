import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { cli } from '../../support/cli';

const FUNCTION = ['-e', 'F(A,B,C) = m(1,3,6,7)'];

async function marks(sheet: string, ...flags: string[]) {
  const { json } = await cli(['check', ...FUNCTION, '-', '--json', ...flags], sheet);
  return json()[0].marks.map(({ name, reason }: Record<string, string>) => `${name}: ${reason}`);
}

test('each row is marked with its reason, and a bad one spoils no other', async () => {
  const sheet = `Name,Answer\nAda,AB + A'C\nBo,"AB + (C\nCy,AB\nDi,AB + A'C + BC\nEd,\n`;
  const { status, out } = await cli(['check', ...FUNCTION, '-'], sheet);
  expect(status).toBe(0);
  expect(out).toMatchInlineSnapshot(`
    "Ada  right        Right, and minimal: 2 terms and 4 literals.
    Bo   unreadable   At character 6: Expected “)” to go with this “(”.
    Cy   wrong        Wrong at row 1 (A = 0, B = 0, C = 1): this gives 0, but F is 1. It is also wrong in 1 other row.
    Di   not-minimal  Right, but the term BC is redundant: the answer is still right without it.
    Ed   blank        There is no answer.

    1 of 5 right, marked as a minimal DNF of F.
    "
  `);
});

test.each([
  ['no headings', "Ada,AB + A'C\nBo,AB"],
  ['semicolons and a title', "Quiz 3;\n\nStudent;Answer\nAda;AB + A'C\nBo;AB"],
  ['tabs, with the answer first', "DNF\tName\nAB + A'C\tAda\nAB\tBo"],
  ['other columns', "ID,Name,Grade,Q1,Score\n1,Ada,A,AB + A'C,1\n2,Bo,B,AB,0"],
  ['foreign headings', "Imię,Odpowiedź\nAda,AB + A'C\nBo,AB"],
  ['unquoted commas in a declaration', "Name,Answer\nAda,F(A,B,C) = AB + A'C\nBo,AB"],
  ['bars for OR', 'Ada,A&B | !A&C\nBo,A | B'],
  ['a Markdown table', "| Name | Answer |\n|---|---|\n| Ada | AB + A'C |\n| Bo | AB |"],
])('a sheet with %s is read', async (_, sheet) => {
  expect(await marks(sheet)).toEqual(['Ada: right', 'Bo: wrong']);
});

test('a first student is not taken for the headings', async () => {
  expect(await marks("Student 1,AB +\nStudent 2,AB + A'C")).toEqual([
    'Student 1: unreadable',
    'Student 2: right',
  ]);
});

test('names are joined, may be absent, and may not spill into the answer', async () => {
  expect(await marks('First name,Surname,Answer\nAda,King,AB')).toEqual(['Ada King: wrong']);
  expect(await marks('A&B | !A&C\nA | B')).toEqual([': right', ': wrong']);
  expect(await marks('Name,Answer\nAda,AB + C\nKing,Bo,AB')).toEqual([
    'Ada: wrong',
    'King: unreadable',
  ]);
});

test('the form and the column can be chosen', async () => {
  const sheet = "Name,Q1,Q2\nAda,(A + C)(A' + B),C ^ AB ^ AC";
  expect(await marks(sheet)).toEqual(['Ada: wrong-form']);
  expect(await marks(sheet, '--form', 'cnf')).toEqual(['Ada: right']);
  expect(await marks(sheet, '--form', 'any')).toEqual(['Ada: right']);
  expect(await marks(sheet, '--form', 'anf', '--column', 'q2')).toEqual(['Ada: right']);
});

test('a UTF-16 file is read', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'answers-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'answers.csv');
  writeFileSync(file, '\ufeffName\tAnswer\r\nZoë\tAB + A’C\r\n', 'utf16le');
  expect((await cli(['check', ...FUNCTION, file])).out).toMatch(/^Zoë +right/);
});

test.each([
  [['-e', 'F = A; G = B', '-'], 'Ada,B', 'Give --output one of: F, G'],
  [[...FUNCTION, '-', '--column', 'Q9'], 'Name,Answer\nAda,B', 'no column “Q9”'],
  [[...FUNCTION, '-'], 'Name,Answer', 'found none'],
  [[...FUNCTION, '-e', 'AB'], '', 'Expected a file of answers'],
])('%j is refused with the reason', async (args, sheet, reason) => {
  const { status, err } = await cli(['check', ...args], sheet);
  expect(status).toBe(2);
  expect(err).toContain(reason);
});

test('one of several outputs is chosen by name', async () => {
  const { out } = await cli(['check', '-e', 'F = A; G = B', '-', '--output', 'G'], 'Ada,B');
  expect(out).toContain('1 of 1 right');
});
