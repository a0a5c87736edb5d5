import { literalCount } from '../../../core/cube';
import type { Explanation, TreeNode } from '../../../core/explanation';
import { counted, prose } from '../../../core/prose';
import { note, text } from '../../classes/explain/phrases';
import { readExamples } from '../examples';
import { type DecisionTree, decisionTree, leavesOf } from '../tree';
import { aboutExamples, applyTerms, type Setting } from './setting';

const MAX_DRAWN_LEAVES = 32;

/** The tests that are drawn: those that the most examples reach. */
function drawnTests(root: DecisionTree): Set<DecisionTree> {
  const drawn = new Set<DecisionTree>();
  const waiting = root.test ? [root] : [];
  while (waiting.length > 0 && drawn.size < MAX_DRAWN_LEAVES - 1) {
    const node = waiting.sort((a, b) => a.ones + a.zeros - b.ones - b.zeros).pop()!;
    drawn.add(node);
    waiting.push(...node.test!.branches.filter(({ test }) => test));
  }
  return drawn;
}

export function explainTree(setting: Setting): Explanation {
  const { fn, output, budget } = setting;
  const examples = readExamples(fn, output, budget);
  const root = decisionTree(examples, budget);
  const drawn = drawnTests(root);
  function draw(node: DecisionTree): TreeNode {
    const { test, cube: lit } = node;
    if (!test) return { label: [node.ones > 0 ? '1' : '0'], lit };
    if (!drawn.has(node)) return { label: prose`${leavesOf(node).length} leaves`, lit };
    const children = test.branches.map((child, digit) => ({ ...draw(child), branch: `${digit}` }));
    return { label: [{ name: fn.inputs[test.input] }], lit, children };
  }
  const leaves = leavesOf(root);
  const depth = leaves.reduce((most, { cube }) => Math.max(most, literalCount(cube)), 0);
  const terms = leaves.filter(({ ones }) => ones > 0).map(({ cube }) => cube);
  const folded = leaves.length > MAX_DRAWN_LEAVES ? ' Branches with few examples are folded.' : '';
  return [
    text(
      depth === 0
        ? ['A constant fits every example, so the tree is a single leaf.']
        : prose`This tree fits every example. It has ${counted(leaves.length, 'leaf', 'leaves')} and asks at most ${counted(depth, 'question')}.${folded}`,
    ),
    { kind: 'tree', root: draw(root) },
    applyTerms(setting, 'Apply this tree', terms),
    note(
      'Each node tests the input that best sorts its examples, measured by entropy (the ID3 rule). A smaller tree may exist.',
    ),
    aboutExamples(examples),
  ];
}
