import { type Bits, hasBit } from '../../core/bits';
import type { Budget } from '../../core/budget';

export interface ShortestTest {
  /** The rows applied, ascending. With each row come all those below it. */
  rows: number[];
  lowerBound: number;
}

/**
 * The fewest patterns from which a coefficient that detects each fault can be worked out.
 * Coefficient I needs every row that is a subset of I, so this is the smallest downward-closed set
 * that meets each of `sets`. Branch and bound, from the valid answer `start`.
 */
export function shortestTest(
  n: number,
  sets: readonly Bits[],
  start: readonly number[],
  budget: Budget,
): ShortestTest {
  let best = [...start];
  const faults = new Map<string, number[]>();
  for (const set of sets) {
    if (budget.expired()) return { rows: best, lowerBound: Math.min(1, best.length) };
    const options = minimalMembers(n, set);
    faults.set(options.join(), options);
  }
  let stopped = false;

  /** `open` holds, for each fault not yet detected, the coefficients still allowed for it. */
  function branch(open: number[][], applied: Uint8Array, size: number): void {
    if (size >= best.length) return;
    if (open.length === 0) {
      best = [...applied.keys()].filter((row) => applied[row]);
      return;
    }
    if ((stopped ||= budget.expired())) return;
    const forced = open.filter((options) => options.length === 1).flat();
    if (forced.length > 0) return take(open, applied, size, forced);

    const missing = countMissing(n, applied);
    const ranked = rankByNeed(open, missing);
    if (size + bound(ranked, applied, best.length - size) >= best.length) return;
    let left = open;
    for (const option of ranked[0].toSorted((a, b) => missing[a] - missing[b])) {
      take(left, applied, size, [option]);
      // Every answer that holds this row has now been seen.
      left = left.map((options) => options.filter((other) => (other & option) !== option));
      if (stopped || left.some((options) => options.length === 0)) return;
    }
  }

  function take(open: number[][], before: Uint8Array, size: number, chosen: number[]): void {
    const applied = before.slice();
    const grown = chosen.reduce((sum, option) => sum + markBelow(applied, option), size);
    const rest = open.filter((options) => !options.some((option) => applied[option]));
    branch(rest, applied, grown);
  }

  const none = new Uint8Array(1 << n);
  const all = [...faults.values()];
  const first = bound(rankByNeed(all, countMissing(n, none)), none, best.length);
  branch(all, none, 0);
  return { rows: best, lowerBound: stopped ? first : best.length };
}

/** The members of a set of rows that have no other member below them. */
function minimalMembers(n: number, set: Bits): number[] {
  const reached = new Uint8Array(1 << n);
  const members: number[] = [];
  for (let row = 0; row < reached.length; row++) {
    for (let rest = row; rest !== 0 && !reached[row]; rest &= rest - 1) {
      reached[row] = reached[row ^ (rest & -rest)];
    }
    if (reached[row] || !hasBit(set, row)) continue;
    reached[row] = 1;
    members.push(row);
  }
  return members;
}

/** Adds a row and all below it to a downward-closed set, and counts the new ones. */
function markBelow(marks: Uint8Array, row: number): number {
  if (marks[row]) return 0;
  marks[row] = 1;
  let added = 1;
  for (let rest = row; rest !== 0; rest &= rest - 1)
    added += markBelow(marks, row ^ (rest & -rest));
  return added;
}

/** For each row, how many at or below it are not applied. */
function countMissing(n: number, applied: Uint8Array): Int32Array {
  const missing = new Int32Array(applied.length).map((_, row) => 1 - applied[row]);
  for (let bit = 1; bit < 1 << n; bit *= 2) {
    for (let row = bit; row < missing.length; row = (row + 1) | bit)
      missing[row] += missing[row ^ bit];
  }
  return missing;
}

/** The faults that need most new rows for the choice that they leave come first. */
function rankByNeed(open: number[][], missing: Int32Array): number[][] {
  const need = (options: number[]): number =>
    options.reduce((least, option) => Math.min(least, missing[option]), Infinity) / options.length;
  return open
    .map((options) => ({ options, need: need(options) }))
    .sort((a, b) => b.need - a.need)
    .map(({ options }) => options);
}

/** Each fault in turn pays for its cheapest coefficient, and then all its rows are free to others. */
function bound(open: number[][], applied: Uint8Array, enough: number): number {
  const free = applied.slice();
  let total = 0;
  for (const options of open) {
    if (total >= enough) break;
    if (options.some((option) => free[option])) continue;
    let cheapest = Infinity;
    for (const option of options) {
      let cost = 1 - free[0];
      for (let row = option; row !== 0 && cost < cheapest; row = (row - 1) & option)
        cost += 1 - free[row];
      cheapest = Math.min(cheapest, cost);
    }
    total += cheapest;
    for (const option of options) markBelow(free, option);
  }
  return total;
}
