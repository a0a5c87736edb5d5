import { type Cube, literalCount } from '../../core/cube';
import type { Block, Explanation } from '../../core/explanation';
import type { BooleanFunction } from '../../core/function';
import { counted, listed, type Phrase, prose } from '../../core/prose';
import { plainText } from '../../formats/prose-text';
import {
  type Affine,
  type AffineAnswer,
  affineFormula,
  type AffineSpace,
  type Conflict,
  type Nearest,
} from './affine';

const MAX_SHOWN = 16;
const MAX_LABEL_LENGTH = 40;

const DEFINITION: Block = {
  kind: 'note',
  text: [
    'An affine function is an XOR of inputs, or its complement. It extends an output if it agrees with every 0 and 1.',
  ],
};

/** `apply` is absent when there are no don't-cares to fill. */
export function explainAffine(
  { count, extensions, space, nearest, conflict }: AffineAnswer,
  inputs: readonly string[],
  name: string,
  apply?: (affine: Affine) => BooleanFunction,
): Explanation {
  const phrase = (affine: Affine): Phrase => ({ formula: affineFormula(affine, inputs) });
  const blocks: Explanation = [];
  if (nearest && conflict) {
    const verdict = apply ? 'has no affine extension' : 'is not affine';
    blocks.push(
      { kind: 'text', text: prose`${{ name }} ${verdict}.` },
      ...explainNearest(nearest, phrase),
      ...explainConflict(conflict, name),
    );
  } else if (space && !apply) {
    const text = prose`${{ name }} is affine: it equals ${phrase(space.particular)}.`;
    blocks.push({ kind: 'text', text });
  } else if (space && apply) {
    const shown = extensions.slice(0, MAX_SHOWN);
    const amount =
      count > Number.MAX_SAFE_INTEGER
        ? `2^${space.basis.length} affine extensions`
        : counted(count, 'affine extension');
    blocks.push({ kind: 'text', text: prose`${{ name }} has ${amount}.` });
    for (const affine of shown) {
      const written = plainText([phrase(affine)], inputs);
      const label = written.length <= MAX_LABEL_LENGTH ? `Apply ${written}` : 'Apply';
      blocks.push(
        { kind: 'text', text: prose`${{ name }} = ${phrase(affine)}` },
        { kind: 'apply', label, fn: apply(affine) },
      );
    }
    if (count > shown.length) blocks.push(...explainSpace(space, phrase));
  }
  return [...blocks, DEFINITION];
}

function explainSpace(
  { particular, basis }: AffineSpace,
  phrase: (affine: Affine) => Phrase,
): Explanation {
  return [
    { kind: 'heading', text: 'All extensions' },
    {
      kind: 'text',
      text: prose`Each is ${phrase(particular)}, XORed with any subset of this basis:`,
    },
    { kind: 'list', items: basis.map((affine) => [phrase(affine)]) },
  ];
}

function explainNearest(
  { affine, distance, differences, status }: Nearest,
  phrase: (affine: Affine) => Phrase,
): Explanation {
  const shown = differences.slice(0, MAX_SHOWN);
  const size = (cube: Cube): bigint => 1n << BigInt(cube.length - literalCount(cube));
  const isWhole = shown.reduce((sum, cube) => sum + size(cube), 0n) === distance;
  const places = listed(shown.map((point) => ({ point })));
  const found = status === 'minimum' ? '' : ' found';
  const text = prose`The nearest affine function${found} is ${phrase(affine)}. It differs at ${counted(distance, 'point')}${isWhole ? ': ' : ', among them '}${places}.`;
  return [{ kind: 'text', text, status }];
}

function explainConflict({ points }: Conflict, name: string): Explanation {
  return [
    {
      kind: 'text',
      text: prose`These ${points.length} points rule out every affine function. Each input is 1 at an even number of them, so an affine function is too; but ${{ name }} is 1 at an odd number.`,
    },
    {
      kind: 'table',
      head: [['Point'], [{ name }]],
      rows: points.map(({ point, value }) => ({
        cells: [[{ point }], [value ? '1' : '0']],
        lit: point,
      })),
    },
  ];
}
