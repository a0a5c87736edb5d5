import { InputError } from '../core/errors';
import type { BooleanFunction } from '../core/function';
import type { Field, FieldValues, Tool, ToolOptions } from './tool';

export type FieldValue = FieldValues[string];
type Ports = Pick<BooleanFunction, 'inputs' | 'outputs'>;

/** The checked values of a tool's fields. */
export interface Form {
  field<Value extends FieldValue>(name: string): Value;
}

export function isWithin(value: unknown, min: number, max: number): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max;
}

function settle(field: Field, given: FieldValue | undefined, ports: Ports): FieldValue {
  const n = ports.inputs.length;
  function refuse(expected: string): never {
    throw new InputError(`${field.label}: expected ${expected}, but found “${given}”.`);
  }
  const whole = (value: FieldValue, min: number, max: number): number =>
    isWithin(value, min, max)
      ? value
      : refuse(`a whole number from ${min.toLocaleString('en')} to ${max.toLocaleString('en')}`);
  switch (field.kind) {
    case 'input':
    case 'output': {
      const last = (field.kind === 'input' ? n : ports.outputs.length) - 1;
      return whole(given ?? Math.min(field.initial ?? 0, last), 0, last);
    }
    case 'number':
      return whole(given ?? field.initial, field.min, field.max);
    case 'inputs': {
      const chosen = given ?? [];
      if (!Array.isArray(chosen) || !chosen.every((input) => isWithin(input, 0, n - 1)))
        refuse(`a list of input numbers below ${n}`);
      return [...new Set(chosen)].sort((a, b) => a - b);
    }
    case 'literals': {
      const cube = given ?? '-'.repeat(n);
      return typeof cube === 'string' && cube.length === n && /^[01-]*$/.test(cube)
        ? cube
        : refuse('one of 0, 1 and - for each input');
    }
    case 'choice': {
      const choices = field.options.map(([value]) => value);
      const choice = String(given ?? choices[0]);
      return choices.includes(choice) ? choice : refuse(`one of ${choices.join(', ')}`);
    }
    case 'text':
      return String(given ?? field.initial);
  }
}

/** Finds the tool and checks its fields. One that is left out takes its default. */
export function readForm(
  tools: readonly Tool[],
  { tool, values }: ToolOptions,
  ports: Ports,
): Form {
  const fields = tools.find(({ id }) => id === tool)?.fields;
  if (!fields) {
    const ids = tools.map(({ id }) => id).join(', ');
    throw new InputError(`There is no tool “${tool}”; expected one of ${ids}.`);
  }
  const settled = new Map(
    fields.map((field) => [field.name, settle(field, values[field.name], ports)]),
  );
  return { field: <Value extends FieldValue>(name: string) => settled.get(name) as Value };
}
