/** What a bare word means: the rules that the reader and the printer share. */

const KEYWORD = /^(?:not|and|nand|or|nor|xor|xnor|implies|iff|true|false)$/i;
const ASCENDING = /^(?:A?B?C?D?E?F?|a?b?c?d?e?f?|W?X?Y?Z?|w?x?y?z?)$/;

export function isKeyword(word: string): boolean {
  return KEYWORD.test(word);
}

/** One letter with its digits, like `A` or `x10`: a word that never splits. */
export function isLetterName(word: string): boolean {
  return /^\p{L}\d*$/u.test(word);
}

/** `AB` or `xyz`: unless it is declared, a product in any text. */
export function isAscendingRun(word: string): boolean {
  return word.length > 1 && ASCENDING.test(word);
}

/** Whether a text is made of vector values and is not names like `x`, `x10` or `x1x0`. */
export function looksLikeVector(text: string): boolean {
  if (!/^[01x-]+$/i.test(text)) return false;
  return !/^x/i.test(text) || /-|xx|x0[01]|.x$/i.test(text);
}
