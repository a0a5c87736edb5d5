/** A set of the 2^n rows: row r is bit r % 32 of word r / 32. Bits past the last row are 0. */
export type Bits = Uint32Array;

/** Word i has the bits whose position has bit i set. */
export const BIT_PATTERNS: readonly number[] = [
  0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000,
];

export function createBits(n: number): Bits {
  return new Uint32Array(n <= 5 ? 1 : 1 << (n - 5));
}

/** The bits of a word that are rows of an n-input table. */
export function wordMask(n: number): number {
  return n >= 5 ? 0xffffffff : 2 ** (1 << n) - 1;
}

export function hasBit(bits: Bits, row: number): boolean {
  return ((bits[row >>> 5] >>> (row & 31)) & 1) === 1;
}

export function setBit(bits: Bits, row: number): void {
  bits[row >>> 5] |= 1 << (row & 31);
}

export function clearBit(bits: Bits, row: number): void {
  bits[row >>> 5] &= ~(1 << (row & 31));
}

export function popcount(word: number): number {
  let sums = word - ((word >>> 1) & 0x55555555);
  sums = (sums & 0x33333333) + ((sums >>> 2) & 0x33333333);
  return Math.imul((sums + (sums >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The position of the lowest set bit of a non-zero word. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

export function countBits(bits: Bits): number {
  let count = 0;
  for (let i = 0; i < bits.length; i++) count += popcount(bits[i]);
  return count;
}

export function isEmpty(bits: Bits): boolean {
  return bits.every((word) => word === 0);
}

/** The set rows in ascending order, at most `limit` of them. */
export function listBits(bits: Bits, limit = Infinity): number[] {
  const rows: number[] = [];
  for (let i = 0; i < bits.length; i++) {
    for (let word = bits[i]; word !== 0; word &= word - 1) {
      if (rows.length >= limit) return rows;
      rows.push(i * 32 + lowestBit(word));
    }
  }
  return rows;
}

export function complementBits(bits: Bits, n: number): Bits {
  const mask = wordMask(n);
  return bits.map((word) => ~word & mask);
}

export function unionBits(a: Bits, b: Bits): Bits {
  return a.map((word, i) => word | b[i]);
}

/** The rows in which an input is 1. Input 0 is the most significant bit of a row. */
export function inputBits(n: number, input: number): Bits {
  const bit = n - 1 - input;
  const bits = createBits(n);
  if (bit < 5) return bits.fill(BIT_PATTERNS[bit] & wordMask(n));
  return bits.map((_, i) => ((i >>> (bit - 5)) & 1 ? 0xffffffff : 0));
}
