import { BIT_PATTERNS, type Bits, listBits } from '../../core/bits';
import type { Cube } from '../../core/cube';
import type { TruthTable } from '../../core/truth-table';
import { type Bases, BASIS_LITERALS, type Point, SUB_GRID_DIGITS } from './lattice';

/**
 * A fixed-basis (Kronecker) expansion. In the number of a coefficient, each input's bit picks the
 * first or the second function of its basis: (1, x), (1, x') or (x', x).
 */
export interface Expansion {
  readonly bases: Bases;
  readonly coefficients: Bits;
}

export const POSITIVE_DAVIO = 0;
export const NEGATIVE_DAVIO = 1;
export const SHANNON = 2;

/** The truth table is the expansion that has Shannon's basis for every input. */
export function mintermExpansion({ n, on }: TruthTable): Expansion {
  return { bases: String(SHANNON).repeat(n), coefficients: on };
}

/** The bits of a row number whose inputs have this basis. */
export function basisMask(bases: Bases, basis: number): number {
  return [...bases].reduce((mask, own) => 2 * mask + (+own === basis ? 1 : 0), 0);
}

/** The same function in other bases, by one pass for each input whose basis differs. */
export function transformExpansion(from: Expansion, bases: Bases): Expansion {
  const coefficients = from.coefficients.slice();
  for (let input = 0, bit = bases.length - 1; bit >= 0; input++, bit--) {
    changeBasis(coefficients, bit, +from.bases[input], +bases[input]);
  }
  return { bases, coefficients };
}

/** Changes, in place, the basis of the input that has this bit of a row number. */
export function changeBasis(coefficients: Bits, bit: number, from: number, to: number): void {
  if (from === to) return;
  // Each of the other bases is one XOR away from positive Davio, and that XOR undoes itself.
  if (from !== POSITIVE_DAVIO) addHalf(coefficients, bit, from === SHANNON);
  if (to !== POSITIVE_DAVIO) addHalf(coefficients, bit, to === SHANNON);
}

/** XORs the half in which `bit` is 0 into the other half if `upwards`, and else the reverse. */
function addHalf(words: Bits, bit: number, upwards: boolean): void {
  if (bit < 5) {
    const shift = 1 << bit;
    const high = BIT_PATTERNS[bit] | 0;
    if (upwards) for (let i = 0; i < words.length; i++) words[i] ^= (words[i] << shift) & high;
    else for (let i = 0; i < words.length; i++) words[i] ^= (words[i] & high) >>> shift;
    return;
  }
  const step = 1 << (bit - 5);
  for (let block = upwards ? step : 0; block < words.length; block += 2 * step) {
    for (let i = block; i < block + step; i++) words[i] ^= words[i ^ step];
  }
}

/** The products whose coefficient is 1, in the order of the coefficients. */
export function termsOf(expansion: Expansion): Cube[] {
  return spell(expansion, BASIS_LITERALS);
}

/** The lattice point of each of those products. */
export function pointsOf(expansion: Expansion): Point[] {
  return spell(expansion, SUB_GRID_DIGITS);
}

function spell({ bases, coefficients }: Expansion, alphabets: readonly string[]): string[] {
  const n = bases.length;
  const pairs = Array.from(bases, (basis) => alphabets[+basis]);
  const letters = new Array<number>(n);
  return listBits(coefficients).map((row) => {
    for (let i = 0; i < n; i++) letters[i] = pairs[i].charCodeAt((row >>> (n - 1 - i)) & 1);
    return String.fromCharCode(...letters);
  });
}
