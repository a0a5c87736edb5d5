import type { Budget } from '../../core/budget';
import type { Cube } from '../../core/cube';
import {
  type Assignment,
  assuming,
  type Condition,
  cubeOfAssignment,
  FREE,
  type Product,
  settle,
  undecided,
} from './conditions';

/** The conditions of one fault that a cube neither meets nor rules out. */
type OpenFault = readonly Condition[];

/**
 * Combines the faults' excitation patterns into cubes that leave no fault undecided. An input is
 * split only where some conditions need it at 0 and others at 1; one that all want the same way is
 * simply set, and one that none needs stays a don't-care. Undefined past `limit` cubes.
 */
export function combineConditions(
  faults: readonly OpenFault[],
  free: Assignment,
  limit: number,
  budget: Budget,
): Cube[] | undefined {
  const cubes: Cube[] = [];
  const visit = (before: readonly OpenFault[], values: Assignment): boolean => {
    if (budget.expired()) return false;
    const open = before.map((fault) => narrow(fault, values)).filter((fault) => fault.length > 0);
    if (open.length === 0) return cubes.push(cubeOfAssignment(values)) <= limit;
    const wanted = countWants(open, values);
    const unopposed = [...wanted.keys()].filter((want) => wanted[want] > 0 && !wanted[want ^ 1]);
    if (unopposed.length > 0) return visit(open, assuming(unopposed, values));
    let best = 0;
    for (let literal = 2; literal < wanted.length; literal += 2) {
      if (wanted[literal] * wanted[literal + 1] > wanted[best] * wanted[best + 1]) best = literal;
    }
    return visit(open, assuming([best], values)) && visit(open, assuming([best + 1], values));
  };
  return visit(faults, free) ? cubes : undefined;
}

/** What is left open of a fault: nothing once it is detected, or cannot be. */
function narrow(fault: OpenFault, values: Assignment): OpenFault {
  const open: Condition[] = [];
  for (const condition of fault) {
    const free = undecided(condition.literals, values);
    if (free < 0) continue;
    const blocked = condition.blocked.filter((product) => undecided(product, values) >= 0);
    if (blocked.some((product) => undecided(product, values) === 0)) continue;
    const settled = condition.counts.map((count) => settle(count, values));
    if (settled.some(({ products, odd }) => odd && products.length === 0)) continue;
    const counts = settled.filter(({ products }) => products.length > 0);
    if (free + blocked.length + counts.length === 0) return [];
    open.push({ literals: condition.literals, blocked, counts });
  }
  return open;
}

/** For each literal of a free input, a weight of the conditions that it could help to meet. */
function countWants(faults: readonly OpenFault[], values: Assignment): Float64Array {
  const wanted = new Float64Array(2 * values.length);
  const want = (product: Product, flip: number, weight: number): void => {
    for (const literal of product)
      if (values[literal >> 1] === FREE) wanted[literal ^ flip] += weight;
  };
  for (const fault of faults) {
    for (const { literals, blocked, counts } of fault) {
      want(literals, 0, 1);
      for (const product of blocked) want(product, 1, 1 / (product.length * blocked.length));
      for (const { products } of counts) {
        for (const product of products) {
          want(product, 0, 1 / products.length);
          want(product, 1, 1 / products.length);
        }
      }
    }
  }
  return wanted;
}
