import { cubesMeet, literalCount } from '../../core/cube';
import { type Prose, prose } from '../../core/prose';
import { type Chart, essentialPrimes, rowsInside, rowsOutside } from '../chart';
import { wrappedEdges } from '../cubes';
import { WORDING } from '../wording';

/** What a chart teaches, if it teaches this. No lesson depends on which minimal cover is taken. */
type Lesson = (chart: Chart) => Prose | undefined;

/** Whether the essential primes leave something to cover. */
export function leavesChoice(chart: Chart): boolean {
  return rowsOutside(chart.rows, essentialPrimes(chart)).length > 0;
}

/** The most striking first. */
export const LESSONS = {
  cyclic({ form, primes, essentials }) {
    if (primes.length === 0 || essentials.length > 0) return undefined;
    return prose`A cyclic cover: every ${WORDING[form].digit} lies in two or more primes, so none is essential, and you have to try a choice and follow it through.`;
  },
  redundant(chart) {
    const { digit, term } = WORDING[chart.form];
    const [largest, next] = chart.primes.toSorted((a, b) => literalCount(a) - literalCount(b));
    if (next === undefined || literalCount(largest) === literalCount(next)) return undefined;
    const others = essentialPrimes(chart).filter((prime) => prime !== largest);
    if (rowsOutside(rowsInside(chart.rows, largest), others).length > 0) return undefined;
    return prose`The largest group, ${term(largest)}, is redundant: the essential primes already cover its ${digit}s. Start from the forced loops, not the biggest.`;
  },
  corners(chart) {
    const loop = essentialPrimes(chart).find((prime) => wrappedEdges(prime) === 2);
    if (loop === undefined) return undefined;
    return prose`The four corners of a map are neighbours: here they make ${WORDING[chart.form].term(loop)}.`;
  },
  dontCares(chart) {
    const loop = essentialPrimes(chart).find(
      (prime) => rowsInside(chart.dontCares, prime).length > 0,
    );
    if (loop === undefined) return undefined;
    return prose`Use a don't-care where it makes a loop larger, as in ${WORDING[chart.form].term(loop)}; there is no need to cover the rest.`;
  },
  layers(chart) {
    const loop = essentialPrimes(chart).find((prime) => prime.slice(0, -4).includes('-'));
    if (loop === undefined) return undefined;
    return prose`Cells in the same place on neighbouring submaps are neighbours too: ${WORDING[chart.form].term(loop)} spans submaps.`;
  },
  wrap(chart) {
    const loop = essentialPrimes(chart).find((prime) => wrappedEdges(prime) === 1);
    if (loop === undefined) return undefined;
    return prose`A map wraps around: opposite edges are neighbours, and ${WORDING[chart.form].term(loop)} joins them.`;
  },
  choice(chart) {
    if (chart.essentials.length === 0 || !leavesChoice(chart)) return undefined;
    return prose`The essential primes do not cover everything here: take them first, and then choose the fewest primes for the rest.`;
  },
  overlap(chart) {
    const loops = essentialPrimes(chart);
    if (!loops.some((a) => loops.some((b) => a !== b && cubesMeet(a, b)))) return undefined;
    return prose`Loops may overlap: using a cell twice costs nothing, and makes a loop larger.`;
  },
} satisfies Record<string, Lesson>;

export type LessonName = keyof typeof LESSONS;

/** The lesson that a chart was chosen for, or else its most striking one. */
export function lessonOf(chart: Chart, chosen?: LessonName): Prose {
  const lessons: Lesson[] = chosen ? [LESSONS[chosen]] : Object.values(LESSONS);
  return (
    lessons.map((lesson) => lesson(chart)).find(Boolean) ??
    prose`Each time a loop doubles, one literal drops out of its ${WORDING[chart.form].noun}.`
  );
}
