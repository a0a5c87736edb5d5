import type { Status } from '../../core/budget';
import type { Cube } from '../../core/cube';

/**
 * What an SPP has fewest of. `literals` writes each pseudoproduct with its cheapest factors, and
 * `canonical` counts the literals of canonical expressions, which depend on the order of the inputs.
 */
export type SppCost = 'literals' | 'canonical' | 'products' | 'factors';

/** An AND of factors, each the XOR of a cube's literals. With no factors it is 1. */
export type Pseudoproduct = Cube[];

interface SppFigures {
  status: Status;
  terms: number;
  literals: number;
  factors: number;
  /** On whatever the cost counts. */
  lowerBound: number;
  /** Of the best DNF found: fewest terms, then fewest literals. */
  dnfLiterals: number;
}

export interface SppOutput extends SppFigures {
  name: string;
  cover: Pseudoproduct[];
  dnfStatus: Status;
}

/** The figures are sums over the outputs. */
export interface SppResult extends SppFigures {
  cost: SppCost;
  twoSpp: boolean;
  outputs: SppOutput[];
}
