import type { Note, ReadOptions } from '../reading';

/** The options of one reading, and the notes on what it guessed. */
export interface Guesses {
  options: ReadOptions;
  notes: Note[];
  /** Notes a guess, once for each topic. Each alternative is a label and the options it changes. */
  note(topic: string, message: string, ...alternatives: [string, ReadOptions][]): void;
}

export function createGuesses(options: ReadOptions): Guesses {
  const notes: Note[] = [];
  const topics = new Set<string>();
  return {
    options,
    notes,
    note(topic, message, ...others) {
      if (topics.has(topic)) return;
      topics.add(topic);
      const alternatives = others.map(([label, changes]) => ({
        label,
        options: { ...options, ...changes },
      }));
      notes.push(alternatives.length > 0 ? { message, alternatives } : { message });
    },
  };
}
