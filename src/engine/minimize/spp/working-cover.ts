import { listBits } from '../../core/bits';
import type { TruthTable } from '../../core/truth-table';
import type { Price, Term } from './measure';
import { pointsOf } from './pseudocube';

/** A set of terms that knows which ones are uncovered, and which terms are redundant. */
export class WorkingCover implements Price {
  cost = 0;
  literals = 0;
  readonly terms: Term[] = [];
  /** 1 at each uncovered one. */
  readonly wanted: Uint8Array;
  /** The same points, in no order. */
  readonly uncovered: number[];
  private readonly placeInUncovered: Int32Array;
  /** The terms on each one; -1 at other points. */
  private readonly counts: Int32Array;
  /** The XOR of the slots of the terms on each one: the slot itself when there is one term. */
  private readonly owners: Int32Array;
  private readonly entries = new Map<Term, Entry>();
  private readonly slots: Entry[] = [];
  private readonly freeSlots: number[] = [];
  /** Terms that have at some time been left with no point of their own. */
  private suspects: Term[] = [];

  constructor({ n, on }: TruthTable) {
    this.uncovered = listBits(on);
    this.wanted = new Uint8Array(1 << n);
    this.placeInUncovered = new Int32Array(1 << n);
    this.counts = new Int32Array(1 << n).fill(-1);
    this.owners = new Int32Array(1 << n);
    this.uncovered.forEach((point, place) => {
      this.wanted[point] = 1;
      this.placeInUncovered[point] = place;
      this.counts[point] = 0;
    });
  }

  add(term: Term): void {
    const { counts, owners, uncovered, placeInUncovered } = this;
    const slot = this.freeSlots.pop() ?? this.slots.length;
    const ones = pointsOf(term).filter((point) => counts[point] >= 0);
    const entry = { term, slot, ones, own: 0, place: this.terms.push(term) - 1 };
    this.entries.set(term, (this.slots[slot] = entry));
    for (const point of ones) {
      if (++counts[point] === 1) {
        entry.own++;
        this.wanted[point] = 0;
        const last = uncovered[uncovered.length - 1];
        uncovered[(placeInUncovered[last] = placeInUncovered[point])] = last;
        uncovered.pop();
      } else if (counts[point] === 2) {
        const other = this.slots[owners[point]];
        if (--other.own === 0) this.suspects.push(other.term);
      }
      owners[point] ^= slot;
    }
    if (entry.own === 0) this.suspects.push(term);
    this.cost += term.cost;
    this.literals += term.literals;
  }

  remove(term: Term): void {
    const { counts, owners, terms } = this;
    const { slot, ones, place } = this.entries.get(term)!;
    for (const point of ones) {
      owners[point] ^= slot;
      if (--counts[point] === 1) this.slots[owners[point]].own++;
      else if (counts[point] === 0) {
        this.wanted[point] = 1;
        this.placeInUncovered[point] = this.uncovered.push(point) - 1;
      }
    }
    const last = terms[terms.length - 1];
    terms[(this.entries.get(last)!.place = place)] = last;
    terms.pop();
    this.entries.delete(term);
    this.freeSlots.push(slot);
    this.cost -= term.cost;
    this.literals -= term.literals;
  }

  /** Removes redundant terms, dearest first, and returns them. */
  prune(): Term[] {
    const suspects = this.suspects.sort((a, b) => b.literals - a.literals);
    this.suspects = [];
    return suspects.filter((term) => {
      const redundant = this.entries.get(term)?.own === 0;
      if (redundant) this.remove(term);
      return redundant;
    });
  }

  /** The term that alone covers a point, if there is one. */
  ownerOf(point: number): Term | undefined {
    return this.counts[point] === 1 ? this.slots[this.owners[point]].term : undefined;
  }

  /** How many points a term alone covers. */
  ownPoints(term: Term): number {
    return this.entries.get(term)!.own;
  }
}

interface Entry {
  term: Term;
  slot: number;
  /** Its index in `terms`. */
  place: number;
  ones: number[];
  /** How many of its ones no other term covers. */
  own: number;
}
