import { createBudget } from '../../../../src/engine/core/budget';
import type { Block, Explanation } from '../../../../src/engine/core/explanation';
import type { BooleanFunction, GateOp } from '../../../../src/engine/core/function';
import { plainText } from '../../../../src/engine/formats/prose-text';

export const generous = <Result = never>() => createBudget<Result>(60_000);

/** Every word of n letters, in order. */
export function words(n: number, letters = '01'): string[] {
  return n === 0
    ? ['']
    : words(n - 1, letters).flatMap((word) => [...letters].map((l) => word + l));
}

export const holds = (cube: string, point: string) =>
  [...cube].every((digit, i) => digit === '-' || digit === point[i]);

export function blocks<Kind extends Block['kind']>(explanation: Explanation, kind: Kind) {
  return explanation.filter((block) => block.kind === kind) as Extract<Block, { kind: Kind }>[];
}

/** The headings and sentences. */
export function said(explanation: Explanation, inputs: readonly string[]): string {
  return explanation
    .flatMap((block) => {
      if (block.kind === 'heading') return block.text;
      return block.kind === 'text' || block.kind === 'note' ? plainText(block.text, inputs) : [];
    })
    .join('\n');
}

const GATES: Partial<Record<GateOp, (args: boolean[]) => boolean>> = {
  zero: () => false,
  one: () => true,
  not: ([arg]) => !arg,
  and: (args) => args.every(Boolean),
  or: (args) => args.some(Boolean),
  xor: (args) => args.filter(Boolean).length % 2 === 1,
};

export function evaluate({ body }: BooleanFunction, point: string, output = 0): string {
  if (body.kind === 'table') {
    const row = parseInt(`0${point}`, 2);
    const has = (bits: Uint32Array) => (bits[row >> 5] >>> (row % 32)) & 1;
    return has(body.tables[output].dc) ? '-' : String(has(body.tables[output].on));
  }
  if (body.kind === 'cover') {
    const marks = body.rows
      .filter(({ cube }) => holds(cube, point))
      .map((row) => row.marks[output]);
    return [...'-10'].find((mark) => marks.includes(mark)) ?? body.rest;
  }
  const signals = [...point].map((digit) => digit === '1');
  for (const { op, args } of body.gates) signals.push(GATES[op]!(args.map((arg) => signals[arg])));
  return signals[body.outputs[output].signal] ? '1' : '0';
}
