import type { Literal } from '../partial/columns';
import type { Term } from './polynomial';

/** A constant of any sign, plus products of literals with positive coefficients. */
export interface Posiform {
  constant: number;
  products: { literals: Literal[]; coefficient: number }[];
}

/** Rewrites each negative term by -xyz = -1 + x' + xy' + xyz', and pairs off x with x'. */
export function posiformOf(terms: readonly Term[]): Posiform {
  let constant = 0;
  const products = new Map<string, Posiform['products'][number]>();
  function add(literals: Literal[], coefficient: number): void {
    const key = literals.join();
    products.set(key, {
      literals,
      coefficient: coefficient + (products.get(key)?.coefficient ?? 0),
    });
  }
  for (const { inputs, coefficient } of terms) {
    const plain = inputs.map((input) => 2 * input + 1);
    if (coefficient > 0 && inputs.length > 0) add(plain, coefficient);
    else {
      constant += coefficient;
      plain.forEach((literal, place) => add([...plain.slice(0, place), literal ^ 1], -coefficient));
    }
  }
  for (const product of products.values()) {
    const opposite = product.literals.length === 1 && products.get(`${product.literals[0] ^ 1}`);
    if (!opposite) continue;
    const common = Math.min(product.coefficient, opposite.coefficient);
    product.coefficient -= common;
    opposite.coefficient -= common;
    constant += common;
  }
  return {
    constant,
    products: [...products.values()]
      .filter(({ coefficient }) => coefficient > 0)
      .sort((a, b) => a.literals.length - b.literals.length || a.literals[0] - b.literals[0]),
  };
}
