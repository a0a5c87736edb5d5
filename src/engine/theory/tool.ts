import type { Cube } from '../core/cube';

/** One question that the Tools tab can ask. The page builds its form from the fields. */
export interface Tool<Id extends string = string> {
  id: Id;
  label: string;
  /** One sentence on what it does. */
  summary: string;
  fields: readonly Field[];
}

export type Field = { name: string; label: string } & (
  | { kind: 'input' | 'output'; initial?: number }
  | { kind: 'inputs' }
  /** A value for some of the inputs, as a cube. */
  | { kind: 'literals' }
  | { kind: 'number'; initial: number; min: number; max: number }
  | { kind: 'choice'; options: readonly (readonly [value: string, label: string])[] }
  | { kind: 'text'; initial: string; lines?: number }
);

/** By field name: an index, ascending indexes, a cube, a number, or a string. */
export type FieldValues = Readonly<Record<string, number | number[] | Cube>>;

/** `output` is the selected output. */
export interface ToolOptions<Id extends string = string> {
  tool: Id;
  output: number;
  values: FieldValues;
}
