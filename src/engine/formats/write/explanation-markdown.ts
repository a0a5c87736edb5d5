import type { Explanation, TableRow } from '../../core/explanation';
import type { Prose } from '../../core/prose';
import { plainText } from '../prose-text';
import { onPaper, type PaperBlock } from './explanation-blocks';

const TONE_MARKS = { chosen: '**', struck: '~~' };

function escapeMarkdown(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>&~$|#]|^[-+](?= )/g, '\\$&')
    .replace(/^(\d+)([.)] )/, '$1\\$2');
}

/** A list item, with its later lines indented to match. */
function item(marker: string, text: string): string {
  return `${marker} ${text.replace(/\n(?=.)/g, `\n${' '.repeat(marker.length + 1)}`)}`;
}

/** GitHub's Markdown, with formulas in prime notation, so that they need no renderer. */
export function markdownOf(explanation: Explanation, inputs: readonly string[]): string {
  const sentence = (text: Prose): string => escapeMarkdown(plainText(text, inputs));

  function tableRow({ cells, tone }: TableRow): string {
    const mark = tone ? TONE_MARKS[tone] : '';
    const texts = cells.map((cell) => sentence(cell).trim());
    return `| ${texts.map((text) => text && mark + text + mark).join(' | ')} |`;
  }

  function write(block: PaperBlock): string {
    switch (block.kind) {
      case 'heading':
        return `## ${escapeMarkdown(block.text)}`;
      case 'text':
        return sentence(block.text);
      case 'note':
        return `> ${sentence(block.text)}`;
      case 'list':
        return block.items
          .map((text, i) => item(block.ordered ? `${i + 1}.` : '-', sentence(text)))
          .join('\n');
      case 'table': {
        const rule = `|${' --- |'.repeat(block.head.length)}`;
        return [tableRow({ cells: block.head }), rule, ...block.rows.map(tableRow)].join('\n');
      }
      case 'steps':
        return block.steps
          .map(({ text, state = [] }, i) =>
            item(`${i + 1}.`, all([{ kind: 'text', text }, ...state])),
          )
          .join('\n\n');
    }
  }

  function all(blocks: Explanation): string {
    return blocks
      .flatMap((block) => onPaper(block, inputs))
      .map(write)
      .join('\n\n');
  }

  return `${all(explanation)}\n`;
}
