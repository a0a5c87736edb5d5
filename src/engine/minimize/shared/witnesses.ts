import type { Random } from '../../core/random';
import { contains } from '../cubes/cube-list';
import { type Cover, ESSENTIAL, indicesWhere } from './cover';
import { LonePoints } from './lone-points';
import type { Specification } from './specification';

/** A one of one output, as a cube, with the restrictions that no implicant through it can lose. */
interface Witness {
  point: Int32Array;
  pinned: Int32Array;
}

/** The witnesses in one cover. */
interface Hunt {
  terms: number;
  points: LonePoints;
  /** The cubes that are not essential and have no witness. */
  lacking: number[];
  /** By the cube that holds each. */
  witnesses: Map<number, Witness>;
}

/**
 * A lower bound that needs no primes: ones of which no implicant holds two. It looks for one in
 * each cube of a cover, and lets a new one replace a single old one that it clashes with.
 */
export class WitnessSearch {
  /** No cover has fewer terms. */
  bound = 0;
  private readonly spec: Specification;
  private readonly random: Random;
  private readonly joined: Int32Array;
  private hunt?: Hunt;

  constructor(spec: Specification, random: Random) {
    this.spec = spec;
    this.random = random;
    this.joined = new Int32Array(spec.words);
  }

  /**
   * Goes on until the bound meets the cover, or `patience` sweeps in a row find no more witnesses.
   * The cover must be irredundant, and is not to be changed.
   */
  search(cover: Cover, patience: number): void {
    const terms = cover.cubes.count;
    if (this.hunt?.terms !== terms) {
      const lacking = indicesWhere(cover, (state) => state !== ESSENTIAL);
      const points = new LonePoints(this.spec, cover);
      this.hunt = { terms, points, lacking, witnesses: new Map() };
    }
    for (let stale = 0; stale < patience && this.bound < terms;) {
      const before = this.bound;
      this.sweep(this.hunt);
      stale = this.bound > before ? 0 : stale + 1;
    }
  }

  /** One try for each cube that has no witness. */
  private sweep({ terms, points, lacking, witnesses }: Hunt): void {
    const { spec, random } = this;
    for (let place = lacking.length - 1; place >= 0; place--) {
      const index = lacking[place];
      const point = points.draw(index, random);
      if (!point) continue;
      const witness = { point, pinned: new Int32Array(spec.words) };
      spec.pin(point, witness.pinned);
      spec.meter.charge(10 * witnesses.size);
      const clashes: number[] = [];
      for (const [other, held] of witnesses) {
        if (this.clash(witness, held) && clashes.push(other) > 1) break;
      }
      if (clashes.length > 1) continue;
      witnesses.set(index, witness);
      for (const other of clashes) witnesses.delete(other);
      lacking.splice(place, 1, ...clashes);
      // An essential prime has a witness that clashes with no point of another cube's own.
      this.bound = Math.max(this.bound, terms - lacking.length);
    }
  }

  private clash(a: Witness, b: Witness): boolean {
    const { joined } = this;
    const words = joined.length;
    if (!contains(a.pinned, 0, b.point, 0, words) || !contains(b.pinned, 0, a.point, 0, words)) {
      return false;
    }
    for (let w = 0; w < words; w++) joined[w] = a.point[w] & b.point[w];
    return this.spec.allows(joined);
  }
}
