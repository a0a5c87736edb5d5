import type { Budget } from '../../core/budget';
import { compareCubes, type Cube } from '../../core/cube';
import { LimitError } from '../../core/errors';
import { counted } from '../../core/prose';

/** A product as its literals, ascending. Input i is the literal 2i + 1, and its complement 2i. */
export type Term = readonly number[];

const MAX_TERMS = 100_000;
const MAX_LITERALS = 4_000_000;
/** Of a cover written as cubes, which take a digit for every input. */
const MAX_DIGITS = 2 ** 23;
const STEPS_PER_CLOCK_READ = 64;

function termOf(cube: Cube): Term {
  const term: number[] = [];
  for (let input = 0; input < cube.length; input++) {
    if (cube[input] !== '-') term.push(2 * input + Number(cube[input]));
  }
  return term;
}

export function termsOf(cover: readonly Cube[], budget: Budget): Term[] {
  const allowance = new Allowance('Reading the terms', budget);
  return cover.map((cube) => {
    allowance.step();
    return termOf(cube);
  });
}

export function cubeOf(n: number, term: Term): Cube {
  const digits = new Array<string>(n).fill('-');
  for (const literal of term) digits[literal >> 1] = literal & 1 ? '1' : '0';
  return digits.join('');
}

export function coverOf(n: number, terms: readonly Term[]): Cube[] {
  if (terms.length * n > MAX_DIGITS) {
    const most = Math.floor(MAX_DIGITS / n).toLocaleString('en');
    throw new LimitError(
      `The answer has ${counted(terms.length, 'term')}; with ${counted(n, 'input')}, at most ${most} can be listed.`,
    );
  }
  return terms.map((term) => cubeOf(n, term)).sort(compareCubes);
}

/** The product of two terms without the input `omitted`; null if they clash in any other. */
export function conjoin(left: Term, right: Term, omitted = -1): Term | null {
  const product: number[] = [];
  for (let i = 0, j = 0; i < left.length || j < right.length;) {
    const fromLeft = j === right.length || (i < left.length && left[i] < right[j]);
    const literal = fromLeft ? left[i++] : right[j++];
    const last = product.at(-1);
    if (literal >> 1 === omitted || literal === last) continue;
    if ((literal ^ 1) === last) return null;
    product.push(literal);
  }
  return product;
}

/** Keeps a procedure whose terms may multiply within its time and memory. */
export class Allowance {
  private steps = 0;
  private terms = 0;
  private literals = 0;
  private readonly task: string;
  private readonly budget: Budget;

  constructor(task: string, budget: Budget) {
    this.task = task;
    this.budget = budget;
  }

  step(): void {
    if (++this.steps % STEPS_PER_CLOCK_READ === 0) this.budget.check(this.task);
  }

  hold(term: Term): void {
    this.literals += term.length;
    if (++this.terms <= MAX_TERMS && this.literals <= MAX_LITERALS) return;
    throw new LimitError(
      `${this.task} needs more than ${MAX_TERMS.toLocaleString('en')} terms or ${MAX_LITERALS.toLocaleString('en')} literals, the most that it may hold.`,
    );
  }
}

/** A trie of terms, which finds whether one of them has only literals of a given term. */
export class Absorbers {
  private readonly literal = [-1];
  private readonly child = [0];
  private readonly sibling = [0];
  private readonly ends = [false];
  private readonly present: Uint8Array;

  constructor(n: number) {
    this.present = new Uint8Array(2 * n);
  }

  add(term: Term): void {
    let node = 0;
    for (const literal of term) {
      let next = this.child[node];
      while (next !== 0 && this.literal[next] !== literal) next = this.sibling[next];
      if (next === 0) {
        next = this.literal.push(literal) - 1;
        this.sibling.push(this.child[node]);
        this.child.push(0);
        this.ends.push(false);
        this.child[node] = next;
      }
      node = next;
    }
    this.ends[node] = true;
  }

  absorb(term: Term): boolean {
    for (const literal of term) this.present[literal] = 1;
    const found = this.reachesEnd(0);
    for (const literal of term) this.present[literal] = 0;
    return found;
  }

  private reachesEnd(node: number): boolean {
    if (this.ends[node]) return true;
    for (let next = this.child[node]; next !== 0; next = this.sibling[next]) {
      if (this.present[this.literal[next]] && this.reachesEnd(next)) return true;
    }
    return false;
  }
}

/** The terms that no other absorbs, each once, shortest first. */
export function withoutAbsorbed(n: number, terms: readonly Term[], allowance: Allowance): Term[] {
  const kept = new Absorbers(n);
  return terms
    .toSorted((a, b) => a.length - b.length)
    .filter((term) => {
      allowance.step();
      if (kept.absorb(term)) return false;
      kept.add(term);
      return true;
    });
}
