import { popcount } from '../../core/bits';
import { testedRows } from './coefficients';

/** A logical fault turns the circuit into any other function (Heidtmann, 1991, section V). */
export interface LogicalCoverage {
  observed: bigint;
  total: bigint;
  /** If false, at least `observed` are. */
  exact: boolean;
}

export interface Coefficient {
  index: number;
  value: number;
}

/** Rows that enter the same coefficients, by whether they have an even or an odd number of ones. */
interface Region {
  members: number[];
  even: number;
  odd: number;
}

/** In sums handled. It keeps the count to a few tens of milliseconds. */
const MAX_WORK = 200_000;

/** How many other functions differ from the circuit's in one of these coefficients. */
export function logicalCoverage(
  n: number,
  coefficients: readonly Coefficient[],
  weights: readonly number[],
): LogicalCoverage {
  const functions = 1n << BigInt(weights.length * 2 ** n);
  const alike = countAlike(n, coefficients, weights);
  // Each coefficient has a top row that no lower one uses, and so rules out half or more.
  const escaping = alike ?? functions >> BigInt(coefficients.length);
  return { observed: functions - escaping, total: functions - 1n, exact: alike !== undefined };
}

/**
 * Counts the functions with these coefficients. Coefficients are not independent, not even those
 * with no input in common, as all use row 0. So this is dynamic programming over the regions, on
 * what each coefficient has still to gain. Undefined if that has too many states.
 */
function countAlike(
  n: number,
  coefficients: readonly Coefficient[],
  weights: readonly number[],
): bigint | undefined {
  if (coefficients.length * 2 ** n > 10 * MAX_WORK) return undefined;
  const regions = regionsOf(n, coefficients);
  const steps = regions.flatMap((region) =>
    weights.toSorted((a, b) => Math.abs(b) - Math.abs(a)).map((weight) => ({ ...region, weight })),
  );
  // Each coefficient's sign is chosen so that even rows add, and odd rows subtract.
  const targets = coefficients.map(({ index, value }) => (popcount(index) % 2 ? -value : value));
  const [lowest, highest] = [targets.map(() => 0), targets.map(() => 0)];
  const widen = ({ members, even, odd, weight }: (typeof steps)[number], sign: number): void => {
    for (const i of members) {
      lowest[i] += sign * Math.min(even * weight, -odd * weight);
      highest[i] += sign * Math.max(even * weight, -odd * weight);
    }
  };
  for (const step of steps) widen(step, 1);

  let states = new Map([['', { needs: targets, ways: 1n }]]);
  let work = 0;
  for (const step of steps) {
    const { members, even, odd, weight } = step;
    widen(step, -1);
    // By Vandermonde's identity, the even ones outnumber the odd by d in C(even + odd, odd + d) ways.
    const choices = binomials(even + odd);
    const next: typeof states = new Map();
    for (const { needs, ways } of states.values()) {
      let [from, to] = [-odd, even];
      for (const i of members) {
        const ends = [(needs[i] - highest[i]) / weight, (needs[i] - lowest[i]) / weight];
        from = Math.max(from, Math.ceil(Math.min(...ends)));
        to = Math.min(to, Math.floor(Math.max(...ends)));
      }
      for (let excess = from; excess <= to; excess++) {
        work += needs.length + 4;
        if (work > MAX_WORK) return undefined;
        const rest = [...needs];
        for (const i of members) rest[i] -= excess * weight;
        const key = rest.join();
        next.set(key, {
          needs: rest,
          ways: (next.get(key)?.ways ?? 0n) + ways * choices[odd + excess],
        });
      }
    }
    states = next;
  }
  const untested = 2 ** n - regions.reduce((sum, { even, odd }) => sum + even + odd, 0);
  const [{ ways }] = states.values();
  return ways << BigInt(untested * weights.length);
}

/** In the order of their first coefficient, so that each coefficient is finished early. */
function regionsOf(n: number, coefficients: readonly Coefficient[]): Region[] {
  const indices = coefficients.map(({ index }) => index);
  const regions = new Map<string, Region>();
  for (const row of testedRows(n, indices)) {
    const members = [...indices.keys()].filter((i) => (row & indices[i]) === row);
    const region = regions.get(members.join()) ?? { members, even: 0, odd: 0 };
    region[popcount(row) % 2 ? 'odd' : 'even']++;
    regions.set(members.join(), region);
  }
  return [...regions.values()];
}

function binomials(size: number): bigint[] {
  const row = [1n];
  for (let k = 1; k <= size; k++) row.push((row[k - 1] * BigInt(size - k + 1)) / BigInt(k));
  return row;
}
