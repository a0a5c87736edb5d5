import type { Budget } from '../../core/budget';
import type { Cube } from '../../core/cube';
import { range } from '../classes/points';
import { cubeOf, type Literal } from '../partial/columns';
import { FlowNetwork } from '../partial/max-flow';
import type { Term } from './polynomial';
import { posiformOf } from './posiform';

export interface RoofDual {
  /** Twice the lower bound, which makes it an integer. */
  doubledBound: number;
  /** Holds every minimum. */
  strong: Cube;
  /** Lies in `strong` and holds some minimum. It is a point exactly when the bound is reached. */
  weak: Cube;
}

/**
 * The roof dual of a quadratic (Hammer, Hansen and Simeone), as a maximum flow in the implication
 * network of a posiform (Boros, Hammer and Sun). A set of literals that no arc with spare capacity
 * leaves can be made true without loss.
 */
export function roofDual(n: number, terms: readonly Term[], budget: Budget): RoofDual {
  const { constant, products } = posiformOf(terms);
  // The constants 0 and 1 are one more pair of opposite literals.
  const [sink, source] = [2 * n, 2 * n + 1];
  const network = new FlowNetwork(2 * n + 2);
  for (const { literals, coefficient } of products) {
    const [first, second = source] = literals;
    network.addArc(first, second ^ 1, coefficient);
    network.addArc(second, first ^ 1, coefficient);
  }
  const flow = network.maximise(source, sink, budget);
  const implied = (start: Literal): Literal[] => {
    const distances = network.distances(start);
    return range(2 * n).filter((literal) => distances[literal] >= 0);
  };

  const strong = implied(source);
  const weak = new Set(strong);
  for (let literal = 0; literal < 2 * n; literal++) {
    budget.check('Finding the persistencies');
    if (weak.has(literal) || weak.has(literal ^ 1)) continue;
    const closure = implied(literal);
    if (!closure.includes(literal ^ 1)) for (const other of closure) weak.add(other);
  }
  return {
    doubledBound: 2 * constant + flow,
    strong: cubeOf(n, strong),
    weak: cubeOf(n, [...weak]),
  };
}
