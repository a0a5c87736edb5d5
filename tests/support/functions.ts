import fc from 'fast-check';
import type { BooleanFunction } from '../../src/engine/core/function';
import { defaultInputs, defaultOutputs } from '../../src/engine/core/names';
import { tableFromVector } from '../../src/engine/core/truth-table';

/** A function with one output for each vector, over inputs A, B, C, ... */
export function functionOf(...vectors: string[]): BooleanFunction {
  const tables = vectors.map(tableFromVector);
  const inputs = defaultInputs(tables[0].n);
  return {
    inputs,
    outputs: defaultOutputs(tables.length, inputs),
    body: { kind: 'table', tables },
  };
}

/** The vector whose row r is bit r of `index`. */
export function vectorOfIndex(n: number, index: number) {
  return [...index.toString(2).padStart(2 ** n, '0')].reverse().join('');
}

export function anyVector(minInputs: number, maxInputs: number, values = '01-') {
  return fc
    .integer({ min: minInputs, max: maxInputs })
    .chain((n) =>
      fc.string({ unit: fc.constantFrom(...values), minLength: 2 ** n, maxLength: 2 ** n }),
    );
}

/** Whether `actual` has the value of `specified` wherever that is not don't-care. */
export function agrees(specified: string, actual: string) {
  return (
    specified.length === actual.length &&
    [...specified].every((value, row) => value === '-' || value === actual[row])
  );
}
