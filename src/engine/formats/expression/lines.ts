import { MAX_PORTS } from '../../core/limits';
import type { Guesses } from './guesses';
import type { Source, Span } from './source';
import type { Token } from './tokens';
import { isAscendingRun, isKeyword } from './words';

/** The definition of one output. */
export interface Line {
  name?: string;
  /** The output's name, or else the first token. */
  head: Span;
  declared?: string[];
  /** The right-hand side, never empty. */
  body: Token[];
}

const PREFIXES: ReadonlySet<string> = new Set(['assign', 'wire', 'let']);
const CONTINUED = new Set<Token['kind']>(['operator', 'equals', 'then', 'else', 'not']);

function nameOf(token: Token | undefined): string | undefined {
  return token?.kind === 'name' || (token?.kind === 'word' && !token.bars) ? token.text : undefined;
}

function spelledKeyword(source: Source, token: Token): string | undefined {
  const typed = source.text.slice(token.start, token.end);
  return isKeyword(typed) ? typed : undefined;
}

/** Whether a line that starts with this token carries on the line before, as `+ C` does. */
function carriesOn(source: Source, tokens: Token[], at: number): boolean {
  const { kind } = tokens[at];
  if (kind !== 'operator') return kind === 'then' || kind === 'else';
  if (!spelledKeyword(source, tokens[at])) return true;
  const next = tokens.at(at + 1);
  return next?.kind !== 'equals' && !(next?.kind === 'open' && next.start === tokens[at].end);
}

/** Cuts at line ends, semicolons and commas, but not inside brackets or next to an operator. */
function cut(source: Source, tokens: Token[]): Token[][] {
  const groups: Token[][] = [[]];
  let depth = 0;
  tokens.forEach((token, at) => {
    const group = groups.at(-1)!;
    const { kind } = token;
    if (kind === 'newline') {
      if (group.length === 0 || depth > 0 || CONTINUED.has(group.at(-1)!.kind)) return;
      if (at + 1 < tokens.length && tokens[at + 1].kind !== 'newline') {
        if (!carriesOn(source, tokens, at + 1)) groups.push([]);
      }
    } else if (kind === 'semicolon' || (kind === 'comma' && depth <= 0)) {
      if (group.length > 0) groups.push([]);
      depth = 0;
    } else {
      // A list of don't-cares after a comma or on a line of its own belongs to the line before.
      const attaches = token.kind === 'list' && token.of === 'dontCares' && group.length === 0;
      if (attaches && groups.length > 1) groups.pop();
      depth += kind === 'open' ? 1 : kind === 'close' ? -1 : 0;
      groups.at(-1)!.push(token);
    }
  });
  return groups.filter((group) => group.length > 0);
}

function readDeclared(source: Source, tokens: Token[]): string[] {
  const [only] = tokens;
  if (tokens.length === 1 && only.kind === 'word' && isAscendingRun(only.text)) {
    return [...only.text];
  }
  const names = new Set<string>();
  for (const token of tokens) {
    if (token.kind === 'comma') continue;
    const name = nameOf(token);
    if (name === undefined) {
      const hint = spelledKeyword(source, token) ? ' To use it as a name, put it in quotes.' : '';
      throw source.error(
        `Expected an input's name, but found ${source.show(token)}.${hint}`,
        token,
      );
    }
    if (names.has(name)) {
      throw source.error(`Expected a new name: ${source.show(token)} is declared twice.`, token);
    }
    if (names.add(name).size > MAX_PORTS) throw source.error(tooMany('inputs'), token);
  }
  return [...names];
}

export function tooMany(ports: 'inputs' | 'outputs'): string {
  return `A function has at most ${MAX_PORTS.toLocaleString('en')} ${ports}; this has more.`;
}

function readLine(source: Source, tokens: Token[]): Line {
  const equals = tokens.findIndex(({ kind }) => kind === 'equals');
  if (equals < 0) return { head: tokens[0], body: tokens };
  const prefixed = PREFIXES.has(nameOf(tokens[0]) ?? '') && nameOf(tokens[1]) !== undefined;
  const [head, ...rest] = tokens.slice(prefixed ? 1 : 0, equals);
  const name = head && (nameOf(head) ?? spelledKeyword(source, head));
  const declares = rest[0]?.kind === 'open' && rest.at(-1)!.kind === 'close';
  if (name === undefined || (rest.length > 0 && !declares)) {
    throw source.error(
      `Expected an output's name, like F or F(A,B), before ${source.show(tokens[equals])}. For “if and only if”, write <->.`,
      tokens[equals],
    );
  }
  const declared = declares ? readDeclared(source, rest.slice(1, -1)) : undefined;
  const body = tokens.slice(equals + 1);
  if (body.length === 0) {
    const sign = tokens[equals];
    throw source.error(`Expected a formula, a list or a vector after ${source.show(sign)}.`, sign);
  }
  return { name, head, declared, body };
}

/** Groups tokens into one line for each output, and reads what stands before each `=`. */
export function readLines(source: Source, tokens: Token[]): Line[] {
  const groups = cut(source, tokens);
  if (groups.length === 0) {
    throw source.error("Expected a formula, a list or a vector, like AB + C'.", {
      start: 0,
      end: 0,
    });
  }
  if (groups.length > MAX_PORTS) throw source.error(tooMany('outputs'), groups[MAX_PORTS][0]);
  const named = new Set<string>();
  return groups.map((group) => {
    const line = readLine(source, group);
    if (line.name === undefined) return line;
    if (named.has(line.name)) {
      const reason = `Expected a new name: ${source.show(line.head)} is already defined.`;
      throw source.error(reason, line.head);
    }
    named.add(line.name);
    return line;
  });
}

/** Some textbooks give don't-cares as a second function: `F = Σm(1)`, then `d = Σm(2)`. */
export function settleDontCareLine(lines: Line[], guesses: Guesses): Line[] {
  if (lines.length !== 2) return lines;
  const [main, { name, declared = main.declared, body }] = lines;
  const [list] = body;
  const sameInputs = declared?.join('\n') === main.declared?.join('\n');
  if (!/^dc?$/i.test(name ?? '') || !sameInputs || body.length > 1) return lines;
  if (list.kind !== 'list' || list.of === 'maxterms' || main.body[0].kind === 'values')
    return lines;
  if (guesses.options.dLine !== 'dontCares') {
    guesses.note('dLine', `“${name}” is read as a second output.`, [
      "Read it as the don't-cares",
      { dLine: 'dontCares' },
    ]);
    return lines;
  }
  guesses.note('dLine', `“${name}” is read as the don't-cares.`, [
    'Read it as a second output',
    { dLine: 'output' },
  ]);
  return [{ ...main, body: [...main.body, { ...list, of: 'dontCares', byLetter: undefined }] }];
}
