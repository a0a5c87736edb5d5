import { degreeOf, type Term } from './polynomial';

/** All over one denominator. */
export interface LinearFit {
  constant: bigint;
  slopes: bigint[];
  /** Of the polynomial, and so of the fit. */
  mean: bigint;
  denominator: bigint;
}

/**
 * The least-squares linear fit (Hammer and Holzman). A product of k inputs becomes
 * (1 - k + twice their sum) / 2^k.
 */
export function linearFit(n: number, terms: readonly Term[]): LinearFit {
  const degree = degreeOf(terms);
  const slopes = new Array<bigint>(n).fill(0n);
  let [constant, mean] = [0n, 0n];
  for (const { inputs, coefficient } of terms) {
    const share = BigInt(coefficient) << BigInt(degree - inputs.length);
    mean += share;
    constant += share * BigInt(1 - inputs.length);
    for (const input of inputs) slopes[input] += 2n * share;
  }
  return { constant, slopes, mean, denominator: 1n << BigInt(degree) };
}
