import { hasBit, listBits } from '../../../core/bits';
import { rowsOfCube } from '../../../core/cube';
import type { BooleanFunction } from '../../../core/function';
import { tableFrom, type TruthTable } from '../../../core/truth-table';
import { SatSolver } from '../../../solvers/sat/solver';
import { cubesOf, type Finding, no, type Refutation, undecided } from '../certificate';
import { range } from '../points';
import { openSubject } from '../subject/open';
import type { Subject } from '../subject/subject';
import { tableSubject } from '../subject/table';

const MAX_INPUTS = 10;
const MAX_FILLINGS = 300;

/** The rows on whose values a refutation of a positive or Horn filling rests. */
function rowsBlamed(refutation: Refutation, { n, on }: TruthTable): number[] {
  if (refutation.kind !== 'unshellable') return cubesOf(refutation).flatMap(rowsOfCube);
  // Within the cube, the minimal ones and the maximal zeros fix a positive function.
  const free = rowsOfCube(refutation.within).at(-1)!;
  const steps = range(n)
    .map((bit) => 1 << bit)
    .filter((step) => step & free);
  return rowsOfCube(refutation.within).filter((row) =>
    steps.every((step) =>
      hasBit(on, row)
        ? !(row & step) || !hasBit(on, row ^ step)
        : row & step || hasBit(on, row ^ step),
    ),
  );
}

/**
 * An extension in a class for which only a recogniser of total functions is known. It tries the
 * `likely` extensions. Then the SAT solver proposes fillings, positive ones if so asked, and the
 * points that refute each are never again given those values together.
 */
export function searchFillings(
  subject: Subject,
  recognise: (filled: Subject) => Finding,
  likely: Iterable<BooleanFunction>,
  positive: boolean,
): Finding {
  const { n, table, budget } = subject;
  for (const fn of likely) {
    const finding = recognise(openSubject(fn, 0, budget));
    if (finding.holds) return finding;
  }
  if (!table || n > MAX_INPUTS)
    return undecided(
      `The obvious extensions are not in the class, and the search for others takes up to ${MAX_INPUTS} inputs.`,
    );

  const solver = new SatSolver();
  const isOne = range(2 ** n).map(() => solver.newVariable());
  isOne.forEach((one, row) => {
    if (!hasBit(table.dc, row)) solver.addClause([hasBit(table.on, row) ? one : -one]);
    if (positive)
      for (const bit of listBits(Uint32Array.of(row)))
        solver.addClause([-isOne[row ^ (1 << bit)], one]);
  });
  for (let round = 0; round < MAX_FILLINGS; round++) {
    if (!solver.decide([], budget)) return no({ kind: 'exhausted' });
    const filled = tableFrom(n, (row) => solver.value(isOne[row]));
    const finding = recognise(tableSubject(subject.ports, filled, budget));
    if (finding.holds !== false) return finding;
    solver.addClause(
      rowsBlamed(finding.certificate, filled).map((row) =>
        hasBit(filled.on, row) ? -isOne[row] : isOne[row],
      ),
    );
  }
  return undecided('There are too many ways to fill the don’t-cares to try them all.');
}
