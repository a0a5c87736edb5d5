import { create } from 'zustand';
import type { Sheet } from '../engine/document/describe';
import type { ReadOptions, TableLayout } from '../engine/formats/reading';

/** The file or text last read, kept so that it can be read another way. */
export interface Source {
  content: string | Uint8Array;
  name: string;
  options: ReadOptions;
  /** Every reading of it is the same undo step. */
  gesture: object;
  /** The sheet that was current once it had been read. The source lapses with that sheet. */
  sheet: Sheet;
  /** For a table, while its columns are on show. */
  layout?: TableLayout | null;
  /** Why a table could not be read with these options. */
  failure?: string;
}

export const useSourceStore = create<{ source?: Source }>(() => ({}));

export function setSource(source: Source | undefined): void {
  useSourceStore.setState({ source });
}
