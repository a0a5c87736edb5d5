import type { Block, Graph, TreeNode } from '../../core/explanation';
import { formulaOfCover } from '../../core/formula';
import { type Prose, prose } from '../../core/prose';

/** The kinds of block that a writer sets. */
export type PaperBlock = Extract<
  Block,
  { kind: 'heading' | 'text' | 'note' | 'list' | 'table' | 'steps' }
>;

function edgeList({ nodes, edges, directed }: Graph): Prose[] {
  const joined = new Set(edges.flatMap(({ from, to }) => [from, to]));
  return [
    ...edges.map(
      ({ from, to, marked }) =>
        prose`${nodes[from].label} ${directed ? '→' : '–'} ${nodes[to].label}${marked ? ' (marked)' : ''}`,
    ),
    ...nodes.filter((_, node) => !joined.has(node)).map(({ label }) => label),
  ];
}

/** One line for each leaf, with the path that leads to it. */
function pathList({ label, branch, children = [] }: TreeNode): Prose[] {
  const own = branch ? prose`(${branch}) ${label}` : label;
  if (children.length === 0) return [own];
  return children.flatMap(pathList).map((path) => prose`${own} → ${path}`);
}

/** Puts figures into words and tables, and leaves buttons out. */
export function onPaper(block: Block, inputs: readonly string[]): PaperBlock[] {
  switch (block.kind) {
    case 'apply':
      return [];
    case 'cover': {
      const formula = formulaOfCover(block.form, block.cover, inputs);
      const name = block.name === undefined ? [] : prose`${{ name: block.name }} = `;
      return [{ kind: 'text', text: [...name, { formula }] }];
    }
    case 'graph':
      return onPaper({ kind: 'list', items: edgeList(block) }, inputs);
    case 'tree':
      return [{ kind: 'list', items: pathList(block.root) }];
    case 'plot': {
      const rows = block.points.map((point) => ({ cells: point.map((value) => prose`${value}`) }));
      return [{ kind: 'table', head: [[block.x], [block.y]], rows }];
    }
    case 'text': {
      if (!block.status) return [block];
      const status = block.status === 'minimum' ? 'proved minimum' : 'best found';
      return [{ kind: 'text', text: prose`${block.text} (${status})` }];
    }
    case 'list':
      return block.items.length > 0 ? [block] : [];
    case 'steps':
      return block.steps.length > 0 ? [block] : [];
    default:
      return [block];
  }
}
