import { wordMask } from '../../core/bits';
import type { Budget } from '../../core/budget';
import type { Connective } from '../../core/formula';
import type { BooleanFunction } from '../../core/function';
import { type Algebra, applyGate, WORD_ALGEBRA } from '../../core/network';
import { rewire } from '../../core/rewire';
import { fitsTable, tabulate } from '../../core/tabulate';
import { createTable } from '../../core/truth-table';
import { buildInGoodOrder } from '../../diagrams/bdd/build';
import { evaluateOutput, type Sides } from '../../solvers/sat/encode';
import { networkOfBdd, networkOfSides } from './networks';

export type Quantifier = 'exists' | 'forAll';

/** Each input that is quantified in gates may double the network, so more go through a BDD. */
const MAX_EXPANDED_INPUTS = 3;

/** Kleene's logic: a result is don't-care when it turns on an operand that is. */
function threeValued<Signal>(base: Algebra<Signal>): Algebra<Sides<Signal>> {
  const sides = (one: Signal, zero: () => Signal, operands: Sides<Signal>[]): Sides<Signal> => ({
    one,
    zero: operands.every((operand) => operand.zero === base.not(operand.one))
      ? base.not(one)
      : zero(),
  });
  const not = ({ one, zero }: Sides<Signal>): Sides<Signal> => ({ one: zero, zero: one });
  const and = (a: Sides<Signal>, b: Sides<Signal>): Sides<Signal> =>
    sides(base.and(a.one, b.one), () => base.or(a.zero, b.zero), [a, b]);
  const or = (a: Sides<Signal>, b: Sides<Signal>): Sides<Signal> => not(and(not(a), not(b)));
  return {
    zero: { one: base.zero, zero: base.not(base.zero) },
    not,
    and,
    or,
    xor: (a, b) => or(and(a, not(b)), and(not(a), b)),
  };
}

/** Joins two functions that have one output each and the same inputs. */
export function combine(
  connective: Connective,
  first: BooleanFunction,
  second: BooleanFunction,
  budget: Budget,
): BooleanFunction {
  const [left, right] = [first.body, second.body];
  if (left.kind !== 'table' && right.kind !== 'table' && !fitsTable(first)) {
    const body = networkOfSides(first.inputs, (logic, inputs) =>
      applyGate(
        threeValued(logic),
        connective,
        [left, right].map((operand) => evaluateOutput(logic, operand, 0, inputs)),
      ),
    );
    return { ...first, body };
  }
  const operands = [first, second].map((fn) => tabulate(fn, budget)[0]);
  const table = createTable(first.inputs.length);
  const [words, mask] = [threeValued(WORD_ALGEBRA), wordMask(table.n)];
  for (let i = 0; i < table.on.length; i++) {
    const { one, zero } = applyGate(
      words,
      connective,
      operands.map(({ on, dc }) => ({ one: on[i] | 0, zero: ~(on[i] | dc[i]) })),
    );
    table.on[i] = one & mask;
    table.dc[i] = ~(one | zero) & mask;
  }
  return { ...first, body: { kind: 'table', tables: [table] } };
}

/** The OR, or the AND, of one output over all values of some inputs, which stay as dummies. */
export function quantify(
  quantifier: Quantifier,
  fn: BooleanFunction,
  chosen: readonly number[],
  budget: Budget,
): BooleanFunction {
  if (fitsTable(fn) || chosen.length <= MAX_EXPANDED_INPUTS) {
    return chosen.reduce((current, input) => {
      budget.check('Quantifying');
      const [low, high] = (['0', '1'] as const).map((value) =>
        rewire(
          current,
          fn.inputs,
          fn.inputs.map((_, i) => (i === input ? value : i)),
        ),
      );
      return combine(quantifier === 'exists' ? 'or' : 'and', low, high, budget);
    }, fn);
  }
  const { bdd, on, dc } = buildInGoodOrder(fn, budget);
  const [surely, possibly] = [on[0], bdd.or(on[0], dc[0])].map((node) =>
    bdd[quantifier](node, chosen),
  );
  return {
    ...fn,
    body: networkOfBdd(bdd, [{ signal: surely, dc: bdd.without(possibly, surely) }]),
  };
}
