import type { Option } from 'commander';
import type { Budget } from '../engine/core/budget';
import type { BooleanFunction } from '../engine/core/function';

export interface Io {
  out(text: string): void;
  err(text: string): void;
  stdin(): AsyncIterable<Uint8Array>;
}

/** One answer, in both of its forms. `inputs` and `ms` are added to the JSON for every command. */
export interface Report {
  json(): object;
  text(): string;
  /** Remarks for standard error. */
  notes?: string[];
  /** The exit status, if not 0. */
  exit?: number;
}

/** A command that answers for each input in turn. */
export interface Command<Flags = object> {
  name: string;
  summary: string;
  options?: Option[];
  /** Throws an InputError if the flags do not go together. */
  validate?(flags: Flags): void;
  run(fn: BooleanFunction, flags: Flags, budget: Budget): Report | Promise<Report>;
}

/** A command that gives one answer about two operands. */
export interface PairCommand<Flags = object> extends Omit<Command<Flags>, 'run'> {
  operands: [first: string, second: string];
  /** `fn` is the first operand; `second` is still to be read, with `readSource` or `bytesOf`. */
  run(
    fn: BooleanFunction,
    flags: Flags & { from?: string },
    budget: Budget,
    second: string,
    io: Io,
  ): Report | Promise<Report>;
}

export const BAD_INPUT = 2;
