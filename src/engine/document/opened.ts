import type { Budget } from '../core/budget';
import type { Reading, TableLayout } from '../formats/reading';
import type { Sheet } from './describe';
import { sheetOf } from './edit';

/** A sheet, with whatever else its source said about the page. */
export interface Opened {
  sheet: Sheet;
  format?: string;
  /** For a table, how its columns were understood. */
  layout?: TableLayout;
  draft?: string;
  view?: Record<string, unknown>;
}

export function openReading(
  { fn, format, notes, statements, layout }: Reading,
  budget: Budget,
): Opened {
  const sheet = sheetOf(fn, budget);
  return { sheet: { ...sheet, notes, statements: statements ?? sheet.statements }, format, layout };
}
