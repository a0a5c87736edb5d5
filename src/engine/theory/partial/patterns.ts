import { type Bits, countBits, isEmpty } from '../../core/bits';
import type { Budget } from '../../core/budget';
import { compareCubes, type Cube } from '../../core/cube';
import { Columns, cubeOf, intersect, type Literal } from './columns';
import type { Examples } from './examples';

export interface Pattern {
  term: Cube;
  /** The ones that it meets. */
  coverage: number;
}

export interface PrimePatterns {
  /** Greatest coverage first. */
  patterns: Pattern[];
  /** Every prime pattern with up to this many literals is listed; Infinity if all of them are. */
  completeTo: number;
}

export interface PatternLimits {
  /** The most literals. A short search goes further, until there is a pattern. */
  degree: number;
  /** Word operations, so that a search that is cut short still repeats. */
  work: number;
}

/** The work of a search that is not asked for outright. */
export const SHORT_SEARCH = 1e8;
const MAX_PATTERNS = 20_000;
/** What a node of the search costs besides its words. */
const NODE_WORK = 8;

function sameBits(first: Bits, second: Bits): boolean {
  for (let i = 0; i < first.length; i++) if (first[i] !== second[i]) return false;
  return true;
}

function disjoint(first: Bits, second: Bits): boolean {
  for (let i = 0; i < first.length; i++) if (first[i] & second[i]) return false;
  return true;
}

/**
 * The terms that meet a one and no zero, and meet a zero once any literal is dropped (Crama and
 * Hammer, section 12.2.3), by a depth-first search for each number of literals in turn.
 */
export function primePatterns(
  examples: Examples,
  limits: PatternLimits,
  budget: Budget,
): PrimePatterns {
  const { n } = examples;
  if (examples.ones.length === 0) return { patterns: [], completeTo: Infinity };
  if (examples.zeros.length === 0) {
    const everywhere = { term: cubeOf(n, []), coverage: examples.ones.length };
    return { patterns: [everywhere], completeTo: Infinity };
  }
  const [ones, zeros] = [new Columns(n, examples.ones), new Columns(n, examples.zeros)];
  const patterns: Pattern[] = [];
  const term: Literal[] = [];
  /** The examples that each prefix of the term meets. */
  const met = [{ ones: ones.all, zeros: zeros.all }];
  let work = 0;
  let unfinished = true;

  const isPrime = (): boolean =>
    term.every((_, place) => !isEmpty(zeros.meeting(term.toSpliced(place, 1))));

  /** False if the search must stop. */
  function extend(first: Literal, degree: number): boolean {
    work += (2 * n - first) * (NODE_WORK + ones.all.length + zeros.all.length);
    const allowed = degree > limits.degree ? SHORT_SEARCH : limits.work;
    if (work > allowed || patterns.length >= MAX_PATTERNS || budget.expired()) return false;
    const [before, after] = [met[term.length], met[term.length + 1]];
    const last = term.length + 1 === degree;
    for (let literal = first; literal < 2 * n; literal++) {
      const pure = disjoint(before.zeros, zeros.allowing[literal]);
      if (pure ? !last : last && unfinished) continue;
      if (!intersect(after.ones, before.ones, ones.allowing[literal])) continue;
      intersect(after.zeros, before.zeros, zeros.allowing[literal]);
      if (sameBits(before.zeros, after.zeros)) continue;
      term.push(literal);
      if (pure) {
        if (isPrime()) patterns.push({ term: cubeOf(n, term), coverage: countBits(after.ones) });
      } else if (last) unfinished = true;
      else if (!extend((literal | 1) + 1, degree)) return false;
      term.pop();
    }
    return true;
  }

  let completeTo = 0;
  while (completeTo < limits.degree || (patterns.length === 0 && completeTo < n)) {
    met.push({ ones: ones.all.slice(), zeros: zeros.all.slice() });
    unfinished = false;
    if (!extend(0, completeTo + 1)) break;
    completeTo = unfinished && completeTo + 1 < n ? completeTo + 1 : Infinity;
  }
  patterns.sort((a, b) => b.coverage - a.coverage || compareCubes(a.term, b.term));
  return { patterns, completeTo };
}
