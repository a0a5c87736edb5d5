import { hasBit, listBits } from '../../core/bits';
import { cubeOfRow } from '../../core/cube';
import type { Formula } from '../../core/formula';
import type { BooleanFunction, TableBody } from '../../core/function';
import { counted, type Prose, prose } from '../../core/prose';
import { vectorOf } from '../../core/truth-table';
import { bitsOfFormula, isLiteral, operandsOf } from '../formulas';
import { pointsOf, rowList } from '../wording';
import type { Exercise, Hint } from './exercise';

/** The most parts that get a column and a hint of their own. */
const MOST_PARTS = 4;

/** The least familiar first. */
const MEANINGS: [Formula['op'], string][] = [
  ['mux', 'A choice takes its first value where the condition is 1, and its second elsewhere.'],
  ['implies', 'An implication is 0 only where its left side is 1 and its right side is 0.'],
  ['iff', 'An equivalence is 1 where its two sides agree.'],
  ['xnor', 'XNOR is 1 where its two sides agree.'],
  ['nand', 'NAND is 0 only where all its parts are 1.'],
  ['nor', 'NOR is 1 only where all its parts are 0.'],
  ['xor', 'XOR is 1 where its two sides differ; unlike OR, it is 0 where both are 1.'],
];
const BASICS = 'A product is 1 only where all its parts are 1, and a sum where at least one is.';

function uses(formula: Formula, op: Formula['op']): boolean {
  return formula.op === op || operandsOf(formula).some((arg) => uses(arg, op));
}

/** `fn` is the table of `formula`. */
export function tableExercise(fn: BooleanFunction<TableBody>, formula: Formula): Exercise {
  const { inputs, outputs, body } = fn;
  const [table] = body.tables;
  const name = { name: outputs[0] };
  const meanings = MEANINGS.filter(([op]) => uses(formula, op)).map(([, text]) => text);
  const parts = operandsOf(formula)
    .filter((part) => !isLiteral(part))
    .slice(0, MOST_PARTS)
    .map((part) => ({ part, ones: bitsOfFormula(part, inputs) }));
  const partHints = parts.map(({ part, ones }): Hint => {
    const rows = listBits(ones);
    const where = rows.length === 0 ? ['no row'] : rowList(rows);
    return { text: prose`${{ formula: part }} is 1 in ${where}.`, lit: pointsOf(table.n, rows) };
  });
  const vector = vectorOf(table);
  const head: Prose[] = [
    ...inputs.map((input) => [{ name: input }]),
    ...parts.map(({ part }) => [{ formula: part }]),
    [name],
  ];
  const rows = [...vector].map((value, row) => {
    const point = cubeOfRow(table.n, row);
    const values = parts.map(({ ones }) => (hasBit(ones, row) ? '1' : '0'));
    return { cells: [...point, ...values, value].map((digit) => [digit]), lit: point };
  });
  return {
    kind: 'table',
    fn,
    formula,
    prompt: prose`Fill in the truth table of ${name} = ${{ formula }}.`,
    lesson: [meanings[0] ?? BASICS],
    hints: [
      { text: prose`Work from the inside out, with a column for each part of the expression.` },
      { text: [meanings.join(' ') || BASICS] },
      { text: prose`${name} is 1 in ${counted(listBits(table.on).length, 'row')}.` },
      ...partHints,
    ],
    solution: { explanation: [{ kind: 'table', head, rows }], answer: vector },
  };
}
