import { type Bits, countBits, hasBit, listBits, popcount } from '../../core/bits';
import type { Budget } from '../../core/budget';
import type { Random } from '../../core/random';

const STALLED_PIVOTS_PER_VECTOR = 16;

/**
 * A vector with few ones among `start` XOR the span of `basis`, by information-set decoding. Each
 * basis vector owns a position, at which every other vector is kept 0; one of those positions moves
 * at each step. The basis must be independent, and is overwritten.
 */
export function lightInCoset(start: Bits, basis: Bits[], random: Random, budget: Budget): Bits {
  const current = start.slice();
  const all = [...basis, current];
  let best = start;
  let lightest = countBits(start);
  const patience = STALLED_PIVOTS_PER_VECTOR * basis.length;
  for (let step = 0, lastGain = 0; step - lastGain < patience && !budget.expired(); step++) {
    const owner = basis[step % basis.length];
    const positions = listBits(owner);
    const position = positions[random.below(positions.length)];
    for (const vector of all) {
      if (vector === owner || !hasBit(vector, position)) continue;
      for (let w = 0; w < vector.length; w++) vector[w] ^= owner[w];
    }
    for (const vector of basis) {
      let weight = 0;
      for (let w = 0; w < vector.length; w++) weight += popcount(current[w] ^ vector[w]);
      if (weight >= lightest) continue;
      best = current.map((word, w) => word ^ vector[w]);
      [lightest, lastGain] = [weight, step];
    }
    const weight = countBits(current);
    if (weight < lightest) [best, lightest, lastGain] = [current.slice(), weight, step];
  }
  return best;
}
