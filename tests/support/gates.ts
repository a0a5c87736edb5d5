import fc from 'fast-check';
import type { GateOp } from '../../src/engine/core/function';

export const word = (letters: string, length: number) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength: length, maxLength: length });

export const ARITIES: Partial<Record<GateOp, number>> = {
  zero: 0,
  one: 0,
  buf: 1,
  not: 1,
  implies: 2,
  iff: 2,
  mux: 3,
};
export const OPS = [...Object.keys(ARITIES), 'and', 'nand', 'or', 'nor', 'xor', 'xnor'] as GateOp[];
