import type { Status } from '../../core/budget';
import { coverLiterals, type Cube } from '../../core/cube';
import type { Bases } from '../../spectra/parity/lattice';

/** A fixed-polarity Reed-Muller form, a fixed-basis (Kronecker) form, or any XOR of products. */
export type XorForm = 'fprm' | 'kronecker' | 'esop';

/** The most terms of an answer over all outputs, which keeps its cubes within 64 MB. */
export function maxTerms(inputs: number): number {
  return Math.floor(2 ** 26 / Math.max(32, inputs));
}

export interface XorOutput {
  name: string;
  /** The products to XOR, sorted by `compareCubes`. */
  cover: Cube[];
  terms: number;
  literals: number;
  /** `minimum`: no form of this kind has fewer terms. In a shared answer, the whole one's status. */
  status: Status;
  /** On the terms. */
  lowerBound: number;
  /** For `fprm` and `kronecker`: the basis of each input. */
  bases?: Bases;
}

/** The figures are sums over the outputs; where terms are shared, each counts once. */
export interface XorResult {
  form: XorForm;
  status: Status;
  terms: number;
  literals: number;
  /** On the terms. */
  lowerBound: number;
  outputs: XorOutput[];
}

export function describeOutput(name: string, cover: Cube[], lowerBound: number): XorOutput {
  const terms = cover.length;
  const status = terms === lowerBound ? 'minimum' : 'best-found';
  return { name, cover, terms, literals: coverLiterals(cover), status, lowerBound };
}

/** The result for outputs that were minimised alone. */
export function sumOutputs(form: XorForm, outputs: XorOutput[]): XorResult {
  const sum = (field: 'terms' | 'literals' | 'lowerBound'): number =>
    outputs.reduce((total, output) => total + output[field], 0);
  return {
    form,
    status: outputs.every(({ status }) => status === 'minimum') ? 'minimum' : 'best-found',
    terms: sum('terms'),
    literals: sum('literals'),
    lowerBound: sum('lowerBound'),
    outputs,
  };
}
