import type { Budget } from '../core/budget';
import { InputError } from '../core/errors';
import { buildExample, type ExampleId } from '../examples/build';
import { readBytes, readText } from '../formats/read';
import type { Reading, ReadOptions } from '../formats/reading';
import type { Sheet } from './describe';
import { sheetOf } from './edit';
import { unpack } from './link';
import { DOCUMENT_FORMAT, restoreDocument } from './saved';

/** A sheet, with whatever else its source said about the page. */
export interface Opened {
  sheet: Sheet;
  format?: string;
  draft?: string;
  view?: Record<string, unknown>;
}

export function openText(text: string, readOptions: ReadOptions, budget: Budget): Opened {
  const { sheet, format } = openReading(readText(text, readOptions), budget);
  return { sheet: { ...sheet, text, readOptions }, format };
}

export async function openFile(
  bytes: Uint8Array,
  options: ReadOptions,
  budget: Budget,
): Promise<Opened> {
  const decoder = new TextDecoder();
  const head = decoder.decode(bytes.subarray(0, 200));
  if (/^\s*\{/.test(head) && head.includes(`"${DOCUMENT_FORMAT}"`)) {
    return openSaved(decoder.decode(bytes), { packed: false }, budget);
  }
  return openReading(await readBytes(bytes, options), budget);
}

export function openSaved(saved: string, options: { packed: boolean }, budget: Budget): Opened {
  const { fn, text, readOptions, draft, view } = restoreDocument(
    options.packed ? unpack(saved) : saved,
  );
  const sheet = { ...sheetOf(fn, budget), text, readOptions };
  try {
    const { statements = sheet.statements, notes } = readText(text, readOptions);
    return { sheet: { ...sheet, statements, notes }, draft, view };
  } catch (error) {
    // The stored function is what counts; its text only adds the typeset reading.
    if (!(error instanceof InputError)) throw error;
    return { sheet, draft, view };
  }
}

export function openExample(id: ExampleId, _options: object, budget: Budget): Opened {
  const example = buildExample(id);
  return typeof example === 'string'
    ? openText(example, {}, budget)
    : { sheet: sheetOf(example, budget) };
}

function openReading({ fn, format, notes, statements }: Reading, budget: Budget): Opened {
  const sheet = sheetOf(fn, budget);
  return { sheet: { ...sheet, notes, statements: statements ?? sheet.statements }, format };
}
