import { popcount } from '../../core/bits';
import type { Budget } from '../../core/budget';
import { createRandom } from '../../core/random';
import { differingInputs, type Layout, literalsAt } from './packed-terms';

export const NO_SLOT = -1;

/** Nearly every probe misses, so the table is kept sparse. */
const BUCKETS_PER_TERM = 32;
const MAX_BUCKET_BITS = 23;
const TERMS_BETWEEN_CLOCKS = 1024;

/**
 * An XOR of terms in which no two can merge. Terms are hashed on their inputs by a map that is
 * linear over GF(2), so the hashes of a term's neighbours are its own XOR a fixed list of probes.
 */
export class TermStore {
  /** Slot s starts at word s * stride. */
  readonly words: Int32Array;
  readonly live: Uint8Array;
  /** No slot from here on is live. */
  end = 0;
  count = 0;
  literals = 0;

  private readonly layout: Layout;
  private readonly byteHashes: Int32Array;
  private readonly probes: Int32Array;
  private readonly hashes: Int32Array;
  private readonly buckets: Int32Array;
  private readonly next: Int32Array;
  private readonly freed: number[] = [];

  constructor(layout: Layout, capacity: number) {
    this.layout = layout;
    this.words = new Int32Array(capacity * layout.stride);
    this.live = new Uint8Array(capacity);
    this.hashes = new Int32Array(capacity);
    this.next = new Int32Array(capacity);
    const bucketBits = Math.ceil(Math.log2(capacity * BUCKETS_PER_TERM));
    this.buckets = new Int32Array(1 << Math.min(bucketBits, MAX_BUCKET_BITS)).fill(NO_SLOT);

    const random = createRandom(1);
    this.byteHashes = new Int32Array(layout.inputWords * 4 * 256);
    for (let i = 0; i < this.byteHashes.length; i++) {
      const lowest = i & -i & 255;
      if ((i & 255) === lowest) this.byteHashes[i] = lowest && random.word();
      else this.byteHashes[i] = this.byteHashes[i ^ lowest] ^ this.byteHashes[(i & ~255) | lowest];
    }
    // The first probe, 0, finds the term with the same inputs.
    this.probes = new Int32Array(1 + 3 * layout.inputs);
    for (let input = 0, k = 1; input < layout.inputs; input++) {
      for (let code = 1; code <= 3; code++) {
        this.probes[k++] = this.byteHashes[(input >>> 2) * 256 + (code << (2 * (input & 3)))];
      }
    }
  }

  /** XORs a term in, merging for as long as it has a neighbour. Overwrites `term`. */
  toggle(term: Int32Array): void {
    const { words } = this;
    const { inputWords, stride } = this.layout;
    for (let slot; (slot = this.neighbourOf(term, NO_SLOT, NO_SLOT)) !== NO_SLOT;) {
      this.remove(slot);
      const at = slot * stride;
      let differing = 0;
      for (let w = 0; w < inputWords; w++) {
        const input = differingInputs(term[w], words[at + w]);
        term[w] ^= words[at + w] & (input | (input << 1));
        differing |= input;
      }
      if (differing !== 0) continue;
      let outputs = 0;
      for (let w = inputWords; w < stride; w++) outputs |= term[w] ^= words[at + w];
      if (outputs === 0) return;
    }
    this.insert(term);
  }

  /** The slot, other than the two given, of a term that differs from this in at most one part. */
  neighbourOf(term: Int32Array, except: number, alsoExcept: number): number {
    const { probes, buckets, hashes, next } = this;
    const own = this.hashOf(term);
    const mask = buckets.length - 1;
    for (let k = 0; k < probes.length; k++) {
      const hash = own ^ probes[k];
      for (let slot = buckets[hash & mask]; slot !== NO_SLOT; slot = next[slot]) {
        if (hashes[slot] !== hash || slot === except || slot === alsoExcept) continue;
        if (this.distance(term, slot, 1) <= 1) return slot;
      }
    }
    return NO_SLOT;
  }

  /** The number of parts in which a term differs from a slot's; not exact above `limit`. */
  distance(term: Int32Array, slot: number, limit: number): number {
    const { words } = this;
    const { inputWords, stride } = this.layout;
    const at = slot * stride;
    let distance = 0;
    for (let w = 0; w < inputWords; w++) {
      distance += popcount(differingInputs(term[w], words[at + w]));
      if (distance > limit) return distance;
    }
    for (let w = inputWords; w < stride; w++) if (term[w] !== words[at + w]) return distance + 1;
    return distance;
  }

  read(slot: number, into: Int32Array): void {
    for (let w = 0; w < into.length; w++) into[w] = this.words[slot * into.length + w];
  }

  /** The slot's words stay readable until the next term is added. */
  remove(slot: number): void {
    const { buckets, next } = this;
    const bucket = this.hashes[slot] & (buckets.length - 1);
    if (buckets[bucket] === slot) {
      buckets[bucket] = next[slot];
    } else {
      let before = buckets[bucket];
      while (next[before] !== slot) before = next[before];
      next[before] = next[slot];
    }
    this.live[slot] = 0;
    this.freed.push(slot);
    this.count--;
    this.literals -= literalsAt(this.layout, this.words, slot * this.layout.stride);
  }

  /** The live terms, end to end. */
  snapshot(): Int32Array {
    const { stride } = this.layout;
    const terms = new Int32Array(this.count * stride);
    for (let slot = 0, to = 0; slot < this.end; slot++) {
      if (!this.live[slot]) continue;
      for (let w = 0; w < stride; w++) terms[to++] = this.words[slot * stride + w];
    }
    return terms;
  }

  /** Replaces the content by the XOR of these terms. False, with a part loaded, if time runs out. */
  load(terms: Int32Array, budget: Budget): boolean {
    for (let slot = 0; slot < this.end; slot++) if (this.live[slot]) this.remove(slot);
    this.end = this.freed.length = 0;
    const term = new Int32Array(this.layout.stride);
    for (let at = 0, loaded = 1; at < terms.length; loaded++) {
      for (let w = 0; w < term.length; w++) term[w] = terms[at++];
      this.toggle(term);
      if (loaded % TERMS_BETWEEN_CLOCKS === 0 && budget.expired()) return false;
    }
    return true;
  }

  private insert(term: Int32Array): void {
    const slot = this.freed.pop() ?? this.end++;
    for (let w = 0; w < term.length; w++) this.words[slot * term.length + w] = term[w];
    const hash = (this.hashes[slot] = this.hashOf(term));
    const bucket = hash & (this.buckets.length - 1);
    this.next[slot] = this.buckets[bucket];
    this.buckets[bucket] = slot;
    this.live[slot] = 1;
    this.count++;
    this.literals += literalsAt(this.layout, term, 0);
  }

  private hashOf(term: Int32Array): number {
    const { byteHashes } = this;
    let hash = 0;
    for (let w = 0, first = 0; w < this.layout.inputWords; w++) {
      for (let shift = 0; shift < 32; shift += 8, first += 256) {
        hash ^= byteHashes[first + ((term[w] >>> shift) & 255)];
      }
    }
    return hash;
  }
}
