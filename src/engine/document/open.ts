import type { Budget } from '../core/budget';
import { InputError } from '../core/errors';
import { buildExample, type ExampleId } from '../examples/build';
import { checkSize, readAnyText, readText, textOfFile } from '../formats/read';
import type { Reading, ReadOptions, TableLayout } from '../formats/reading';
import { formatOf } from '../formats/recognise';
import type { Sheet } from './describe';
import { sheetOf } from './edit';
import { unpack } from './link';
import { restoreDocument } from './saved';

/** A sheet, with whatever else its source said about the page. */
export interface Opened {
  sheet: Sheet;
  format?: string;
  /** For a table, how its columns were understood. */
  layout?: TableLayout;
  draft?: string;
  view?: Record<string, unknown>;
}

/** Opens typed or pasted text, in any format. The sheet keeps the text, unless it is a document. */
export async function openText(
  text: string,
  readOptions: ReadOptions,
  budget: Budget,
): Promise<Opened> {
  checkSize(text.length);
  if (formatOf(text, readOptions) === 'document') return openDocument(text, budget);
  const opened = openReading(await readAnyText(text, readOptions, budget), budget);
  return { ...opened, sheet: { ...opened.sheet, text, readOptions } };
}

export async function openFile(
  bytes: Uint8Array,
  readOptions: ReadOptions,
  budget: Budget,
): Promise<Opened> {
  const { text, options, notes } = await textOfFile(bytes, readOptions, budget);
  if (formatOf(text, options) === 'document') return openDocument(text, budget);
  const reading = await readAnyText(text, options, budget);
  return openReading({ ...reading, notes: [...notes, ...reading.notes] }, budget);
}

/** How a table is understood, even one that fails to read; null for anything that is no table. */
export async function tableLayout(
  source: string | Uint8Array,
  readOptions: ReadOptions,
  budget: Budget,
): Promise<TableLayout | null> {
  try {
    const { text, options } =
      typeof source === 'string'
        ? { text: source, options: readOptions }
        : await textOfFile(source, readOptions, budget);
    checkSize(text.length);
    if (formatOf(text, options) !== 'table') return null;
    return (await import('../formats/table/read')).readLayout(text, options, budget);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

function openDocument(json: string, budget: Budget): Opened {
  return { ...openSaved(json.trim(), { packed: false }, budget), format: 'document' };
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

export function openExample(id: ExampleId, { size }: { size?: number }, budget: Budget): Opened {
  const example = buildExample(id, size);
  if (typeof example !== 'string') return { sheet: sheetOf(example, budget) };
  const { sheet, format } = openReading(readText(example), budget);
  return { sheet: { ...sheet, text: example }, format };
}

function openReading({ fn, format, notes, statements, layout }: Reading, budget: Budget): Opened {
  const sheet = sheetOf(fn, budget);
  return { sheet: { ...sheet, notes, statements: statements ?? sheet.statements }, format, layout };
}
