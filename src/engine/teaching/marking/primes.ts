import type { Cube } from '../../core/cube';
import { counted, prose } from '../../core/prose';
import { type Chart, essentialPrimes, rowsInside, rowsOutside } from '../chart';
import { termsOf } from '../formulas';
import { agreeing, pointsOf } from '../wording';
import { canGrow, zeroIn } from './cover';
import { readAnswer } from './read-answer';
import { fails, passes, type Question, type Verdict } from './verdict';

const NONE = /^\s*(?:none\.?|[-–—∅0]|\{\s*\})?\s*$/i;

/** The cubes of a list, or the verdict on the first entry that is no prime. */
function readPrimes({ name, inputs, table }: Question, text: string): Cube[] | Verdict {
  if (NONE.test(text)) return [];
  const sum = readAnswer(text, inputs, true);
  if ('right' in sum) return sum;
  const cubes: Cube[] = [];
  for (const { formula, cube } of termsOf(sum, 'dnf', inputs)) {
    if (cube === undefined) {
      return fails(
        'wrong',
        prose`${{ formula }} is not a product of literals of different inputs.`,
      );
    }
    const row = zeroIn(table, cube);
    if (row !== undefined) {
      const reason = prose`Wrong at row ${row}: ${{ term: cube }} is 1 there, but ${{ name }} is 0.`;
      return fails('wrong', reason, pointsOf(table.n, [row]));
    }
    if (canGrow(table, cube)) {
      return fails('wrong', prose`${{ term: cube }} is not prime: its loop can grow.`, [cube]);
    }
    cubes.push(cube);
  }
  return cubes;
}

/** A prime that holds only don't-cares may be listed or left out, as textbooks differ. */
function markAllPrimes(question: Question, chart: Chart, text: string): Verdict | undefined {
  if (text.trim() === '') return fails('blank', prose`List the primes first.`);
  const given = readPrimes(question, text);
  if ('right' in given) return given;
  const missing = chart.primes.filter((prime) => !given.includes(prime));
  if (missing.length === 0) return undefined;
  const row = rowsOutside(chart.rows, given).at(0) ?? rowsInside(chart.rows, missing[0])[0];
  const reason = prose`${counted(missing.length, 'prime is', 'primes are')} missing; ${agreeing(missing.length, 'it', 'one')} covers row ${row}.`;
  return fails('wrong', reason, pointsOf(chart.inputs.length, [row]));
}

function markEssentials(question: Question, chart: Chart, text: string): Verdict | undefined {
  const given = readPrimes(question, text);
  if ('right' in given) return given;
  const essentials = essentialPrimes(chart);
  const spare = given.find((prime) => !essentials.includes(prime));
  if (spare !== undefined) {
    const reason = prose`The primes are right, but ${{ term: spare }} is not essential: it has no 1 to itself.`;
    return fails('wrong', reason, [spare]);
  }
  const missing = essentials.filter((prime) => !given.includes(prime)).length;
  if (missing === 0) return undefined;
  if (text.trim() === '')
    return fails('blank', prose`The primes are right. Now list the essential ones.`);
  return fails(
    'wrong',
    prose`The primes are right, but ${counted(missing, 'essential one is', 'essential ones are')} missing: look for a 1 that only one prime covers.`,
  );
}

export function markPrimes(
  question: Question,
  chart: Chart,
  answer: { primes: string; essentials: string },
): Verdict {
  const primes = markAllPrimes(question, chart, answer.primes);
  if (primes) return { ...primes, field: 'primes' };
  const essentials = markEssentials(question, chart, answer.essentials);
  if (essentials) return { ...essentials, field: 'essentials' };
  const count = chart.essentials.length || 'none';
  return passes(prose`Right: ${counted(chart.primes.length, 'prime')}, ${count} essential.`);
}
