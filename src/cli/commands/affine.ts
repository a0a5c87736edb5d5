import { InvalidArgumentError, Option } from 'commander';
import { counted } from '../../engine/core/prose';
import { printFormula, printName } from '../../engine/formats/expression/print';
import { type Affine, type AffineAnswer, affineFormula } from '../../engine/spectra/affine/affine';
import { solveAffine } from '../../engine/spectra/affine/extensions';
import type { Command } from '../command';

type Write = (affine: Affine) => string;

/** Divided by the number of inputs, this is how many extensions are listed unless told. */
const LISTED_LITERALS = 2 ** 20;

export const affine: Command<{ limit?: number }> = {
  name: 'affine',
  summary: 'list the affine functions that agree with each output',
  options: [
    new Option(
      '--limit <number>',
      'the most extensions to list for an output (default: 2^20 / inputs)',
    ).argParser(parseLimit),
  ],
  run(fn, flags, budget) {
    const { inputs, outputs } = fn;
    const limit = flags.limit ?? Math.floor(LISTED_LITERALS / Math.max(1, inputs.length));
    const answers = outputs.map((_, output) => {
      budget.check('The search for affine extensions');
      const share = budget.remainingMs() / (outputs.length - output);
      return solveAffine(fn, { output, limit, searchMs: share / 2 }, budget);
    });
    const write: Write = (found) => printFormula(affineFormula(found, inputs), inputs, 'prime');
    return {
      json: () => ({ outputs: outputs.map((name, i) => ({ name, ...jsonOf(answers[i], write) })) }),
      text: () => outputs.flatMap((name, i) => linesOf(name, answers[i], write)).join('\n'),
      notes: outputs
        .filter((_, i) => answers[i].count > answers[i].extensions.length)
        .map((name) => `Not every extension of ${name} is listed; the basis gives them all.`),
    };
  },
};

function parseLimit(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 2 ** 21) return Number(text);
  throw new InvalidArgumentError(`Expected a whole number from 0 to ${2 ** 21}.`);
}

/** A number where a double holds it exactly, and otherwise its digits. */
function exact(value: bigint): number | string {
  const rounded = Number(value);
  return Number.isFinite(rounded) && BigInt(rounded) === value ? rounded : String(value);
}

function jsonOf(
  { count, extensions, space, nearest, conflict }: AffineAnswer,
  write: Write,
): object {
  return {
    count: exact(count),
    extensions: extensions.map((extension) => ({ expression: write(extension) })),
    particular: space && write(space.particular),
    basis: space?.basis.map(write),
    nearest: nearest && {
      expression: write(nearest.affine),
      distance: exact(nearest.distance),
      differences: nearest.differences,
      status: nearest.status,
    },
    conflict: conflict && {
      points: conflict.points.map(({ point, value }) => ({ point, value: Number(value) })),
      status: conflict.status,
    },
  };
}

function linesOf(name: string, answer: AffineAnswer, write: Write): string[] {
  const { count, extensions, space, nearest, conflict } = answer;
  const details = extensions.map(write);
  if (space && count > extensions.length) {
    details.push(`all: ${write(space.particular)}, XORed with any subset of`);
    details.push(...space.basis.map((direction) => `  ${write(direction)}`));
  }
  if (nearest && conflict) {
    const values = conflict.points.map(({ point, value }) => `${point} -> ${Number(value)}`);
    details.push(
      `nearest (${nearest.status}): ${write(nearest.affine)}`,
      `it differs at ${counted(nearest.distance, 'point')}, starting with ${nearest.differences.join(' ')}`,
      `no affine function has ${values.join(', ')}`,
    );
  }
  const heading = `${printName(name)}: ${counted(count, 'affine extension')}`;
  return [heading, ...details.map((line) => `  ${line}`)];
}
