import type { Explanation } from '../../../core/explanation';
import { prose } from '../../../core/prose';
import { cells, note, table, text } from '../../classes/explain/phrases';
import { inputsAt } from '../../classes/points';
import { writeFraction } from '../fraction';
import { degreeOf, times } from '../polynomial';
import { roofDual } from '../roof';
import { goalOf, type Setting, writePolynomial } from './phrases';

export function explainRoof({ subject, form, budget }: Setting): Explanation {
  const { inputs, terms, scale } = subject;
  const { goal, sign, beyond } = goalOf(form);
  const degree = degreeOf(terms);
  if (degree > 2) {
    const longest = writePolynomial(subject, terms.slice(-1));
    return [
      text(
        prose`Roof duality needs a quadratic, whose terms have at most 2 inputs. This polynomial has the term ${longest}, with ${degree}.`,
      ),
      note('“Global optimum” works at any degree.'),
    ];
  }
  const { doubledBound, strong, weak } = roofDual(inputs.length, times(terms, sign), budget);
  const bound = writeFraction(sign * doubledBound, 2 * scale);
  const reached = weak.includes('-')
    ? prose`No point reaches it.`
    : prose`It is reached${inputs.length === 0 ? [] : prose` at ${{ point: weak }}`}, so it is the ${goal}.`;
  const verdict = text(
    prose`The roof-dual bound is ${bound}: no value is ${beyond} it. ${reached}`,
  );
  const settled = inputsAt(weak);
  if (settled.length === 0) return [verdict, text(['It settles no input.'])];
  return [
    verdict,
    ...table(['Input', 'Value', 'Persistency'], settled, (input) => ({
      cells: cells({ name: inputs[input] }, weak[input], strong[input] === '-' ? 'weak' : 'strong'),
      lit: weak,
    })),
    note(`Strong values hold at every ${goal}. The weak ones all hold together at some ${goal}.`),
  ];
}
