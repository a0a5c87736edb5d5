import { type Bits, countBits, hasBit, listBits, lowestBit } from '../../core/bits';
import type { FaultClass } from './collapse';

/** A class that more patterns detect is soon caught, so it is not filed under each of them. */
const RARE = 32;

/**
 * Orders the patterns so that each catches the most faults that those before it leave, and gives
 * the faults caught up to each. A pattern that adds none is dropped.
 */
export function orderByGain(
  patternCount: number,
  classes: readonly FaultClass[],
  detections: readonly Bits[],
): { order: number[]; coverage: number[] } {
  const gains = new Int32Array(patternCount);
  const credit = (i: number, sign: number): void => {
    const [bits, amount] = [detections[i], sign * classes[i].faults.length];
    for (let w = 0; w < bits.length; w++) {
      for (let word = bits[w] | 0; word !== 0; word &= word - 1)
        gains[32 * w + lowestBit(word)] += amount;
    }
  };
  const rare = Array.from(gains, (): number[] => []);
  let common: number[] = [];
  detections.forEach((bits, i) => {
    credit(i, 1);
    if (countBits(bits) > RARE) common.push(i);
    else for (const pattern of listBits(bits)) rare[pattern].push(i);
  });

  const caught = new Uint8Array(classes.length);
  const order: number[] = [];
  const coverage: number[] = [];
  while (order.length < patternCount) {
    let [best, most] = [0, 0];
    for (let pattern = 0; pattern < patternCount; pattern++) {
      if (gains[pattern] > most) [best, most] = [pattern, gains[pattern]];
    }
    if (most === 0) break;
    order.push(best);
    coverage.push((coverage.at(-1) ?? 0) + most);
    const hit = common.filter((i) => hasBit(detections[i], best));
    for (const i of rare[best].concat(hit)) {
      if (!caught[i]) credit(i, -1);
      caught[i] = 1;
    }
    if (hit.length > 0) common = common.filter((i) => !caught[i]);
  }
  return { order, coverage };
}
