import type { Budget } from '../core/budget';
import { InputError } from '../core/errors';
import { readText } from '../formats/read';
import { sheetOf } from './edit';
import { unpack } from './link';
import type { Opened } from './opened';
import { restoreDocument } from './saved';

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
