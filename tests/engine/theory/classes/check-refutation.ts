import type { Refutation } from '../../../../src/engine/theory/classes/certificate';
import {
  upTo,
  sizeOf,
  weight,
  rowOf,
  digitOf,
  maskOf,
  inCube,
  rowsIn,
  rowsWith,
  count,
  words,
  primesOf,
  walsh,
  hasShelling,
  hasCascade,
  MEMBER,
  allows,
  SHARES,
} from './definitions';

function breaks(id: string, breach: string, n: number, ones: number[], zeros: number[]) {
  const top = 2 ** n - 1;
  const all = [...ones, ...zeros];
  const among = (...ids: string[]) => ids.includes(id);
  const mixedAt = (digit: number, input: number) =>
    [ones, zeros].filter((rows) => rows.some((row) => digitOf(n, row, input) === digit)).length;
  switch (breach) {
    case 'below':
      return among('positive') && (ones[0] & zeros[0]) === ones[0];
    case 'and':
      return among('horn', 'submodular', 'bidualHorn') && zeros.reduce((a, b) => a & b) === ones[0];
    case 'or':
      return among('submodular')
        ? zeros.reduce((a, b) => a | b) === ones[0]
        : among('bidualHorn') && (ones[0] | ones[1]) === zeros[0];
    case 'majority':
      return (
        among('quadratic', 'degreeAtMost') &&
        ((zeros[0] & zeros[1]) | (zeros[2] & (zeros[0] | zeros[1]))) === ones[0]
      );
    case 'opposite':
      return (
        (among('selfDual', 'dualMinor') && ones[0] + ones[1] === top) ||
        (among('selfDual', 'dualMajor') && zeros[0] + zeros[1] === top)
      );
    case 'corner':
      return (
        {
          zeroPreserving: ones[0] === 0,
          onePreserving: zeros[0] === top,
          pureHorn: ones[0] === top,
        }[id] ?? false
      );
    case 'count':
      return among('symmetric') && weight(ones[0]) === weight(zeros[0]);
    case 'parity':
      return (
        among('affine') &&
        all.length % 2 === 0 &&
        ones.length % 2 === 1 &&
        all.reduce((a, b) => a ^ b) === 0
      );
    case 'unsettled':
      if (ones.length === 0 || zeros.length === 0) return false;
      return upTo(n).every((input) =>
        among('doubleHorn')
          ? mixedAt(0, input) !== 1
          : among('canalising') && mixedAt(0, input) + mixedAt(1, input) === 4,
      );
    default: {
      const pair = ones[0] ^ zeros[0];
      return (
        among('regular') &&
        weight(pair) === 2 &&
        weight(ones[0] & pair) === 1 &&
        (ones[1] ^ zeros[1]) === pair &&
        (ones[1] & pair) === (zeros[0] & pair)
      );
    }
  }
}

export function refutes(
  id: string,
  refutation: Refutation,
  vector: string,
  degree: number,
): boolean {
  const n = sizeOf(vector);
  const valued = (cubes: string[], value: string) =>
    cubes.flatMap(rowsIn).every((row) => vector[row] === value);
  switch (refutation.kind) {
    case 'points': {
      const { breach, ones, zeros } = refutation;
      return (
        valued(ones, '1') &&
        valued(zeros, '0') &&
        breaks(id, breach, n, ones.map(rowOf), zeros.map(rowOf))
      );
    }
    case 'obstacles': {
      // For each obstacle and each of its points, the terms through the point that hold none of its zeros.
      const escapes = refutation.obstacles.flatMap(({ one, zeros }) =>
        rowsIn(one).map((row) =>
          words(upTo(n).map((i) => [String(digitOf(n, row, i)), '-']))
            .map((word) => word.join(''))
            .filter((term) => !zeros.some((zero) => inCube(term, rowOf(zero)))),
        ),
      );
      const stuck = (alpha: number[]) =>
        escapes.some((terms) => !terms.some((term) => allows(id, term, alpha, degree)));
      return (
        refutation.obstacles.every(({ one, zeros }) => valued([one], '1') && valued(zeros, '0')) &&
        words(upTo(n).map(() => SHARES[id] ?? [0])).every(stuck)
      );
    }
    case 'summable': {
      const sums = [refutation.ones, refutation.zeros].map((side) =>
        upTo(n + 1).map((i) =>
          side.reduce((sum, { point, times }) => sum + BigInt(times) * BigInt(`${point}1`[i]), 0n),
        ),
      );
      const real = (side: typeof refutation.ones, value: string) =>
        side.length > 0 &&
        side.every(({ point, times }) => BigInt(times) > 0n && valued([point], value));
      return (
        id === 'threshold' &&
        real(refutation.ones, '1') &&
        real(refutation.zeros, '0') &&
        String(sums[0]) === String(sums[1])
      );
    }
    case 'path':
    case 'clique': {
      const { inputs, kind } = refutation;
      const primes = primesOf(vector);
      const together = (...group: number[]) =>
        primes.some((prime) => group.every((i) => prime[i] !== '-'));
      const edges = inputs.every((a, j) =>
        inputs.every((b, k) => together(a, b) === (kind === 'clique' || Math.abs(j - k) <= 1)),
      );
      return (
        id === 'readOnce' &&
        !vector.includes('-') &&
        edges &&
        (kind === 'path' ? inputs.length === 4 : !together(...inputs))
      );
    }
    case 'unshellable': {
      const inside = primesOf(vector).filter((prime) =>
        inCube(refutation.within, rowsIn(prime)[0]),
      );
      return (
        id === 'shellable' &&
        !refutation.within.includes('1') &&
        String(inside.sort()) === String(refutation.cover.toSorted()) &&
        !hasShelling(inside)
      );
    }
    case 'core':
      return (
        id === 'tributary' &&
        !hasCascade(
          rowsIn(refutation.within)
            .map((row) => vector[row])
            .join(''),
        )
      );
    case 'coefficient':
      return (
        id === 'bent' &&
        walsh(vector, maskOf(n, refutation.inputs)) === refutation.value &&
        Math.abs(Math.abs(refutation.value) - 2 ** (n / 2)) > count(vector, '-')
      );
    case 'oddInputs':
      return id === 'bent' && n % 2 === 1;
    case 'flat':
      return (
        id === 'bent' &&
        count(refutation.cube, '-') > n / 2 &&
        valued([refutation.cube], refutation.value)
      );
    case 'outside': {
      const wider = {
        pureHorn: 'horn',
        regular: 'positive',
        shellable: 'positive',
        readOnce: 'unate',
      }[id];
      return refutation.class === wider && refutes(wider, refutation.certificate, vector, degree);
    }
    case 'exhausted':
      if (id === 'autosymmetric')
        return upTo(2 ** n).every(
          (shift) =>
            shift === 0 || rowsWith(vector, '1').some((row) => vector[row ^ shift] === '0'),
        );
      return !words([...vector].map((value) => (value === '-' ? [...'01'] : [value]))).some(
        (filling) => MEMBER[id](filling.join('')),
      );
    default:
      return false;
  }
}
