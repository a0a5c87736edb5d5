import { coverLiterals, type Cube } from '../../core/cube';
import type { Block } from '../../core/explanation';
import { type Formula, join, literal } from '../../core/formula';
import { counted, type Prose, prose } from '../../core/prose';
import { type Chart, cubesAt } from '../chart';
import { pointsOf, termList } from '../wording';
import type { WorkedSteps } from './methods';

/** The most products that are written out. */
const MOST_PRODUCTS = 40;

/** The label of a prime in the chart and in Petrick's product. */
export function labelOf({ primes }: Chart, prime: Cube): string {
  return `P${primes.indexOf(prime) + 1}`;
}

/** Multiplies a sum of products by one sum, and absorbs. */
function multiply(products: Cube[][], sum: Cube[]): Cube[][] {
  const all = products
    .flatMap((product) =>
      sum.some((prime) => product.includes(prime))
        ? [product]
        : sum.map((prime) => [...product, prime]),
    )
    .sort((a, b) => a.length - b.length);
  const kept: Cube[][] = [];
  for (const product of all) {
    const absorbed = kept.some((shorter) => shorter.every((prime) => product.includes(prime)));
    if (!absorbed) kept.push(product);
  }
  return kept;
}

/**
 * Petrick's method on what is left of a chart. `wanted` is a cheapest set of the primes that covers
 * the rows, and `taken` is what was chosen before.
 */
export function petrickSteps(
  chart: Chart,
  { rows, primes, taken }: { rows: number[]; primes: Cube[]; taken: Cube[] },
  wanted: Cube[],
): WorkedSteps {
  const labels = (op: 'and' | 'or', cubes: Cube[]): Formula =>
    join(
      op,
      primes
        .filter((prime) => cubes.includes(prime))
        .map((prime) => literal(labelOf(chart, prime))),
    );
  const sums = rows.map((row) => cubesAt(primes, row));
  const key = primes.flatMap(
    (prime, i): Prose =>
      prose`${i > 0 ? ', ' : ''}${{ name: labelOf(chart, prime) }} is ${termList(chart.form, [prime])}`,
  );
  const result: WorkedSteps = { steps: [], summarised: false };
  const lines: Prose[] = [];
  const write = (factors: Formula[]): void => {
    lines.push(prose`${lines.length > 0 ? '= ' : ''}${{ formula: join('and', factors) }}`);
  };
  const say = (text: Prose, lit: Cube[], loops = taken): void => {
    const state: Block[] = [
      { kind: 'heading', text: "Petrick's method" },
      { kind: 'note', text: prose`${key}.` },
      ...lines.map((line): Block => ({ kind: 'text', text: line })),
    ];
    result.steps.push({ text, lit, loops, state });
  };
  const points = pointsOf(chart.inputs.length, rows);
  const brackets = sums.map((sum) => labels('or', sum));

  write(brackets);
  say(
    prose`No prime is forced now, so use Petrick's method: for each open column write the sum of the primes that cover it, and multiply the sums.`,
    points,
  );
  let products = sums[0].map((prime) => [prime]);
  for (let i = 1; i < sums.length && !result.summarised; i++) {
    products = multiply(products, sums[i]);
    result.summarised = products.length > MOST_PRODUCTS;
    if (result.summarised) break;
    const expanded = products.map((product) => labels('and', product));
    write([join('or', expanded), ...brackets.slice(i + 1)]);
    say(
      prose`Multiply in the sum for column ${rows[i]}, and drop each product that contains another.`,
      [points[i]],
    );
  }

  const choice = prose`${{ formula: labels('and', wanted) }}`;
  const ties = products.filter(
    (product) =>
      product.length === wanted.length && coverLiterals(product) === coverLiterals(wanted),
  ).length;
  const size = `${counted(wanted.length, 'prime')} and ${counted(coverLiterals(wanted), 'literal')}`;
  const text = result.summarised
    ? prose`The rest runs to over ${MOST_PRODUCTS} products and is left out; a full search shows that none is cheaper than ${choice}, with ${size}.`
    : ties > 1
      ? prose`Each product is a way to finish, and ${ties} tie as the cheapest, with ${size}: take ${choice}.`
      : prose`Each product is a way to finish, and the cheapest is ${choice}, with ${size}.`;
  say(text, wanted, [...taken, ...wanted]);
  return result;
}
