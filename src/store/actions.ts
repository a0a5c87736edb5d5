import { MAX_FILE_BYTES } from '../engine/core/limits';
import type { Edit } from '../engine/document/edit';
import type { Opened } from '../engine/document/open';
import type { ExampleId } from '../engine/examples/build';
import type { ReadOptions } from '../engine/formats/reading';
import { run } from '../workers/pool';
import { clearDraft, commit, currentSheet, useDraft } from './document';
import { tell } from './messages';
import { perform } from './task';
import { restoreView, selectOutput, setView, type View } from './view';

/** Typing with no longer pause than this is one undo step. */
const TYPING_PAUSE_MS = 1200;

let typing = { gesture: {}, at: -Infinity };
let cancelReading: (() => void) | undefined;

/** Reads the expression box. If the text is in error, the last good function stays. */
export function typeText(text: string, options?: ReadOptions): void {
  const now = performance.now();
  const continues = !options && now - typing.at < TYPING_PAUSE_MS;
  typing = { gesture: continues ? typing.gesture : {}, at: now };
  const { gesture } = typing;
  cancelReading?.();
  if (text.trim() === '') return useDraft.setState({ draft: text, failure: undefined });
  useDraft.setState({ draft: text });
  const { outcome, cancel } = run('openText', text, options ?? {}, { urgent: true });
  cancelReading = cancel;
  void outcome.then((end) => {
    if (useDraft.getState().draft !== text) return;
    if (end.type === 'failed') return useDraft.setState({ failure: end.failure });
    commit(end.result.sheet, gesture);
    clearDraft();
  });
}

/** Shows what was opened, as one undo step. */
export function show({ sheet, view, draft }: Opened): void {
  clearDraft();
  commit(sheet);
  if (view) restoreView(view);
  else selectOutput(0);
  if (draft !== undefined) typeText(draft);
}

let editing: Promise<unknown> = Promise.resolve();

/** Edits wait their turn, so that quick clicks all count. Resolves to whether it was made. */
export function edit(change: Edit): Promise<boolean> {
  const made = editing.then(async () => {
    const sheet = await perform(
      { label: 'Changing the function' },
      'edit',
      currentSheet().fn,
      change,
    );
    if (!sheet) return false;
    clearDraft();
    commit(sheet);
    return true;
  });
  editing = made;
  return made;
}

export async function loadExample(id: ExampleId, view: Partial<View> = {}): Promise<void> {
  const opened = await perform({ label: 'Opening the example' }, 'openExample', id, {});
  if (!opened) return;
  show(opened);
  setView(view);
}

export async function loadFile(file: File): Promise<void> {
  const apology = `${file.name} was not opened.`;
  if (file.size > MAX_FILE_BYTES) return tell('error', `${apology} It is over the 50 MB limit.`);
  const buffer = await file.arrayBuffer().catch(() => undefined);
  if (!buffer) return tell('error', `${apology} The browser could not read it.`);
  const task = { label: `Opening ${file.name}`, apology };
  const opened = await perform(task, 'openFile', new Uint8Array(buffer), {});
  if (opened) show(opened);
}
