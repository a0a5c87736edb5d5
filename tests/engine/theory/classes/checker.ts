// Checks certificates against a plain list of values, from the definitions alone. It imports
// nothing from the product but types.
import type { Certificate, Refutation } from '../../../../src/engine/theory/classes/certificate';
import { refutes } from './check-refutation';
import {
  upTo,
  weight,
  digitOf,
  maskOf,
  inCube,
  rowsIn,
  tabulated,
  vectorOfCover,
  extendsIt,
  count,
  evaluate,
  partsOf,
  isPositive,
  addsOneCube,
  isRanked,
  MEMBER,
  allows,
  SHARES,
} from './definitions';

/** The function that a certificate for "yes" describes, if it has the shape of the class. */
function described(
  id: string,
  proof: Certificate,
  vector: string,
  names: readonly string[],
  degree: number,
): string | false {
  const n = names.length;
  const top = 2 ** n - 1;
  switch (proof.kind) {
    case 'dnf': {
      const alpha = proof.alpha ?? upTo(n).map((i) => Number(proof.switched?.includes(i) ?? false));
      const total = vectorOfCover(n, proof.cover);
      const shaped =
        alpha.every((share) => (SHARES[id] ?? [0]).includes(share)) &&
        proof.cover.every((term) => allows(id, term, alpha, degree));
      return shaped && (MEMBER[id]?.(total) ?? true) && total;
    }
    case 'formula': {
      const total = tabulated(n, (row) =>
        evaluate(proof.formula, (name) => digitOf(n, row, names.indexOf(name)) === 1),
      );
      const parts = partsOf(proof.formula);
      const leaves = parts.flatMap((part) => (part.op === 'name' ? part.name : []));
      const gates = parts.filter((part) => 'args' in part);
      const shapes: Record<string, boolean> = {
        affine: gates.every(({ op }) => op === 'xor'),
        readOnce: gates.every(({ op }) => op === 'and' || op === 'or'),
        tributary: gates.every(
          ({ args }) =>
            args.filter((arg) => partsOf(arg).some((part) => 'args' in part)).length <= 1,
        ),
      };
      return new Set(leaves).size === leaves.length && (shapes[id] ?? MEMBER[id](total)) && total;
    }
    case 'weights':
      return (
        id === 'threshold' &&
        proof.weights.every(Number.isInteger) &&
        tabulated(
          n,
          (row) =>
            proof.weights.reduce((sum, w, i) => sum + w * digitOf(n, row, i), 0) >= proof.threshold,
        )
      );
    case 'order': {
      const total = vectorOfCover(n, proof.cover);
      const ranked =
        new Set(proof.order).size === n &&
        isRanked(total, proof.order) &&
        proof.inGivenOrder === isRanked(total, upTo(n));
      return id === 'regular' && isPositive(total) && ranked && total;
    }
    case 'shelling': {
      const { cover } = proof;
      const prime = cover.every(
        (term, k) =>
          count(term, '0') === 0 &&
          cover.every((other, j) => j === k || !inCube(other, rowsIn(term)[0])),
      );
      return (
        id === 'shellable' &&
        prime &&
        cover.every((term, k) => addsOneCube(cover.slice(0, k), term)) &&
        vectorOfCover(n, cover)
      );
    }
    case 'counts':
      return id === 'symmetric' && tabulated(n, (row) => proof.counts.includes(weight(row)));
    case 'canal': {
      const total = vector.replaceAll('-', proof.value);
      return (
        id === 'canalising' &&
        count(proof.cube, '01') <= 1 &&
        rowsIn(proof.cube).every((row) => total[row] === proof.value) &&
        total
      );
    }
    case 'shift':
      return (
        id === 'autosymmetric' &&
        proof.inputs.length > 0 &&
        tabulated(n, (row) => vector[row] === '1' || vector[row ^ maskOf(n, proof.inputs)] === '1')
      );
    case 'spectrum':
      return id === 'bent' && MEMBER.bent(proof.vector) && proof.vector;
    case 'definition': {
      const dual = tabulated(
        n,
        (row) =>
          vector[row] === '1' ||
          (vector[row] === '-' &&
            (vector[top - row] === '-' ? row > top / 2 : vector[top - row] === '0')),
      );
      const total =
        id === 'selfDual'
          ? dual
          : vector.replaceAll('-', id === 'dualMajor' || id === 'onePreserving' ? '1' : '0');
      return MEMBER[id](total) && total;
    }
    default:
      return false;
  }
}

/** Whether a certificate proves its answer. For a yes, `extension` must be the function that it describes. */
export function proves(
  id: string,
  { holds, certificate }: { holds: boolean | null; certificate: Certificate },
  vector: string,
  names: readonly string[],
  degree = 3,
  extension?: string,
) {
  if (!holds) return holds === false && refutes(id, certificate as Refutation, vector, degree);
  const total = described(id, certificate, vector, names, degree);
  return total !== false && extendsIt(vector, total) && total === (extension ?? total);
}
