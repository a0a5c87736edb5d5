import type { Budget } from '../../core/budget';
import { type Cube, literalCount } from '../../core/cube';
import type { Explanation } from '../../core/explanation';
import { formulaOfCover } from '../../core/formula';
import type { BooleanFunction, TableBody } from '../../core/function';
import { counted, prose } from '../../core/prose';
import { plainText } from '../../formats/prose-text';
import {
  type Chart,
  chartOf,
  cubesAt,
  essentialPrimes,
  minimumCover,
  rowsInside,
  rowsOutside,
} from '../chart';
import { mapSteps } from '../steps/map';
import {
  agreeing,
  equation,
  pointsOf,
  rowList,
  sizeOf,
  specificationOf,
  termList,
  WORDING,
} from '../wording';
import type { Exercise, Hint } from './exercise';
import { type LessonName, lessonOf } from './lessons';

function coverHints(chart: Chart, cover: Cube[], noun: string): Hint[] {
  const { form, inputs, essentials, dontCares } = chart;
  const { digit, term } = WORDING[form];
  const forcing = essentials.map(({ row }) => row).sort((a, b) => a - b);
  const free = dontCares.length > 0 ? ", and may take in don't-cares" : '';
  const reading =
    form === 'cnf' ? ' An input that is 1 all through a loop is complemented in its clause.' : '';
  const ordered = [...new Set([...essentialPrimes(chart), ...cover])];
  return [
    {
      text: prose`Group the ${digit}s on a map. A loop may wrap round the edges and overlap others${free}.${reading}`,
    },
    { text: prose`A minimal answer has ${counted(cover.length, noun)}.` },
    forcing.length > 0
      ? {
          text: prose`Start from ${rowList(forcing, 'cell')}: ${agreeing(forcing.length, 'it', 'each')} lies in only one full-grown loop.`,
          lit: pointsOf(inputs.length, forcing),
        }
      : { text: prose`No loop is forced. Choose one, and then avoid covering a ${digit} twice.` },
    ...ordered.slice(0, -1).map((cube, i) => ({
      text: prose`${i === 0 ? `One ${noun} that works` : 'Another'} is ${term(cube)}.`,
      lit: [cube],
    })),
  ];
}

/** Draw the loops, or write a minimal DNF or CNF. */
export function coverExercise(
  kind: 'loops' | 'dnf' | 'cnf',
  fn: BooleanFunction<TableBody>,
  lesson: LessonName | undefined,
  budget: Budget,
): Exercise {
  const form = kind === 'cnf' ? 'cnf' : 'dnf';
  const chart = chartOf(fn, 0, form, budget);
  const { name, inputs } = chart;
  const cover = minimumCover(chart, budget);
  const task =
    kind === 'loops'
      ? 'Draw the loops of a minimal cover'
      : `Write a minimal ${WORDING[form].name}`;
  const explanation: Explanation = [
    {
      kind: 'text',
      text: prose`${equation(name, form, cover, inputs)}, with ${sizeOf(form, cover)}.`,
    },
    {
      kind: 'list',
      ordered: true,
      items: mapSteps(chart, cover)
        .slice(1)
        .map(({ text }) => text),
    },
  ];
  if (cover.length > chart.essentials.length) {
    explanation.push({ kind: 'note', text: prose`Any other cover of this size is right too.` });
  }
  const typed = plainText([{ formula: formulaOfCover(form, cover, inputs) }], inputs);
  return {
    kind,
    fn,
    prompt: prose`${task} of ${specificationOf(name, inputs, fn.body.tables[0])}.`,
    lesson: lessonOf(chart, lesson),
    hints: coverHints(chart, cover, kind === 'loops' ? 'loop' : WORDING[form].noun),
    solution: { explanation, cover, answer: kind === 'loops' ? cover : typed },
  };
}

function primeHints(chart: Chart): Hint[] {
  const { primes, essentials, inputs, rows } = chart;
  const sizes = [...new Set(primes.map(literalCount))].sort((a, b) => a - b);
  const tally = sizes.map((size) => {
    const count = primes.filter((prime) => literalCount(prime) === size).length;
    return `${count} with ${counted(size, 'literal')}`;
  });
  const lonely = rows.filter((row) => cubesAt(primes, row).length === 1);
  const spare = primes.find((prime) => !essentialPrimes(chart).includes(prime));
  const hints: Hint[] = [
    {
      text: prose`A prime is a loop that cannot grow, whether or not a minimal cover needs it. It is essential if it holds a 1 that no other prime holds.`,
    },
    {
      text: prose`There ${agreeing(primes.length, 'is', 'are')} ${counted(primes.length, 'prime')}, and ${essentials.length || 'none'} ${agreeing(essentials.length || 1, 'is', 'are')} essential.`,
    },
    { text: prose`By size: ${tally.join(', ')}.` },
  ];
  if (lonely.length > 0) {
    const text = prose`Only one prime passes through ${agreeing(lonely.length, '', 'each of ')}${rowList(lonely, 'cell')}.`;
    hints.push({ text, lit: pointsOf(inputs.length, lonely) });
  }
  if (spare !== undefined) {
    hints.push({ text: prose`${{ term: spare }} is prime, but not essential.`, lit: [spare] });
  }
  return hints;
}

export function primesExercise(
  fn: BooleanFunction<TableBody>,
  lesson: LessonName | undefined,
  budget: Budget,
): Exercise {
  const chart = chartOf(fn, 0, 'dnf', budget);
  const { name, inputs, primes, rows } = chart;
  const essentials = essentialPrimes(chart);
  const typed = (cubes: Cube[]): string =>
    cubes.map((term) => plainText([{ term }], inputs)).join(', ') || 'none';
  const lines = primes.map((prime) => {
    const own = rowsInside(rows, prime);
    const others = primes.filter((other) => other !== prime);
    const alone = rowsOutside(own, others);
    const essential = alone.length > 0 ? prose`yes, for ${rowList(alone)}` : ['no'];
    return { cells: [termList('dnf', [prime]), [own.join(', ')], essential], lit: prime };
  });
  return {
    kind: 'primes',
    fn,
    prompt: prose`List the prime implicants of ${specificationOf(name, inputs, fn.body.tables[0])}, and say which are essential.`,
    lesson: lessonOf(chart, lesson),
    hints: primeHints(chart),
    solution: {
      explanation: [{ kind: 'table', head: [['Prime'], ['Its 1s'], ['Essential']], rows: lines }],
      cover: primes,
      answer: { primes: typed(primes), essentials: typed(essentials) },
    },
  };
}
