import { expect, test } from 'vitest';
import type { Explanation } from '../../../src/engine/core/explanation';
import { writeExplanation } from '../../../src/engine/formats/write/explanation';
import { functionOf } from '../../support/functions';

const INPUTS = ['A', 'B'];
const EVERY_BLOCK: Explanation = [
  { kind: 'heading', text: '<b> & 50%' },
  { kind: 'text', text: ['Take ', { term: '10' }, ' at ', { point: '--' }], status: 'minimum' },
  { kind: 'note', text: ['2 ≤ 3'] },
  { kind: 'list', items: [] },
  { kind: 'table', head: [['a|b']], rows: [{ cells: [[{ clause: '10' }]], tone: 'struck' }] },
  { kind: 'steps', steps: [{ text: ['Go.'], state: [{ kind: 'cover', form: 'dnf', cover: [] }] }] },
  {
    kind: 'graph',
    directed: true,
    nodes: [{ label: ['p'] }, { label: ['q'] }, { label: ['r'] }],
    edges: [{ from: 0, to: 1 }],
  },
  { kind: 'plot', x: 'x', y: 'y', points: [[1, -2]] },
  { kind: 'tree', root: { label: ['A'], children: [{ label: ['yes'], branch: '1' }] } },
  { kind: 'apply', label: 'Use it', fn: functionOf('01') },
];

test('every kind of block is written as Markdown, with its text escaped', () => {
  expect(writeExplanation(EVERY_BLOCK, INPUTS, 'markdown')).toMatchInlineSnapshot(`
    "## \\<b\\> \\& 50%

    Take AB' at -- (proved minimum)

    > 2 ≤ 3

    | a\\|b |
    | --- |
    | ~~A' + B~~ |

    1. Go.

       0

    - p → q
    - r

    | x | y |
    | --- | --- |
    | 1 | −2 |

    - A → (1) yes
    "
  `);
});

test('LaTeX is plain ASCII with balanced braces and no empty list', () => {
  const text = writeExplanation(EVERY_BLOCK, INPUTS, 'latex');
  expect(text).toContain('Take $A\\overline{B}$ at \\texttt{{-}{-}} (proved minimum)');
  expect(text).not.toMatch(/[^\n -~]|[^\\]%|\\begin\{itemize\}\n\\end/);
  expect(text.split('{')).toHaveLength(text.split('}').length);
});
