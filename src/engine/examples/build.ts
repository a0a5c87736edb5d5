import { popcount } from '../core/bits';
import type { BooleanFunction } from '../core/function';
import { tableFrom, type Value } from '../core/truth-table';

type Definition = (row: number) => Value | boolean;

function define(inputs: string, outputs: Record<string, Definition>): BooleanFunction {
  const names = inputs.split(' ');
  const tables = Object.values(outputs).map((valueOf) => tableFrom(names.length, valueOf));
  return { inputs: names, outputs: Object.keys(outputs), body: { kind: 'table', tables } };
}

const SEGMENTS_OF_DIGIT = 'abcdef bc abdeg abcdg bcfg acdfg acdefg abc abcdefg abcdfg'.split(' ');

function segment(name: string): [string, Definition] {
  return [name, (digit) => (digit > 9 ? '-' : SEGMENTS_OF_DIGIT[digit].includes(name))];
}

/** Each example is computed from its definition, or given as the expression that defines it. */
const EXAMPLES = {
  welcome: () => "F(A,B,C,D) = (B ^ D)' + A'B'C",
  majority: () => define('A B C', { M: (row) => popcount(row) >= 2 }),
  multiplexer: () =>
    define('s1 s0 d0 d1 d2 d3', { Y: (row) => ((row >> (3 - (row >> 4))) & 1) === 1 }),
  fullAdder: () =>
    define('A B Cin', { Sum: (row) => popcount(row) % 2 === 1, Cout: (row) => popcount(row) >= 2 }),
  comparator: () =>
    define('a1 a0 b1 b0', {
      GT: (row) => row >> 2 > (row & 3),
      EQ: (row) => row >> 2 === (row & 3),
      LT: (row) => row >> 2 < (row & 3),
    }),
  sevenSegment: () => define('W X Y Z', Object.fromEntries([...'abcdefg'].map(segment))),
  cyclic: () => define('A B C', { F: (row) => popcount(row) % 3 !== 0 }),
  parity: () => define('A B C D', { P: (row) => popcount(row) % 2 === 1 }),
};

export type ExampleId = keyof typeof EXAMPLES;

export function buildExample(id: ExampleId): BooleanFunction | string {
  return EXAMPLES[id]();
}
