import { useMemo } from 'react';
import { type Cube, cubeOfRow, cubesMeet } from '../engine/core/cube';
import { tableFrom, type TruthTable, valueAt } from '../engine/core/truth-table';
import { useOutput, useSheet } from './document';
import { useView } from './view';

/** The selected output with its leading inputs fixed, so that a picture can hold the rest. */
export interface Slice {
  output: number;
  /** The values of the fixed inputs: empty when the whole function fits. */
  prefix: string;
  /** The free inputs, and the function of them. */
  inputs: readonly string[];
  table: TruthTable;
  /** Add this to a row of the slice to get the row of the whole function. */
  base: number;
  /** The number of inputs of the whole function. */
  width: number;
}

/** Null when the function has no truth table. */
export function useSlice(maxInputs: number): Slice | null {
  const { fn, tables } = useSheet();
  const output = useOutput();
  const chosen = useView(({ slice }) => slice);
  return useMemo(() => {
    if (!tables) return null;
    const width = fn.inputs.length;
    const n = Math.min(width, maxInputs);
    const fixed = chosen % 2 ** (width - n);
    const base = fixed << n;
    const table = tableFrom(n, (row) => valueAt(tables[output], base + row));
    const prefix = cubeOfRow(width - n, fixed);
    return { output, prefix, inputs: fn.inputs.slice(width - n), table, base, width };
  }, [fn, tables, output, chosen, maxInputs]);
}

/** The part of a cube that lies in the slice, over the free inputs. */
export function cubeInSlice({ prefix }: Slice, cube: Cube): Cube | undefined {
  return cubesMeet(prefix, cube) ? cube.slice(prefix.length) : undefined;
}
