import type { Budget } from '../../core/budget';
import { type Random, shuffle } from '../../core/random';
import type { TestSpace } from './space';

/** The most faults that are compared in all pairs. */
const MAX_COMPARED = 1500;
const RESTARTS = 30;

/**
 * The size of a set of faults no two of which share a test: a lower bound on any test set. The
 * faults come most promising first. The search stops on reaching `goal`.
 */
export function countIndependent(
  space: TestSpace,
  faults: readonly number[],
  goal: number,
  random: Random,
  budget: Budget,
): number {
  const inOrder: number[] = [];
  for (const fault of faults) {
    if (inOrder.length >= goal || budget.expired()) return inOrder.length;
    if (!inOrder.some((other) => space.compatible(other, fault))) inOrder.push(fault);
  }

  const neighbours = compatibilityGraph(space, faults.slice(0, MAX_COMPARED), budget);
  let best = inOrder.length;
  for (let round = 0; round < RESTARTS && best < goal && !budget.expired(); round++) {
    best = Math.max(best, takeLeastCompatible(neighbours, random));
  }
  return best;
}

function compatibilityGraph(
  space: TestSpace,
  faults: readonly number[],
  budget: Budget,
): number[][] {
  const neighbours: number[][] = [];
  for (let i = 0; i < faults.length && !budget.expired(); i++) {
    neighbours.push([]);
    for (let j = 0; j < i; j++) {
      if (!space.compatible(faults[j], faults[i])) continue;
      neighbours[i].push(j);
      neighbours[j].push(i);
    }
  }
  return neighbours;
}

/** Takes the fault with fewest neighbours and drops those, until none is left. Counts the taken. */
function takeLeastCompatible(neighbours: readonly number[][], random: Random): number {
  const degree = neighbours.map((list) => list.length);
  const gone = new Uint8Array(neighbours.length);
  let size = 0;
  for (let left = shuffle([...neighbours.keys()], random); left.length > 0; size++) {
    const taken = left.reduce((a, b) => (degree[b] < degree[a] ? b : a));
    for (const fault of [taken, ...neighbours[taken]]) {
      if (gone[fault]) continue;
      gone[fault] = 1;
      for (const other of neighbours[fault]) degree[other]--;
    }
    left = left.filter((fault) => !gone[fault]);
  }
  return size;
}
