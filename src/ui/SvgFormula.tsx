import type { ReactNode } from 'react';
import type { Formula } from '../engine/core/formula';
import type { Prose } from '../engine/core/prose';
import { formulaOfPhrase, plainText } from '../engine/formats/prose-text';
import { namesWidth, SvgNames } from './Name';

/** A stretch of a label: a name, perhaps under a bar, or plain text. Widths are in ems. */
type Run = { width: number } & ({ name: string; barred: boolean } | { text: string });

function textRun(text: string): Run {
  return { text, width: 0.15 + 0.47 * text.length + 0.22 * text.replace(/[^A-Z]/g, '').length };
}

function literalRun(formula: Formula): Run | undefined {
  const barred = formula.op === 'not';
  const inner = barred ? formula.arg : formula;
  return inner.op === 'name'
    ? { name: inner.name, barred, width: namesWidth([inner.name]) }
    : undefined;
}

/** Literals and their products get real overbars; anything else is written with primes. */
function runsOf(label: Prose, inputs: readonly string[]): Run[] {
  return label.flatMap((phrase) => {
    const plain = (): Run => textRun(plainText([phrase], inputs).replaceAll("'", '′'));
    if (typeof phrase === 'string' || 'point' in phrase) return plain();
    const formula = formulaOfPhrase(phrase, inputs);
    const runs = (formula.op === 'and' ? formula.args : [formula]).map(literalRun);
    return runs.every((run) => run !== undefined) ? runs : plain();
  });
}

export function labelWidth(label: Prose, inputs: readonly string[]): number {
  return runsOf(label, inputs).reduce((sum, { width }) => sum + width, 0);
}

interface SvgFormulaProps {
  label: Prose;
  inputs: readonly string[];
  x?: number;
  /** The middle of the line. */
  y?: number;
  em: number;
  anchor?: 'start' | 'middle' | 'end';
  colour?: string;
}

/** A short label in a picture. */
export function SvgFormula({
  label,
  inputs,
  x = 0,
  y = 0,
  em,
  anchor = 'middle',
  colour = 'var(--ink)',
}: SvgFormulaProps): ReactNode {
  const runs = runsOf(label, inputs);
  let at = x - { start: 0, middle: 0.5, end: 1 }[anchor] * em * labelWidth(label, inputs);
  return (
    <g fontSize={em} fill={colour} textAnchor="middle">
      {runs.map((run, i) => {
        const [left, width] = [at, run.width * em];
        at += width;
        const rise = 'name' in run && /^[acegm-su-z]+\d*$/.test(run.name) ? 0.32 : 0.52;
        return (
          <g key={i}>
            <text x={left + width / 2} y={y + 0.32 * em}>
              {'name' in run ? <SvgNames names={[run.name]} /> : run.text}
            </text>
            {'name' in run && run.barred && (
              <path
                d={`M${left + 0.14 * em} ${y - rise * em}h${width - 0.18 * em}`}
                stroke={colour}
                strokeWidth={Math.max(0.8, em / 17)}
              />
            )}
          </g>
        );
      })}
    </g>
  );
}
