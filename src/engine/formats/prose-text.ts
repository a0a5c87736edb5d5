import { clauseOf, type Formula, productOf } from '../core/formula';
import type { Phrase, Prose } from '../core/prose';
import { printFormula, printName } from './expression/print';

export function formulaOfPhrase(
  phrase: Exclude<Phrase, string | { point: string }>,
  inputs: readonly string[],
): Formula {
  if ('name' in phrase) return { op: 'name', name: phrase.name };
  if ('formula' in phrase) return phrase.formula;
  return 'term' in phrase ? productOf(phrase.term, inputs) : clauseOf(phrase.clause, inputs);
}

/** A sentence as plain text, with its formulas in prime notation. */
export function plainText(text: Prose, inputs: readonly string[]): string {
  const print = (phrase: Phrase): string => {
    if (typeof phrase === 'string') return phrase;
    if ('point' in phrase) return phrase.point;
    if ('name' in phrase) return printName(phrase.name);
    return printFormula(formulaOfPhrase(phrase, inputs), inputs, 'prime');
  };
  return text.map(print).join('');
}
