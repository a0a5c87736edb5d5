import { BIT_PATTERNS, type Bits, lowestBit, wordMask } from '../../core/bits';
import type { Random } from '../../core/random';
import type { TruthTable } from '../../core/truth-table';
import { codeAt, hasOutput, type Layout, NO_LITERAL, xorCode } from './packed-terms';
import type { TermStore } from './term-store';

/** How often a change is made that only widens the choice of later ones. */
const SIDESTEP_ODDS = 4;

/** The don't-cares of tabulated outputs. A term that lies wholly on them can be XORed in or out. */
export class DontCares {
  private readonly layout: Layout;
  private readonly rows: Bits[];
  private readonly term: Int32Array;

  constructor(layout: Layout, tables: readonly TruthTable[]) {
    this.layout = layout;
    this.rows = tables.map(({ dc }) => dc);
    this.term = new Int32Array(layout.stride);
  }

  /** Whether every row of the term is a don't-care of each of its outputs. */
  hold(term: Int32Array): boolean {
    const { inputs, inputWords, stride } = this.layout;
    let pattern = wordMask(inputs) | 0;
    let [first, free] = [0, 0];
    for (let input = 0, bit = inputs - 1; bit >= 0; input++, bit--) {
      const code = codeAt(term, input);
      if (bit < 5) {
        if (code !== NO_LITERAL) pattern &= code === 2 ? BIT_PATTERNS[bit] : ~BIT_PATTERNS[bit];
      } else if (code === NO_LITERAL) free |= 1 << (bit - 5);
      else if (code === 2) first |= 1 << (bit - 5);
    }
    for (let w = inputWords; w < stride; w++) {
      for (let outputs = term[w]; outputs !== 0; outputs &= outputs - 1) {
        const rows = this.rows[32 * (w - inputWords) + lowestBit(outputs)];
        let subset = 0;
        do {
          if ((pattern & ~rows[first | subset]) !== 0) return false;
          subset = (subset - free) & free;
        } while (subset !== 0);
      }
    }
    return true;
  }

  /** Changes one input or one output of a slot's term, if only don't-cares notice. */
  nudge(store: TermStore, slot: number, random: Random): void {
    const { term, layout } = this;
    store.read(slot, term);
    let simplifies: boolean;
    if (random.below(3) === 0) {
      const output = random.below(layout.outputs);
      simplifies = hasOutput(layout, term, output);
      term.fill(0, layout.inputWords);
      term[layout.inputWords + (output >>> 5)] = 1 << (output & 31);
    } else {
      const input = random.below(layout.inputs);
      simplifies = codeAt(term, input) !== NO_LITERAL;
      xorCode(term, input, simplifies ? NO_LITERAL : 1 + random.below(2));
    }
    // The term to add is a neighbour of the slot's, so it merges at once.
    if ((simplifies || random.below(SIDESTEP_ODDS) === 0) && this.hold(term)) store.toggle(term);
  }
}
