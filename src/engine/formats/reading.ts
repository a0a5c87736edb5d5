import type { Formula } from '../core/formula';
import type { BooleanFunction } from '../core/function';

/** Overrides of a reader's guesses. Plain data: the document stores them beside the text. */
export type ReadOptions = Readonly<Record<string, string | number | boolean>>;

/** A guess that a reader made, with the options that give each other reading. */
export interface Note {
  message: string;
  alternatives?: { label: string; options: ReadOptions }[];
}

/** What one output was read as, for typesetting. */
export type Statement = { name: string } & (
  | { kind: 'formula'; formula: Formula; dontCares?: number[] }
  | { kind: 'list'; of: 'minterms' | 'maxterms'; rows: number[]; dontCares: number[] }
  | { kind: 'summary'; text: string }
);

export interface Reading {
  fn: BooleanFunction;
  /** The format's id, as `--from` takes it. */
  format: string;
  notes: Note[];
  /** Only expressions have them. One that is too long to typeset is a summary. */
  statements?: Statement[];
}
