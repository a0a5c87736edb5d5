import type { Guesses } from './guesses';
import type { Source } from './source';
import { endsOperand, isOperator, startsOperand, type Token, type TokenOf } from './tokens';

/** With no spaces, as in `pvq`, the `v` is inside a word. */
function hidesVee(token: Token): token is TokenOf<'word'> {
  return token.kind === 'word' && !token.bars && /^(?=.?v)v?[p-t](?:v[p-t])*v?$/i.test(token.text);
}

function lettersOf({ text, start }: TokenOf<'word'>): Token[] {
  return [...text].map((letter, i) => ({
    kind: 'word',
    text: letter,
    start: start + i,
    end: start + i + 1,
  }));
}

/** Decides `v` and `^`, in place: logic classes type `p ^ q v r` for p ∧ q ∨ r. */
export function settleLogicSigns(
  source: Source,
  formulas: Token[][],
  declared: ReadonlySet<string>,
  guesses: Guesses,
): void {
  const { vee, caret } = guesses.options;
  const isCaret = ({ start, end }: Token): boolean => source.text.slice(start, end) === '^';
  let veeIsOr: boolean | undefined;
  for (const tokens of formulas) {
    if (!declared.has('v') && tokens.some(hidesVee)) {
      veeIsOr ??= false;
      if (vee === 'or') {
        for (const token of tokens.splice(0)) {
          for (const part of hidesVee(token) ? lettersOf(token) : [token]) tokens.push(part);
        }
      }
    }
    tokens.forEach((token, at) => {
      if (token.kind !== 'word' || token.bars || !/^v$/i.test(token.text)) return;
      const [before, after] = [tokens[at - 1], tokens[at + 1]];
      if (declared.has(token.text) || !endsOperand(before) || !startsOperand(after)) return;
      const spaced = before.end < token.start && token.end < after.start;
      const isOr = vee === undefined ? spaced : vee === 'or';
      veeIsOr ||= isOr;
      if (isOr) tokens[at] = { kind: 'operator', op: 'or', start: token.start, end: token.end };
    });
  }
  const all = formulas.flat();
  const hasCaret = all.some(isCaret);
  const caretIsAnd = caret === undefined ? !!veeIsOr : caret === 'and';
  if (veeIsOr) {
    const message = `“v” is read as OR${hasCaret && caretIsAnd ? ', and “^” as AND' : ''}.`;
    guesses.note('vee', message, ['Read “v” as a name', { vee: 'name' }]);
  } else if (veeIsOr === false) {
    guesses.note('vee', '“v” is read as a letter, not as OR.', ['Read “v” as OR', { vee: 'or' }]);
  }
  if (!hasCaret) return;
  // Beside an AND sign or a plus, `^` can only be XOR.
  const settled = all.some((token) => isOperator(token, 'and') || source.text[token.start] === '+');
  if (caret !== undefined || (!veeIsOr && !settled)) {
    const [read, other] = caretIsAnd ? ['AND', 'XOR'] : ['XOR', 'AND'];
    guesses.note('caret', `“^” is read as ${read}.`, [
      `Read “^” as ${other}`,
      { caret: other.toLowerCase() },
    ]);
  }
  if (!caretIsAnd) return;
  for (const token of all) if (token.kind === 'operator' && isCaret(token)) token.op = 'and';
}

/** Whether a token makes the words of its text whole names: an AND sign, a word, an arrow or `?`. */
export function asksWholeWords(source: Source, token: Token): boolean {
  if (token.kind === 'then') return true;
  if (token.kind !== 'operator' && token.kind !== 'not') return false;
  if (/^(?:[a-z]|\\text)/i.test(source.text.slice(token.start, token.end))) return true;
  return token.kind === 'operator' && !['or', 'xor', 'xnor'].includes(token.op);
}
