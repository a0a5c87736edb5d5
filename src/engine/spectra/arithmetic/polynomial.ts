import { type Cube, literalCount } from '../../core/cube';
import { counted, type Prose, prose } from '../../core/prose';
import { coefficientCube, indicesByOrder } from '../coefficients';
import { inputCount } from '../signs';

export interface Polynomial {
  /** The first terms, lowest order first. */
  terms: { coefficient: number; cube: Cube }[];
  /** Those terms written out, and how many more there are. */
  text: Prose;
}

const MAX_TERMS = 64;

export function polynomialOf(spectrum: Float64Array, polarity: number): Polynomial {
  const n = inputCount(spectrum);
  const indices = indicesByOrder(n);
  const terms: Polynomial['terms'] = [];
  let hidden = 0;
  for (let position = 0; position < indices.length; position++) {
    const index = indices[position];
    if (spectrum[index] === 0) continue;
    if (terms.length === MAX_TERMS) hidden++;
    else terms.push({ coefficient: spectrum[index], cube: coefficientCube(n, index, polarity) });
  }
  const text = terms.flatMap(({ coefficient, cube }, position): Prose => {
    const [plus, minus] = position === 0 ? ['', '−'] : [' + ', ' − '];
    const sign = coefficient < 0 ? minus : plus;
    const size = Math.abs(coefficient);
    if (literalCount(cube) === 0) return prose`${sign}${size}`;
    return prose`${sign}${size === 1 ? '' : `${size}·`}${{ term: cube }}`;
  });
  if (hidden > 0) text.push(` + … (${counted(hidden, 'more term')})`);
  return { terms, text: terms.length === 0 ? ['0'] : text };
}
