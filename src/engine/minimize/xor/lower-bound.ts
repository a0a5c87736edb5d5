import {
  type Bits,
  countBits,
  hasBit,
  isEmpty,
  popcount,
  unionBits,
  wordMask,
} from '../../core/bits';
import { echelonBasis } from '../../core/gf2';
import { createRandom } from '../../core/random';
import type { TruthTable } from '../../core/truth-table';
import { CATALOGUE_INPUTS, catalogueTerms, exactEsop, MAX_EXACT_INPUTS } from './exact-esop';

/** Above this many inputs, the bound follows one cofactor and not all three. */
const MAX_BRANCHING_INPUTS = 11;
/** The most don't-cares whose values are all looked up in the catalogue. */
const MAX_TRIED_DONT_CARES = 6;
/** As many as one vector of `echelonBasis` holds. */
const SAMPLED_ROWS = 31;

/**
 * No ESOP of the table has fewer terms. A term of f appears in exactly two of f0, f1 and f0 ^ f1,
 * so f needs half as many as those three together, and as many as any one of them.
 */
export function esopLowerBound(table: TruthTable): number {
  const { n, on, dc } = table;
  return n <= MAX_EXACT_INPUTS ? exactEsop(table).length : tableBound(n, on, dc);
}

/**
 * No shared ESOP has fewer terms than the outputs' rank over GF(2), as the terms span them. The
 * rank is taken on a sample of the rows that every output specifies.
 */
export function rankBound(tables: readonly TruthTable[]): number {
  const random = createRandom(1);
  const size = 2 ** tables[0].n;
  const rows = Array.from({ length: Math.min(size, SAMPLED_ROWS) }, (_, row) =>
    size <= SAMPLED_ROWS ? row : random.below(size),
  ).filter((row) => !tables.some(({ dc }) => hasBit(dc, row)));
  const sampleOf = ({ on }: TruthTable): number =>
    rows.reduce((vector, row) => 2 * vector + (hasBit(on, row) ? 1 : 0), 0);
  return echelonBasis(tables.map(sampleOf)).length;
}

function combine(low: number, high: number, difference: number): number {
  return Math.max(low, high, difference, Math.ceil((low + high + difference) / 2));
}

function tableBound(n: number, on: Bits, dc: Bits): number {
  if (n === 5) return wordBound(n, on[0], dc[0]);
  if (isEmpty(on)) return 0;
  const [low, high, difference] = cofactorsOf(on);
  const [lowFree, highFree] = cofactorsOf(dc);
  const eitherFree = unionBits(lowFree, highFree);
  const parts = [
    [low, lowFree],
    [high, highFree],
    [difference.map((word, i) => word & ~eitherFree[i]), eitherFree],
  ];
  if (n > MAX_BRANCHING_INPUTS) {
    const mixes = parts.map(([ones, free]) => mixOf(n - 1, ones, free));
    const [ones, free] = parts[mixes.indexOf(Math.max(...mixes))];
    return tableBound(n - 1, ones, free);
  }
  const bounds = parts.map(([ones, free]) => tableBound(n - 1, ones, free));
  return combine(bounds[0], bounds[1], bounds[2]);
}

/** For a table of over five inputs: f0, f1 and f0 ^ f1 of its first input, as on a lattice axis. */
function cofactorsOf(bits: Bits): [Bits, Bits, Bits] {
  const half = bits.length / 2;
  const low = bits.slice(0, half);
  const high = bits.slice(half);
  const difference = new Uint32Array(half);
  for (let i = 0; i < half; i++) difference[i] = low[i] ^ high[i];
  return [low, high, difference];
}

/** Greatest for a table with many ones and many zeros, and 0 only for one with no ones. */
function mixOf(n: number, on: Bits, dc: Bits): number {
  const ones = countBits(on);
  return ones * (2 ** n - ones - countBits(dc) + 1);
}

function wordBound(n: number, on: number, dc: number): number {
  if (on === 0) return 0;
  if (n === 0) return 1;
  if (n === CATALOGUE_INPUTS && popcount(dc) <= MAX_TRIED_DONT_CARES) {
    let least = catalogueTerms(on);
    for (let chosen = dc; chosen !== 0; chosen = (chosen - 1) & dc) {
      least = Math.min(least, catalogueTerms(on | chosen));
    }
    return least;
  }
  const [mask, half] = [wordMask(n - 1), 1 << (n - 1)];
  const [low, high, lowFree, highFree] = [on & mask, on >>> half, dc & mask, dc >>> half];
  return combine(
    wordBound(n - 1, low, lowFree),
    wordBound(n - 1, high, highFree),
    wordBound(n - 1, (low ^ high) & ~(lowFree | highFree), lowFree | highFree),
  );
}
