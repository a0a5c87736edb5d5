import { hasBit, listBits, unionBits } from '../../core/bits';
import type { Budget } from '../../core/budget';
import { type Basis, extendBasis, pivotOf, reduceVector } from '../../core/gf2';
import type { TruthTable } from '../../core/truth-table';
import { costOfClass, type Measure, primesSuffice } from './measure';

/** With more members than this, the pairs of the first class would not fit in memory. */
const MAX_MEMBERS = 4096;
const WORK_BETWEEN_CLOCK_READS = 10_000;

export interface Enumeration {
  table: TruthTable;
  measure: Measure;
  /** Directions that every pseudocube must hold: none, or autosymmetries of the table. */
  root: Basis;
}

/** Why an enumeration ended. More time will not help one that is `too-large`. */
export type Outcome = 'complete' | 'too-large' | 'out-of-time';

/**
 * Visits each pseudocube that holds a one and no zero, unless one of twice its size holds it at no
 * greater cost: Algorithms 3 and 4 of Luccio and Pagli (1999). `visit` returns false to give up.
 *
 * The walk is depth first over classes, so only members of one class are ever joined, and their
 * unions are sorted into classes by hashing the difference. A class is reached once only, from the
 * class without its leading basis vector.
 */
export function forEachUndominated(
  { table, measure, root }: Enumeration,
  budget: Budget,
  visit: (origin: number, basis: Basis, cost: number) => boolean,
): Outcome {
  const { n, on, dc } = table;
  let outcome: Outcome = 'complete';
  let untilClock = WORK_BETWEEN_CLOCK_READS;
  const spend = (work: number): boolean => {
    if ((untilClock -= work) < 0) {
      untilClock = WORK_BETWEEN_CLOCK_READS;
      if (budget.expired()) outcome = 'out-of-time';
    }
    return outcome === 'complete';
  };

  // The cost of the current class with one more direction, valid where the stamp is that class's.
  const joinedCost = new Float32Array(1 << n);
  const stamps = new Int32Array(1 << n);
  let stamp = 0;

  function isDominated(member: number, members: number[], basis: Basis, cost: number): boolean {
    if (primesSuffice(measure)) return members.length > 1;
    for (const other of members) {
      const direction = (member ^ other) >>> 1;
      if (direction === 0) continue;
      if (stamps[direction] !== stamp) {
        stamps[direction] = stamp;
        joinedCost[direction] = costOfClass(measure, n, extendBasis(basis, direction));
        untilClock -= 10;
      }
      if (joinedCost[direction] <= cost) return true;
    }
    return false;
  }

  /** A member is twice its origin, plus 1 if it holds a one. They ascend. */
  function walk(basis: Basis, members: number[], leastDirection: number, used: number): void {
    const cost = costOfClass(measure, n, basis);
    stamp++;
    for (const member of members) {
      if (!spend(members.length + 10)) return;
      if ((member & 1) === 0 || isDominated(member, members, basis, cost)) continue;
      if (!visit(member >>> 1, basis, cost)) outcome = 'too-large';
    }
    if ((members[0] ^ members[members.length - 1]) >>> 1 < leastDirection) return;

    const classes = new Map<number, number[]>();
    for (let i = 0; i < members.length && spend(members.length); i++) {
      for (let j = members.length - 1; j > i; j--) {
        const direction = (members[i] ^ members[j]) >>> 1;
        if (direction < leastDirection) break;
        if (measure.twoSpp && direction & used) continue;
        const union = members[i] | (members[j] & 1);
        const unions = classes.get(direction);
        if (unions) unions.push(union);
        else classes.set(direction, [union]);
      }
    }
    for (const [direction, unions] of classes) {
      if (!spend(1)) return;
      if (!unions.some((union) => union & 1)) continue;
      walk(extendBasis(basis, direction), unions, 2 * pivotOf(direction), used | direction);
    }
  }

  const origins = listBits(unionBits(on, dc)).filter((row) => reduceVector(root, row) === row);
  if (origins.length > MAX_MEMBERS) return 'too-large';
  walk(
    root,
    origins.map((row) => 2 * row + Number(hasBit(on, row))),
    1,
    0,
  );
  return outcome;
}
