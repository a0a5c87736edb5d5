import type { Guesses } from './guesses';
import { shorten, type Source } from './source';
import type { Token, TokenOf } from './tokens';
import { isAscendingRun, isLetterName } from './words';

/** A set of names that can be looked for inside a word. */
export class NameSet {
  private readonly names = new Set<string>();
  private lengths: number[] = [];

  constructor(names: Iterable<string> = []) {
    for (const name of names) this.add(name);
  }

  add(name: string): void {
    this.names.add(name);
    if (name === '' || this.lengths.includes(name.length)) return;
    this.lengths = [...this.lengths, name.length].sort((a, b) => b - a);
  }

  has(name: string): boolean {
    return this.names.has(name);
  }

  /** The names that stand at an offset, longest first. `x1` does not stand in `x10`. */
  at(word: string, offset: number): string[] {
    return this.lengths
      .filter(
        (length) => offset + length <= word.length && !/\d/.test(word.charAt(offset + length)),
      )
      .map((length) => word.slice(offset, offset + length))
      .filter((name) => this.names.has(name));
  }
}

/** Cuts a word into known names, the longest first that lets the rest be cut too. */
function splitKnown(word: string, sets: readonly NameSet[]): string[] | undefined {
  if (sets.some((set) => set.has(word))) return [word];
  const choice = new Array<string | undefined>(word.length);
  for (let at = word.length - 1; at >= 0; at--) {
    choice[at] = sets
      .flatMap((set) => set.at(word, at))
      .sort((a, b) => b.length - a.length)
      .find(({ length }) => at + length === word.length || choice[at + length]);
  }
  if (!choice[0]) return undefined;
  const names: string[] = [];
  for (let at = 0; at < word.length; at += choice[at]!.length) names.push(choice[at]!);
  return names;
}

const LETTER = /[^][\p{M}\d]*/uy;

/** Cuts a word into known names, and letters with their digits. */
function splitLetters(word: string, known: NameSet): string[] {
  const names: string[] = [];
  for (let at = 0; at < word.length; at += names.at(-1)!.length) {
    LETTER.lastIndex = at;
    names.push(known.at(word, at)[0] ?? LETTER.exec(word)![0]);
  }
  return names;
}

export interface NameReader {
  /** Replaces the words of a line by names, with a prime after each that is overlined. */
  split(tokens: readonly Token[], declared?: readonly string[]): Token[];
  /** Notes the first word that could well have been read another way. */
  noteGuess(): void;
}

/** `known` holds the inputs declared on any line and the outputs defined so far. */
export function createNameReader(
  source: Source,
  known: NameSet,
  outputs: NameSet,
  wholeWords: boolean,
  guesses: Guesses,
): NameReader {
  const forced = ['letters', 'words', 'whole'].find((rule) => rule === guesses.options.names);
  const rule = forced ?? (wholeWords ? 'words' : 'letters');
  const guessed = new Map<string, string[]>();

  function splitUndeclared({ text, bars }: TokenOf<'word'>): string[] {
    if (text.includes('_') || known.has(text)) return splitKnown(text, [known]) ?? [text];
    const partlyBarred = bars?.some((bar, at) => bar !== bars[0] && !/\d/.test(text[at]));
    if (partlyBarred) return splitLetters(text, known);
    const letters = rule === 'letters' || (rule === 'words' && isAscendingRun(text));
    let names = splitKnown(text, [known]);
    if (names) return names;
    guessed.set(text, (names = letters ? splitLetters(text, known) : [text]));
    return names;
  }

  function splitDeclared(token: TokenOf<'word' | 'name'>, inputs: NameSet): string[] {
    const { kind, text } = token;
    if (inputs.has(text) || (kind === 'name' && outputs.has(text))) return [text];
    const names =
      kind === 'word' && (splitKnown(text, [inputs]) ?? splitKnown(text, [inputs, outputs]));
    if (names) return names;
    const otherCase = inputs.has(text.toUpperCase()) || inputs.has(text.toLowerCase());
    throw source.error(
      `Expected a declared input, but found ${source.show(token)}.${otherCase ? ' Case matters.' : ''}`,
      token,
    );
  }

  function split(tokens: readonly Token[], declared?: readonly string[]): Token[] {
    const inputs = declared && new NameSet(declared);
    const cache = new Map<string, string[]>();
    const result: Token[] = [];
    for (const token of tokens) {
      if (token.kind !== 'word') {
        if (token.kind === 'name' && inputs) splitDeclared(token, inputs);
        result.push(token);
        continue;
      }
      const { text, bars, start, end } = token;
      let names = bars ? undefined : cache.get(text);
      names ??= inputs ? splitDeclared(token, inputs) : splitUndeclared(token);
      if (!bars) cache.set(text, names);
      let at = 0;
      for (const name of names) {
        result.push({ kind: 'name', text: name, start, end });
        if (bars?.slice(at, at + name.length).includes(true)) {
          result.push({ kind: 'prime', start, end });
        }
        at += name.length;
      }
    }
    return result;
  }

  function noteGuess(): void {
    const uses = new Map<string, number>();
    for (const names of guessed.values()) {
      for (const name of new Set(names)) uses.set(name, (uses.get(name) ?? 0) + 1);
    }
    for (const [word, names] of guessed) {
      if (isLetterName(word)) continue;
      const letters = splitLetters(word, new NameSet());
      const indexed = letters.every((letter) => /\d/.test(letter));
      const [shown, product] = [shorten(word), shorten(letters.join('·'))];
      if (names.length === 1) {
        const short = letters.length === 2 || (letters.length < 5 && word === word.toUpperCase());
        if (!(forced || short || indexed || letters.every((letter) => uses.has(letter)))) continue;
        const message = `“${shown}” is read as one name.`;
        return guesses.note('names', message, [`Read it as ${product}`, { names: 'letters' }]);
      }
      const run = isAscendingRun(word);
      const plain = run || indexed || names.every((name) => uses.get(name)! > 1);
      if (plain && !forced && !wholeWords) continue;
      const message = `“${shown}” is read as the product ${shorten(names.join('·'))}.`;
      return guesses.note('names', message, [
        'Read it as one name',
        { names: run ? 'whole' : 'words' },
      ]);
    }
  }

  return { split, noteGuess };
}

/** Natural order: alphabetical, with `x2` before `x10`. */
export const compareNames = new Intl.Collator('en', { numeric: true, caseFirst: 'upper' }).compare;
