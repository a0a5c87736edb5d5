export interface Random {
  /** 32 random bits, unsigned. */
  word(): number;
  /** An integer from 0 to `bound` - 1. */
  below(bound: number): number;
  /** A number in [0, 1). */
  fraction(): number;
}

/** A seeded generator (a Weyl sequence through a 32-bit mixer), so that every search repeats. */
export function createRandom(seed: number): Random {
  let state = seed | 0;
  const word = (): number => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return (mixed ^ (mixed >>> 15)) >>> 0;
  };
  const fraction = (): number => word() / 2 ** 32;
  return { word, fraction, below: (bound) => Math.floor(fraction() * bound) };
}

/** Fisher-Yates, in place. */
export function shuffle<List extends { length: number; [index: number]: unknown }>(
  list: List,
  random: Random,
): List {
  for (let i = list.length - 1; i > 0; i--) {
    const j = random.below(i + 1);
    [list[i], list[j]] = [list[j], list[i]];
  }
  return list;
}
