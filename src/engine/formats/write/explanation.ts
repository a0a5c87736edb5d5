import type { Explanation } from '../../core/explanation';
import { latexDocument } from './explanation-latex';
import { markdownOf } from './explanation-markdown';

export type ExplanationFormat = 'markdown' | 'latex';

/** An explanation about a function of these inputs, as Markdown or as a whole LaTeX document. */
export function writeExplanation(
  explanation: Explanation,
  inputs: readonly string[],
  format: ExplanationFormat,
): string {
  return format === 'latex' ? latexDocument(explanation, inputs) : markdownOf(explanation, inputs);
}
