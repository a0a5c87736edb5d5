import { inputMask } from '../../core/truth-table';
import { cofactorSigns, type Signs } from '../signs';
import type { Stage } from './cascade';

/** What is left of a function once some inputs are gone. */
export interface Residue {
  signs: Signs;
  /** The inputs that remain, most significant first. */
  inputs: readonly number[];
}

/** A gate taken off the output, and the function that must feed it. */
export interface Peeling {
  stage: Stage;
  rest: Residue;
}

export function maskIn({ inputs }: Residue, input: number): number {
  return inputMask(inputs.length, inputs.indexOf(input));
}

export function fixInput(residue: Residue, input: number, value: boolean): Residue {
  return {
    signs: cofactorSigns(residue.signs, maskIn(residue, input), value),
    inputs: residue.inputs.filter((other) => other !== input),
  };
}

/** The constant that fits every specified point, if one does. */
export function constantOf({ signs }: Residue): boolean | undefined {
  if (!signs.includes(-1)) return false;
  return signs.includes(1) ? undefined : true;
}

/** The first row with this sign among those where the input has this value, or -1. */
export function findSign(residue: Residue, input: number, value: boolean, sign: number): number {
  const { signs } = residue;
  const mask = maskIn(residue, input);
  for (let block = value ? mask : 0; block < signs.length; block += 2 * mask) {
    for (let row = block; row < block + mask; row++) if (signs[row] === sign) return row;
  }
  return -1;
}

/** The first row whose sign times its upper neighbour's across the input is `product`, or -1. */
export function findEdge(residue: Residue, input: number, product: 1 | -1): number {
  const { signs } = residue;
  const mask = maskIn(residue, input);
  for (let block = 0; block < signs.length; block += 2 * mask) {
    for (let row = block; row < block + mask; row++) {
      if (signs[row] * signs[row + mask] === product) return row;
    }
  }
  return -1;
}

/** The low cofactor, with its don't-cares filled from the high one times `sign`. */
export function mergeCofactors(residue: Residue, input: number, sign: 1 | -1): Residue {
  const low = fixInput(residue, input, false);
  const high = fixInput(residue, input, true).signs;
  for (let row = 0; row < high.length; row++) low.signs[row] ||= sign * high[row];
  return low;
}

/** An AND or OR gate comes off where one cofactor is constant. */
export function peelAndOr(residue: Residue): Peeling | undefined {
  for (const op of ['and', 'or'] as const) {
    for (const input of residue.inputs) {
      for (const forcing of [false, true]) {
        if (findSign(residue, input, forcing, op === 'and' ? -1 : 1) >= 0) continue;
        const stage = { op, input, positive: forcing === (op === 'or') };
        return { stage, rest: fixInput(residue, input, !forcing) };
      }
    }
  }
  return undefined;
}

/** An XOR gate comes off where the two cofactors are complements. */
export function peelXor(residue: Residue, input: number): Peeling | undefined {
  if (findEdge(residue, input, 1) >= 0) return undefined;
  return { stage: { op: 'xor', input, positive: true }, rest: mergeCofactors(residue, input, -1) };
}
