/** Names are the user's text: these keep them text in LaTeX and in a spreadsheet. */

const GREEK_NAMES =
  'αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega';

/** The LaTeX command of each small Greek letter that has one. */
export const GREEK_COMMANDS: ReadonlyMap<string, string> = new Map(
  GREEK_NAMES.split(' ').map((entry) => [entry[0], `\\${entry.slice(1)}`]),
);

/** What pdflatex's default fonts lack: all but ASCII and most letters of Latin-1. */
const UNSET = /[^ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ]/gu;

function spellUnset(char: string): string {
  const greek = GREEK_COMMANDS.get(char);
  if (greek) return `\\ensuremath{${greek}}`;
  return `\\mbox{U+${char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}}`;
}

/** Text for LaTeX's text mode. It needs no package; a character with no glyph shows its code. */
export function escapeLatex(text: string): string {
  return text
    .replace(/[_&%$#{}]|([\\^~"<>|`[\]])/g, (char, byCode?: string) =>
      byCode ? `\\texttt{\\symbol{${char.charCodeAt(0)}}}` : `\\${char}`,
    )
    .replace(/[’‘]/g, "'")
    .replace(/[−–]/g, '--')
    .replace(UNSET, spellUnset);
}

/** A name for LaTeX's math mode, which the expression reader takes back. */
export function latexName(name: string): string {
  const [, letter, digits] = /^(.)(\d*)$/.exec(name) ?? [];
  const subscript = digits ? `_{${digits}}` : '';
  // Bare, `v` could read back as OR, and `m` or `m1` as minterms.
  if (/^[A-Za-z]\d*$/.test(name) && !/^(?:[vm]|[mM]\d+|[xX]0[01]+)$/.test(name)) {
    return letter + subscript;
  }
  if (GREEK_COMMANDS.has(letter)) return GREEK_COMMANDS.get(letter) + (subscript || ' ');
  const escaped = name
    .replace(/[_&%$#{} ]|([\\^~"`])/g, (char, byCode?: string) =>
      byCode ? `\\symbol{${char.charCodeAt(0)}}` : `\\${char}`,
    )
    .replace(UNSET, spellUnset);
  return /^\w+$/.test(name) ? `\\mathit{${escaped}}` : `\\texttt{${escaped}}`;
}

/** What a spreadsheet would run as a formula, after any apostrophes that guard it. */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/** One cell of a CSV file. An apostrophe goes before anything that starts like a formula. */
export function csvCell(text: string): string {
  const guarded = FORMULA.test(text) ? `'${text}` : text;
  return /[",;\s]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** A cell's text without the apostrophe that `csvCell` adds. */
export function unguardCell(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}
