import { addAtMost } from '../../../solvers/sat/encode';
import { SatSolver } from '../../../solvers/sat/solver';
import { no, type Obstacle } from '../certificate';
import { fillFrom, inputsAt, range } from '../points';
import type { Subject } from '../subject/subject';
import { type DnfFinding, dnfFinding } from './dnf-classes';
import { coverByRule, zerosBeside } from './terms';

/** Each input and its complement share `units` of cost, and a term may cost `capacity`. */
const SHARING = {
  unate: { units: 1, capacity: 0 },
  renamableHorn: { units: 1, capacity: 1 },
  qHorn: { units: 2, capacity: 2 },
};

/** Shrinks a set of assumptions that fail together until each is needed. */
function minimalCore(solver: SatSolver, { budget }: Subject): number[] {
  let core = solver.core;
  for (const guard of [...core]) {
    if (
      core.includes(guard) &&
      solver.solve(
        core.filter((other) => other !== guard),
        budget,
      ) === false
    )
      core = solver.core;
  }
  return core.sort((a, b) => a - b);
}

/**
 * The classes that ask for a way to share cost between each input and its complement. The SAT
 * solver proposes one, and each obstacle to it becomes a constraint on the next proposal.
 */
export function findRenaming(subject: Subject, id: keyof typeof SHARING): DnfFinding {
  const { units, capacity } = SHARING[id];
  const solver = new SatSolver();
  /** For each input and unit of cost: true puts it on the input, false on its complement. */
  const places = range(subject.n).map(() => range(units).map(() => solver.newVariable()));
  const obstacles = new Map<number, Obstacle>();

  /** While the guard holds, some literals of the cube shut out every zero, within the capacity. */
  function constrain({ one, zeros }: Obstacle, guard: number): void {
    const useful = inputsAt(one).filter((i) => zeros.some((zero) => zero[i] !== one[i]));
    const chosen = useful.map(() => solver.newVariable());
    for (const zero of zeros)
      solver.addClause([-guard, ...chosen.filter((_, k) => zero[useful[k]] !== one[useful[k]])]);
    const paid = useful.flatMap((input, k) =>
      places[input].map((place) => {
        const unit = solver.newVariable();
        solver.addClause([-chosen[k], one[input] === '1' ? -place : place, unit]);
        return unit;
      }),
    );
    addAtMost(solver, paid, capacity);
  }

  /** The form of an obstacle that rules out the most, and is the easiest to read. */
  function sharpen({ one, zeros }: Obstacle): Obstacle {
    if (capacity === 0) return { one: fillFrom(one, zeros[0]), zeros };
    return { one, zeros: subject.total ? zerosBeside(subject, one, inputsAt(one)) : zeros };
  }

  while (solver.decide([...obstacles.keys()], subject.budget)) {
    const shares = places.map((list) => list.filter((place) => solver.value(place)).length);
    const cost = (input: number, digit: string): number =>
      digit === '1' ? shares[input] : units - shares[input];
    const result = coverByRule(subject, { cost, capacity });
    if ('cover' in result) {
      const extra =
        id === 'qHorn'
          ? { alpha: shares.map((share) => share / units) }
          : { switched: range(subject.n).filter((i) => shares[i] === 1) };
      return dnfFinding(subject, result.cover, extra);
    }
    const [guard, obstacle] = [solver.newVariable(), sharpen(result.obstacle)];
    obstacles.set(guard, obstacle);
    constrain(obstacle, guard);
  }
  return no({
    kind: 'obstacles',
    obstacles: minimalCore(solver, subject).map((guard) => obstacles.get(guard)!),
  });
}
