import { InputError, placeAt } from '../core/errors';
import type { CoverRow } from '../core/function';
import type { Reading } from './reading';

/** JBool's 32 variables, in its order. */
export const JBOOL_VARIABLES = 'abcdefghijklmnopqrstuvwxyz123456';

/** A term or a clause: its plain literals, then `-` and its complemented ones. */
const WORD = /^([a-z1-6]*)(?:-([a-z1-6]*))?$/;

function isOrdered(letters: string): boolean {
  const places = [...letters].map((letter) => JBOOL_VARIABLES.indexOf(letter));
  return places.every((place, i) => i === 0 || place > places[i - 1]);
}

/** Whether JBool could have written the text, which it does with each list of literals in order. */
function isCanonical(text: string): boolean {
  if (/[^-+&a-z1-6\s]|\S\s*\n\s*\S/.test(text.slice(0, 1000)) || /[^-+&a-z1-6\s]/.test(text))
    return false;
  if (text.includes('+') && text.includes('&')) return false;
  // With few letters, `a1-b2` has two names and `1-x1` is a vector.
  if (/\d/.test(text) && new Set(text.match(/[a-z]/g)).size < 16) return false;
  const words = text.split(/[+&]/).map((word) => WORD.exec(word.trim()));
  return (
    /[a-wyz]/.test(text) &&
    words.every((word) => word?.[0] && word.slice(1).every((list = '') => isOrdered(list)))
  );
}

/** A `-` between letters is no operator of the expression language, so it shows JBool. */
export function looksLikeJBool(text: string): boolean {
  return /[a-z1-6]-[a-z1-6]/.test(text) && isCanonical(text);
}

/** In `-ab + c`, JBool complements both letters, and an expression only the first. */
export function couldBeJBool(text: string): boolean {
  return /-[a-z]{2}/.test(text) && isCanonical(text);
}

/** Reads the DNF or CNF syntax of JBool, from appendix C of Crama and Hammer. */
export function readJBool(text: string): Reading {
  const isCnf = text.includes('&') || text.trim() === 'T';
  if (isCnf && text.includes('+')) {
    const second = Math.max(text.indexOf('+'), text.indexOf('&'));
    const reason =
      'Expected + between all the terms of a DNF, or & between all the clauses of a CNF.';
    throw new InputError(reason, placeAt(text, second));
  }
  if (text.trim() === '') throw new InputError('Expected a function.', placeAt(text, 0, 0));
  const matches = /^\s*[TF]\s*$/.test(text) ? [] : [...text.matchAll(/[^\s+&]+/g)];
  const inputs = [...JBOOL_VARIABLES].filter((variable) => text.includes(variable));
  const rows = matches.flatMap(({ 0: word, index }): CoverRow[] => {
    const [, plain, complemented = ''] = WORD.exec(word) ?? [];
    if (plain === undefined) {
      const reason = `Expected letters from a to z or digits from 1 to 6, with at most one “-”, but found “${word.slice(0, 30)}”.`;
      throw new InputError(reason, placeAt(text, index, word.length));
    }
    if (inputs.some((input) => plain.includes(input) && complemented.includes(input))) return [];
    const [ones, zeros] = isCnf ? [complemented, plain] : [plain, complemented];
    const digits = inputs.map((input) =>
      ones.includes(input) ? '1' : zeros.includes(input) ? '0' : '-',
    );
    return [{ cube: digits.join(''), marks: isCnf ? '0' : '1' }];
  });
  const message = 'Read as JBool, in which “-” complements all the letters after it in a word.';
  return {
    fn: { inputs, outputs: ['F'], body: { kind: 'cover', rows, rest: isCnf ? '1' : '0' } },
    format: 'jbool',
    notes: text.includes('-') ? [{ message }] : [],
  };
}
