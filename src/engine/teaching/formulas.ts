import { type Bits, complementBits, createBits, inputBits, unionBits } from '../core/bits';
import type { Cube } from '../core/cube';
import type { CoverForm, Formula } from '../core/formula';
import { type Algebra, applyGate } from '../core/network';
import type { TruthTable } from '../core/truth-table';

export function operandsOf(formula: Formula): Formula[] {
  if (formula.op === 'not') return [formula.arg];
  return 'args' in formula ? formula.args : [];
}

/** The name of each literal, from left to right. */
export function namesIn(formula: Formula): string[] {
  return formula.op === 'name' ? [formula.name] : operandsOf(formula).flatMap(namesIn);
}

export function isLiteral(formula: Formula): boolean {
  return (formula.op === 'not' ? formula.arg : formula).op === 'name';
}

/** The operands of a chain of one connective, however it is bracketed. */
export function chainOf(formula: Formula, op: 'and' | 'or' | 'xor'): Formula[] {
  return formula.op === op ? formula.args.flatMap((arg) => chainOf(arg, op)) : [formula];
}

/** The rows in which a formula is 1. Its names must be among the inputs. */
export function bitsOfFormula(formula: Formula, inputs: readonly string[]): Bits {
  const n = inputs.length;
  const algebra: Algebra<Bits> = {
    zero: createBits(n),
    not: (a) => complementBits(a, n),
    and: (a, b) => a.map((word, i) => word & b[i]),
    or: unionBits,
    xor: (a, b) => a.map((word, i) => word ^ b[i]),
  };
  const evaluate = (part: Formula): Bits => {
    if (part.op === 'name') return inputBits(n, inputs.indexOf(part.name));
    if (part.op === 'constant') return applyGate(algebra, part.value ? 'one' : 'zero', []);
    return applyGate(algebra, part.op, operandsOf(part).map(evaluate));
  };
  return evaluate(formula);
}

/** The rows, don't-cares aside, in which a set of ones departs from a table. */
export function differences({ on, dc }: TruthTable, ones: Bits): Bits {
  return ones.map((word, i) => (word ^ on[i]) & ~dc[i]);
}

/** Whether a formula is over these inputs, and has the table's value wherever that is given. */
export function expresses(formula: Formula, inputs: readonly string[], table: TruthTable): boolean {
  return (
    namesIn(formula).every((name) => inputs.includes(name)) &&
    !differences(table, bitsOfFormula(formula, inputs)).some(Boolean)
  );
}

/** One term of a two-level formula, as it was written. */
export interface WrittenTerm {
  formula: Formula;
  /** False if it holds more than literals and constants. */
  flat: boolean;
  /** Absent if it is not flat, or covers no row, as AA' does. */
  cube?: Cube;
  /** It repeats a literal, or has a constant beside other operands. */
  padded: boolean;
}

/** Reads a formula as a sum of products, a product of clauses, or an XOR of products. */
export function termsOf(
  formula: Formula,
  form: CoverForm,
  inputs: readonly string[],
): WrittenTerm[] {
  const dual = form === 'cnf';
  if (formula.op === 'constant' && formula.value === dual) return [];
  return chainOf(formula, dual ? 'and' : form === 'dnf' ? 'or' : 'xor').map((term) => {
    const parts = chainOf(term, dual ? 'or' : 'and');
    const digits = inputs.map(() => '-');
    let [flat, empty, padded] = [true, false, false];
    for (const part of parts) {
      if (part.op === 'constant') {
        empty ||= part.value === dual;
        padded ||= parts.length > 1;
      } else if (isLiteral(part)) {
        const input = inputs.indexOf(namesIn(part)[0]);
        const digit = (part.op === 'name') === dual ? '0' : '1';
        padded ||= digits[input] === digit;
        empty ||= digits[input] !== '-' && digits[input] !== digit;
        digits[input] = digit;
      } else flat = false;
    }
    return { formula: term, flat, padded, cube: flat && !empty ? digits.join('') : undefined };
  });
}
