import { GREEK_COMMANDS } from './escape';
import { C_WORDS, PYTHON_WORDS, VERILOG_WORDS, VHDL_WORDS } from './reserved';

/** `netlist` is PLA, BLIF and DIMACS; `table` is the header of a CSV or Markdown table. */
export type Language = 'verilog' | 'vhdl' | 'c' | 'python' | 'logisim' | 'netlist' | 'table';

interface Rules {
  legal: RegExp;
  reserved: ReadonlySet<string>;
  ignoresCase?: boolean;
}

const IDENTIFIER = /^[A-Za-z]\w{0,199}$/;
/** No doubled or trailing underscore. */
const VHDL_IDENTIFIER = /^(?!.*__)[A-Za-z]\w{0,199}(?<!_)$/;
const LONGEST_STEM = 180;

const RULES: Record<Language, Rules> = {
  verilog: { legal: IDENTIFIER, reserved: new Set(VERILOG_WORDS) },
  vhdl: { legal: VHDL_IDENTIFIER, reserved: new Set(VHDL_WORDS), ignoresCase: true },
  c: { legal: IDENTIFIER, reserved: new Set(C_WORDS) },
  python: { legal: IDENTIFIER, reserved: new Set(PYTHON_WORDS) },
  // Logisim-evolution can write either hardware language, so it refuses the words of both.
  logisim: {
    legal: VHDL_IDENTIFIER,
    reserved: new Set([...VHDL_WORDS, ...VERILOG_WORDS]),
    ignoresCase: true,
  },
  // ABC reads only ASCII.
  netlist: { legal: /^(?!\.|.*[#\\|=])[!-~]+$/, reserved: new Set() },
  // Not a value, a divider, a comment or a range of bits.
  table: {
    legal: /^(?![\s#%]|\/[/*]|[01]+$|.*\[\d+(?:\.\.|:)\d+\]$)[^\p{C}\p{Zl}\p{Zp}|]+(?<!\s)$/u,
    reserved: new Set(),
  },
};

/** A spelling that every language takes: `CWP+1<2>` gives `CWP_1_2`, and `22` gives `n22`. */
function identifierLike(name: string): string {
  const stem = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[α-ω]/g, (letter) => GREEK_COMMANDS.get(letter)?.replace(/^\\(?:var)?/, '') ?? '_')
    .replace(/[^A-Za-z\d]+/g, '_')
    .slice(0, LONGEST_STEM)
    .replace(/^_|_$/g, '');
  return /^[A-Za-z]/.test(stem) ? stem : `n${stem}`;
}

/**
 * A legal and distinct name for each of the names of one scope. A name that is legal is kept,
 * unless an earlier one is the same.
 */
export function legalNames(names: readonly string[], language: Language): string[] {
  const { legal, reserved, ignoresCase } = RULES[language];
  const taken = new Set<string>();
  const claim = (name: string): boolean => {
    const key = ignoresCase ? name.toLowerCase() : name;
    if (reserved.has(key) || taken.has(key)) return false;
    taken.add(key);
    return true;
  };
  const kept = names.map((name) => legal.test(name) && claim(name));
  const lastSuffix = new Map<string, number>();
  return names.map((name, i) => {
    if (kept[i]) return name;
    const stem = identifierLike(name);
    let candidate = stem;
    let suffix = lastSuffix.get(stem) ?? 1;
    while (!claim(candidate)) candidate = `${stem}_${++suffix}`;
    lastSuffix.set(stem, suffix);
    return candidate;
  });
}

/** A sentence on the names that `legalNames` changed, if it changed any. */
export function renamingNotes(names: readonly string[], legal: readonly string[]): string[] {
  const changes = names.flatMap((name, i) => (name === legal[i] ? [] : `“${name}” is ${legal[i]}`));
  if (changes.length === 0) return [];
  const more = changes.length > 3 ? `, and ${changes.length - 3} more` : '';
  return [`To be legal and distinct in this format, ${changes.slice(0, 3).join(', ')}${more}.`];
}
