import { InputError } from '../core/errors';
import { MAX_FILE_BYTES } from '../core/limits';
import { decodeText } from './decode';
import { readExpression } from './expression/read';
import { looksLikePla, readPla } from './pla';
import type { Reading, ReadOptions } from './reading';

interface TextFormat {
  id: string;
  recognises(text: string): boolean;
  read(text: string, options: ReadOptions): Reading;
}

/** Tried in order. An expression is what no other format claims, so it stays last. */
const FORMATS: readonly TextFormat[] = [
  { id: 'pla', recognises: looksLikePla, read: readPla },
  { id: 'expression', recognises: () => true, read: readExpression },
];

export const FORMAT_IDS: readonly string[] = FORMATS.map(({ id }) => id);

/** Refuses a size over the limit. Call it on a file's size before loading the file. */
export function checkSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new InputError(
    `This is larger than ${MAX_FILE_BYTES / 2 ** 20} MB, the most that can be read.`,
  );
}

/** Reads a text in the format that its content shows, or in `options.format`. */
export function readText(text: string, options: ReadOptions = {}): Reading {
  checkSize(text.length);
  const forced = options.format;
  const format = FORMATS.find(({ id, recognises }) =>
    forced === undefined ? recognises(text) : id === String(forced).toLowerCase(),
  );
  if (!format) {
    throw new InputError(`Unknown format “${forced}”. The formats are: ${FORMAT_IDS.join(', ')}.`);
  }
  return format.read(text, options);
}

/** Reads the content of a file. */
export async function readBytes(bytes: Uint8Array, options: ReadOptions = {}): Promise<Reading> {
  checkSize(bytes.length);
  return readText(decodeText(bytes), options);
}
