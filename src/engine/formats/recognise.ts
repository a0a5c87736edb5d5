import { InputError } from '../core/errors';
import { looksLikeJBool } from './jbool';
import { looksLikePla } from './pla';
import type { ReadOptions } from './reading';
import { looksLikeTable } from './table/recognise';

const matching =
  (pattern: RegExp) =>
  (text: string): boolean =>
    pattern.test(text);

/** Tried in order. An expression is what no other format claims, so it stays last. */
const RECOGNISERS = {
  document: matching(/^\s*\{\s*"\w+"\s*:/),
  pla: looksLikePla,
  blif: matching(/^[ \t\ufeff]*\.(?:model|inputs|outputs|names)(?:\s|$)/im),
  bench: matching(/^[ \t\ufeff]*(?:INPUT|OUTPUT)[ \t]*\([^()\r\n]*\)[ \t]*(?:#|$)/im),
  dimacs: matching(/^[ \t\ufeff]*p[ \t]+w?cnf[ \t]/im),
  table: looksLikeTable,
  jbool: looksLikeJBool,
  expression: () => true,
};

export type TextFormat = keyof typeof RECOGNISERS;

const TEXT_FORMATS = Object.keys(RECOGNISERS) as TextFormat[];
const TABLE_NAMES = ['csv', 'tsv', 'markdown', 'logisim', 'logisim-csv', 'digital', 'xlsx'];

/** The format that `options.format` names, or else the one that the content shows. */
export function formatOf(text: string, options: ReadOptions): TextFormat {
  if (options.format === undefined) return TEXT_FORMATS.find((id) => RECOGNISERS[id](text))!;
  const name = String(options.format).toLowerCase();
  if (TABLE_NAMES.includes(name)) return 'table';
  const format = TEXT_FORMATS.find((id) => id === (name === 'cnf' ? 'dimacs' : name));
  if (format) return format;
  const known = [...TEXT_FORMATS, ...TABLE_NAMES].toSorted().join(', ');
  throw new InputError(`Unknown format “${options.format}”. The formats are: ${known}.`);
}
