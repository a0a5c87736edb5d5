import { type Bits, countBits, hasBit, isEmpty, listBits } from '../../core/bits';
import type { Budget, Status } from '../../core/budget';
import { compareCubes, type Cube, literalCount } from '../../core/cube';
import { solveCovering } from '../../minimize/covering/solve';
import { range } from '../classes/points';
import { Columns, countCommon, cubeOf, intersect, type Literal, literalsOf } from './columns';
import type { Examples } from './examples';
import { primePatterns } from './patterns';

export interface Theory {
  terms: Cube[];
  /** `minimum` is the fewest patterns, and then the fewest literals. */
  status: Status;
  lowerBound: number;
}

const ENUMERATION_WORK = 1e8;
/** The most pairs of a pattern and a one that it covers in the covering problem. */
const MAX_ENTRIES = 3e6;

/** A prime pattern from the allowed literals, each chosen for its gain in purity as in FOIL. */
function growPattern(allowed: Literal[], wanted: Bits, ones: Columns, zeros: Columns): Literal[] {
  const [kept, left] = [wanted.slice(), zeros.all.slice()];
  let term: Literal[] = [];
  while (!isEmpty(left)) {
    const [keptCount, leftCount] = [countBits(kept), countBits(left)];
    const purity = Math.log(keptCount / (keptCount + leftCount));
    let best = { literal: -1, gain: -Infinity };
    for (const literal of allowed) {
      const good = countCommon(kept, ones.having[literal]);
      const bad = countCommon(left, zeros.allowing[literal]);
      if (good === 0 || bad === leftCount) continue;
      const gain = good * (Math.log(good / (good + bad)) - purity);
      if (gain > best.gain) best = { literal, gain };
    }
    term.push(best.literal);
    intersect(kept, kept, ones.having[best.literal]);
    intersect(left, left, zeros.allowing[best.literal]);
  }
  for (const literal of [...term]) {
    const shorter = term.filter((other) => other !== literal);
    if (isEmpty(zeros.meeting(shorter))) term = shorter;
  }
  return term;
}

/** Patterns that cover every one: each is the better of a free growth and one round an example. */
function greedyTheory(examples: Examples, ones: Columns, budget: Budget): Cube[] {
  const zeros = new Columns(examples.n, examples.zeros);
  const uncovered = ones.all.slice();
  const terms: Cube[] = [];
  examples.ones.forEach((one, place) => {
    while (hasBit(uncovered, place)) {
      budget.check('Finding a theory');
      const [free, seeded] = [range(2 * examples.n), literalsOf(one)]
        .map((allowed) => growPattern(allowed, uncovered, ones, zeros))
        .map((term) => ({ term, covered: ones.inside(term) }));
      const worth = (covered: Bits): number => countCommon(covered, uncovered);
      const { term, covered } = worth(free.covered) > worth(seeded.covered) ? free : seeded;
      covered.forEach((word, i) => (uncovered[i] &= ~word));
      terms.push(cubeOf(examples.n, term));
    }
  });
  return terms;
}

/**
 * A few prime patterns that together cover the ones. It is proved smallest only if every prime
 * pattern could be listed; otherwise it is chosen from the short ones and some grown greedily.
 */
export function findTheory(examples: Examples, budget: Budget): Theory {
  if (examples.ones.length === 0) return { terms: [], status: 'minimum', lowerBound: 0 };
  const ones = new Columns(examples.n, examples.ones);
  const greedy = greedyTheory(examples, ones, budget);
  const limits = { degree: examples.n, work: ENUMERATION_WORK };
  const listed = primePatterns(examples, limits, budget.within(budget.remainingMs() / 2));
  let entries = 0;
  const kept = listed.patterns.filter(({ coverage }) => (entries += coverage) <= MAX_ENTRIES);
  const exact = examples.points && listed.completeTo === Infinity && entries <= MAX_ENTRIES;
  const terms = [...new Set([...greedy, ...kept.map(({ term }) => term)])];
  const cover = solveCovering(
    {
      rowCount: examples.ones.length,
      columns: terms.map((term) => listBits(ones.inside(literalsOf(term)))),
      costs: terms.map(literalCount),
      fewestFirst: true,
    },
    { initial: range(greedy.length), firstAnswer: !exact },
    budget,
  );
  return {
    terms: cover.columns.map((column) => terms[column]).sort(compareCubes),
    status: exact ? cover.status : 'best-found',
    lowerBound: exact ? cover.lowerBound : 1,
  };
}
