import { InputError } from '../../core/errors';
import type { Tool, ToolOptions } from '../tool';

/** The checked values of a tool's fields. One that was not given has its default. */
export interface Form {
  number(name: string): number;
  /** Of a text field or a choice. */
  text(name: string): string;
}

export function readForm(tools: readonly Tool[], { tool, values }: ToolOptions): Form {
  const fields = tools.find(({ id }) => id === tool)?.fields;
  if (!fields) {
    const ids = tools.map(({ id }) => id).join(', ');
    throw new InputError(`There is no tool “${tool}”; expected one of ${ids}.`);
  }
  const checked = new Map<string, number | string>();
  for (const field of fields) {
    const given = values[field.name];
    const wrong = (wanted: string): InputError =>
      new InputError(`“${field.label}” is ${given}; expected ${wanted}.`);
    if (field.kind === 'number') {
      const value = Number(given ?? field.initial);
      if (!Number.isInteger(value) || value < field.min || value > field.max) {
        throw wrong(`a whole number from ${field.min} to ${field.max}`);
      }
      checked.set(field.name, value);
    } else if (field.kind === 'choice') {
      const allowed = field.options.map(([value]) => value);
      const value = String(given ?? allowed[0]);
      if (!allowed.includes(value)) throw wrong(`one of ${allowed.join(', ')}`);
      checked.set(field.name, value);
    } else if (field.kind === 'text') {
      checked.set(field.name, String(given ?? field.initial));
    }
  }
  return {
    number: (name) => Number(checked.get(name)),
    text: (name) => String(checked.get(name)),
  };
}
