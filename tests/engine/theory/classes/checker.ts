// Checks certificates against a plain list of values, from the definitions alone. It imports
// nothing from the product but types.
import type { Formula } from '../../../../src/engine/core/formula';
import type { Certificate, Refutation } from '../../../../src/engine/theory/classes/certificate';

export const upTo = (length: number) => Array.from({ length }, (_, i) => i);
const sizeOf = (vector: string) => Math.log2(vector.length);
const weight = (row: number) => row.toString(2).replaceAll('0', '').length;
const rowOf = (point: string) => parseInt(`0${point}`, 2);
const digitOf = (n: number, row: number, input: number) => (row >> (n - 1 - input)) & 1;
const maskOf = (n: number, inputs: number[]) =>
  inputs.reduce((mask, i) => mask | (1 << (n - 1 - i)), 0);
const inCube = (cube: string, row: number) =>
  [...cube].every((digit, i) => digit === '-' || Number(digit) === digitOf(cube.length, row, i));
const rowsIn = (cube: string) => upTo(2 ** cube.length).filter((row) => inCube(cube, row));
const rowsWith = (vector: string, value: string) =>
  upTo(vector.length).filter((row) => vector[row] === value);
const tabulated = (n: number, value: (row: number) => boolean) =>
  upTo(2 ** n)
    .map((row) => Number(value(row)))
    .join('');
export const vectorOfCover = (n: number, cover: string[]) =>
  tabulated(n, (row) => cover.some((cube) => inCube(cube, row)));
const extendsIt = (vector: string, total: string) =>
  total.length === vector.length &&
  [...vector].every((value, row) => value === '-' || value === total[row]);
const count = (cube: string, digits: string) =>
  [...cube].filter((digit) => digits.includes(digit)).length;

function words<Item>(choices: Item[][]): Item[][] {
  return choices.reduce<Item[][]>(
    (all, items) => all.flatMap((word) => items.map((item) => [...word, item])),
    [[]],
  );
}

export function primesOf(vector: string) {
  const cubes = words(upTo(sizeOf(vector)).map(() => [...'01-'])).map((word) => word.join(''));
  const implicants = new Set(
    cubes.filter((cube) => rowsIn(cube).every((row) => vector[row] === '1')),
  );
  return [...implicants].filter((cube) =>
    [...cube].every(
      (digit, i) => digit === '-' || !implicants.has(`${cube.slice(0, i)}-${cube.slice(i + 1)}`),
    ),
  );
}

function evaluate(formula: Formula, value: (name: string) => boolean): boolean {
  if (formula.op === 'constant') return formula.value;
  if (formula.op === 'name') return value(formula.name);
  if (formula.op === 'not') return !evaluate(formula.arg, value);
  const trues = formula.args.filter((arg) => evaluate(arg, value)).length;
  return formula.op === 'and'
    ? trues === formula.args.length
    : formula.op === 'or'
      ? trues > 0
      : trues % 2 === 1;
}

const partsOf = (formula: Formula): Formula[] => [
  formula,
  ...('args' in formula ? formula.args : 'arg' in formula ? [formula.arg] : []).flatMap(partsOf),
];
const closed = (rows: number[], join: (a: number, b: number) => number) =>
  rows.every((a) => rows.every((b) => rows.includes(join(a, b))));
const walsh = (vector: string, mask: number) =>
  [...vector].reduce(
    (sum, value, row) => (value === '-' ? sum : sum + (-1) ** (Number(value) + weight(row & mask))),
    0,
  );
const isPositive = (vector: string) =>
  rowsWith(vector, '1').every((one) => rowsWith(vector, '0').every((zero) => (one & zero) !== one));

/** Whether what `term` adds to the earlier terms is one cube. */
function addsOneCube(earlier: string[], term: string) {
  const added = rowsIn(term).filter((row) => !earlier.some((cube) => inCube(cube, row)));
  return (
    added.length === 2 ** weight(added.reduce((varying, row) => varying | (row ^ added[0]), 0))
  );
}

function hasShelling(terms: string[], known = new Map<string, boolean>()): boolean {
  if (!known.has(terms.join())) {
    const canEndWith = (term: string, k: number) =>
      addsOneCube(terms.toSpliced(k, 1), term) && hasShelling(terms.toSpliced(k, 1), known);
    known.set(terms.join(), terms.length === 0 || terms.some(canEndWith));
  }
  return known.get(terms.join())!;
}

function isRanked(vector: string, order: number[]) {
  const n = order.length;
  return rowsWith(vector, '1').every((row) =>
    order.every((strong, k) =>
      order
        .slice(k + 1)
        .every(
          (weak) =>
            digitOf(n, row, strong) >= digitOf(n, row, weak) ||
            vector[row ^ maskOf(n, [strong, weak])] === '1',
        ),
    ),
  );
}

/** The two halves of a vector, by the value of each input in turn. */
function halves(vector: string) {
  const n = sizeOf(vector);
  return upTo(n).map((input) =>
    [0, 1].map((digit) =>
      [...vector].filter((_, row) => digitOf(n, row, input) === digit).join(''),
    ),
  );
}

const isFlat = (vector: string) => !vector.includes('0') || !vector.includes('1');

function hasCascade(vector: string): boolean {
  return (
    isFlat(vector) ||
    halves(vector).some(([low, high]) => {
      if (isFlat(low) || isFlat(high)) return hasCascade(isFlat(low) ? high : low);
      if ([...low].some((value, row) => value !== '-' && value === high[row])) return false;
      return hasCascade(
        [...low]
          .map((value, row) => (value !== '-' || high[row] === '-' ? value : 1 - Number(high[row])))
          .join(''),
      );
    })
  );
}

function isReadOnce(vector: string): boolean {
  const rows = upTo(vector.length);
  const used = halves(vector).flatMap(([low, high], input) => (low === high ? [] : input));
  const all = maskOf(sizeOf(vector), used);
  const splits = rows.filter((mask) => (mask & all) === mask && mask !== 0 && mask !== all);
  const factors = (value: string, mask: number) => {
    const [left, right] = [mask, all ^ mask].map((part) =>
      tabulated(sizeOf(vector), (row) =>
        rowsWith(vector, value).some((other) => (other & part) === (row & part)),
      ),
    );
    return (
      rows.every((row) => (vector[row] === value) === (left[row] === '1' && right[row] === '1')) &&
      isReadOnce(left) &&
      isReadOnce(right)
    );
  };
  return used.length <= 1 || splits.some((mask) => factors('1', mask) || factors('0', mask));
}

const ordersOf = (n: number) =>
  words(upTo(n).map(() => upTo(n))).filter((order) => new Set(order).size === n);
const oppositesNever = (vector: string, value: string) =>
  rowsWith(vector, value).every((row) => vector[vector.length - 1 - row] !== value);

/** Membership for functions without don't-cares, in the classes whose certificates can be bare. */
export const MEMBER: Record<string, (vector: string) => boolean> = {
  zeroPreserving: (vector) => vector[0] !== '1',
  onePreserving: (vector) => vector.at(-1) !== '0',
  dualMinor: (vector) => oppositesNever(vector, '1'),
  dualMajor: (vector) => oppositesNever(vector, '0'),
  selfDual: (vector) => oppositesNever(vector, '1') && oppositesNever(vector, '0'),
  bidualHorn: (vector) =>
    closed(rowsWith(vector, '0'), (a, b) => a & b) &&
    closed(rowsWith(vector, '1'), (a, b) => a | b),
  doubleHorn: (vector) =>
    [...'01'].every((value) => closed(rowsWith(vector, value), (a, b) => a & b)),
  regular: (vector) =>
    isPositive(vector) && ordersOf(sizeOf(vector)).some((order) => isRanked(vector, order)),
  shellable: (vector) => isPositive(vector) && hasShelling(primesOf(vector)),
  readOnce: isReadOnce,
  bent: (vector) => upTo(vector.length).every((mask) => walsh(vector, mask) ** 2 === vector.length),
};

/** The term shapes of a class; `alpha` gives each input 0, 1/2 or 1. */
function allows(id: string, term: string, alpha: number[], degree: number) {
  const cost = [...term].reduce(
    (sum, digit, i) => sum + (digit === '1' ? alpha[i] : digit === '0' ? 1 - alpha[i] : 0),
    0,
  );
  if (id === 'positive' || id === 'unate') return cost === 0;
  if (id === 'quadratic' || id === 'degreeAtMost')
    return count(term, '01') <= (id === 'quadratic' ? 2 : degree);
  if (id === 'submodular') return count(term, '0') <= 1 && count(term, '1') <= 1;
  return id === 'pureHorn'
    ? cost === 1
    : ['horn', 'bidualHorn', 'renamableHorn', 'qHorn'].includes(id) && cost <= 1;
}

const SHARES: Record<string, number[]> = {
  unate: [0, 1],
  renamableHorn: [0, 1],
  qHorn: [0, 0.5, 1],
};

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

function refutes(id: string, refutation: Refutation, vector: string, degree: number): boolean {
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
