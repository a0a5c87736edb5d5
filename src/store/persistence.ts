import { create } from 'zustand';
import type { SavedDocument } from '../engine/document/saved';
import { run } from '../workers/pool';
import { loadExample, show } from './actions';
import { currentSheet, useDocument, useDraft } from './document';
import { tell } from './messages';
import { readStored, type Shelved, writeStored } from './storage';
import { perform } from './task';
import { useView } from './view';

const LINK_PREFIX = '#d=';
const AUTOSAVE_DELAY_MS = 200;
const SHELF_SIZE = 8;

function isShelved(item: Partial<Shelved> | null | undefined): item is Shelved {
  return typeof item?.packed === 'string' && typeof item.title === 'string';
}

function readShelf(): Shelved[] {
  const stored = readStored('earlier');
  return Array.isArray(stored) ? stored.filter(isShelved) : [];
}

export const useSession = create<{ ready: boolean; earlier: Shelved[] }>(() => ({
  ready: false,
  earlier: readShelf(),
}));

function currentDocument(): SavedDocument {
  const { fn, text, readOptions } = currentSheet();
  return { fn, text, readOptions, draft: useDraft.getState().draft, view: useView.getState() };
}

export function saveAsText(): Promise<string | undefined> {
  return perform({ label: 'Saving' }, 'save', currentDocument(), { packed: false });
}

export async function createLink(): Promise<string | undefined> {
  const packed = await perform({ label: 'Making the link' }, 'save', currentDocument(), {
    packed: true,
  });
  return packed && location.href.split('#')[0] + LINK_PREFIX + packed;
}

/** Cleared when the autosave holds work that could not be set aside. */
let mayAutosave = true;
let timer: ReturnType<typeof setTimeout> | undefined;
let cancelSaving: (() => void) | undefined;

async function autosave(): Promise<void> {
  cancelSaving?.();
  const { fn, text } = currentSheet();
  const { outcome, cancel } = run('save', currentDocument(), { packed: true }, { urgent: true });
  cancelSaving = cancel;
  const end = await outcome;
  if (end.type === 'failed' || !mayAutosave) return;
  const title = text.slice(0, 60) || `${fn.inputs.length} inputs, ${fn.outputs.length} outputs`;
  writeStored('autosave', { packed: end.result, title, time: Date.now() });
}

function scheduleAutosave(): void {
  clearTimeout(timer);
  timer = setTimeout(autosave, AUTOSAVE_DELAY_MS);
}

/** Sets the autosave aside, where the Open menu finds it, before something else takes its place. */
function shelveAutosave(unless?: string): Shelved | undefined {
  const saved = readStored('autosave');
  if (!isShelved(saved) || saved.packed === unless) return undefined;
  const others = readShelf().filter(({ packed }) => packed !== saved.packed);
  const earlier = [saved, ...others].slice(0, SHELF_SIZE);
  mayAutosave = writeStored('earlier', earlier);
  useSession.setState({ earlier });
  return saved;
}

async function openPacked(packed: string, what: string): Promise<boolean> {
  const task = { label: 'Opening', apology: `${what} could not be opened.` };
  const opened = await perform(task, 'openSaved', packed, { packed: true });
  if (opened) show(opened);
  return opened !== undefined;
}

export async function restoreEarlier({ packed }: Shelved): Promise<void> {
  shelveAutosave(packed);
  await openPacked(packed, 'The earlier work');
}

async function openLink(): Promise<boolean> {
  if (!location.hash.startsWith(LINK_PREFIX)) return false;
  const packed = location.hash.slice(LINK_PREFIX.length);
  // From here on the autosave is the document; a reload must not bring the link back over it.
  history.replaceState(null, '', location.pathname + location.search);
  if (!(await openPacked(packed, 'The link'))) return false;
  const earlier = shelveAutosave(packed);
  if (earlier) {
    const action = { label: 'Go back to it', run: () => void restoreEarlier(earlier) };
    tell('info', 'Link opened. Your earlier work is kept under Open.', action);
  }
  return true;
}

async function openAutosave(): Promise<boolean> {
  const saved = readStored('autosave');
  if (!isShelved(saved)) return false;
  if (await openPacked(saved.packed, 'The autosave')) return true;
  shelveAutosave();
  return false;
}

/** Opens the link, else the autosave, else the first example; and from then on saves each change. */
export async function startSession(): Promise<void> {
  const linked = await openLink();
  if (!linked && !(await openAutosave())) await loadExample('welcome');
  useDocument.temporal.getState().clear();
  useSession.setState({ ready: true });
  for (const store of [useDocument, useDraft, useView]) store.subscribe(scheduleAutosave);
  if (linked) scheduleAutosave();
  addEventListener('hashchange', () => void openLink());
}
