import { tell } from './messages';

/** Everything kept in the browser, by key. */
interface Stored {
  /** The packed document. */
  autosave: Shelved;
  /** Autosaves that a link would have replaced, newest first. */
  earlier: Shelved[];
  theme: string;
  /** Progress in the exercises; practice.ts validates it. */
  practice: object;
}

/** What one browser tab keeps across a reload, whatever other tabs do meanwhile. */
interface KeptInTab {
  autosave: Shelved;
  page: string;
  attempt: { key: string; answer: unknown };
}

export interface Shelved {
  packed: string;
  title: string;
  /** Milliseconds since 1970. */
  time: number;
}

const PREFIX = 'boolean-explorer:';
let warned = false;

export function readStored<Key extends keyof Stored>(key: Key): Stored[Key] | undefined {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

export function readFromTab<Key extends keyof KeptInTab>(key: Key): KeptInTab[Key] | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(PREFIX + key) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

/** If the new value does not fit, the old one must not come back in its place. */
export function keepInTab<Key extends keyof KeptInTab>(key: Key, value: KeptInTab[Key]): void {
  try {
    sessionStorage.removeItem(PREFIX + key);
    sessionStorage.setItem(PREFIX + key, JSON.stringify(value));
  } catch {
    // The shared autosave still holds the work, or has said that it cannot.
  }
}

/** Returns whether it was stored. The first failure in a row is told to the user. */
export function writeStored<Key extends keyof Stored>(key: Key, value: Stored[Key]): boolean {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(value));
    warned = false;
    return true;
  } catch {
    if (!warned) {
      tell(
        'error',
        'Autosave is off: this browser’s storage is full or disabled. Use Share or Export to keep your work.',
      );
    }
    warned = true;
    return false;
  }
}
