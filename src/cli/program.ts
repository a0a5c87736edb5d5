import { Command as Program, CommanderError, InvalidArgumentError } from 'commander';
import { description, version } from '../../package.json';
import { createBudget } from '../engine/core/budget';
import { InputError, LimitError } from '../engine/core/errors';
import { BAD_INPUT, type Command, type Io, type PairCommand } from './command';
import { COMMANDS } from './commands';
import { serve } from './serve';
import { labelOf, markTexts, readSource } from './sources';

interface CommonFlags {
  json?: boolean;
  from?: string;
  time: number;
}

/** Runs the command line, and gives its exit status. */
export async function runProgram(args: readonly string[], io: Io): Promise<number> {
  let status = 0;
  const program = new Program('boolean-explorer')
    .description(description)
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: io.out, writeErr: io.err });

  program
    .command('serve')
    .description('serve the app on 127.0.0.1 (the default command)')
    .option(
      '--port <number>',
      'the port; 0 takes any free one (default: 4173, or any if that is taken)',
      parsePort,
    )
    .action(async ({ port }: { port?: number }) => io.out(`${await serve(port)}\n`));

  for (const command of COMMANDS) {
    const entry = program
      .command(command.name)
      .description(command.summary)
      .option('--json', 'print one JSON object a line')
      .option('--from <format>', 'the format of the inputs (default: found from the content)')
      .option('--time <seconds>', 'the budget for each input', parseSeconds, 10);
    command.options?.forEach((option) => entry.addOption(option));
    const operands = 'operands' in command ? command.operands : ['input...'];
    operands.forEach((name) =>
      entry.argument(`<${name}>`, 'a file, - for standard input, or -e TEXT'),
    );
    entry.action(async () => {
      const flags = entry.opts<CommonFlags>();
      const sources = entry.args;
      command.validate?.(flags as never);
      if ('operands' in command) {
        status = await answer(command, sources[0], flags, io, sources[1]);
        return;
      }
      for (const source of sources) {
        if (sources.length > 1 && !flags.json) io.err(`== ${labelOf(source)}\n`);
        status = Math.max(status, await answer(command, source, flags, io));
      }
    });
  }

  try {
    const serves = args.length === 0 || args[0].startsWith('--port');
    await program.parseAsync(serves ? ['serve', ...args] : markTexts(args), { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
    io.err(`error: ${messageOf(error)}\n`);
    return BAD_INPUT;
  }
}

async function answer(
  command: Command<never> | PairCommand<never>,
  source: string,
  flags: CommonFlags,
  io: Io,
  second = '',
): Promise<number> {
  const start = performance.now();
  const budget = createBudget(flags.time * 1000);
  let blamed = source;
  try {
    const { fn } = await readSource(source, flags.from, io, budget);
    blamed = second || source;
    const report = await command.run(fn, flags as never, budget, second, io);
    report.notes?.forEach((note) => io.err(`${labelOf(source)}: note: ${note}\n`));
    const ms = Math.round((performance.now() - start) * 100) / 100;
    io.out(
      `${flags.json ? JSON.stringify({ inputs: fn.inputs, ...report.json(), ms }) : report.text()}\n`,
    );
    return report.exit ?? 0;
  } catch (error) {
    const message = messageOf(error);
    io.err(`${labelOf(error instanceof InputError ? blamed : source)}: ${message}\n`);
    if (flags.json) io.out(`${JSON.stringify({ error: message })}\n`);
    return BAD_INPUT;
  }
}

function messageOf(error: unknown): string {
  if (error instanceof InputError || error instanceof LimitError) return error.message;
  return `Something went wrong inside Boolean Explorer: ${error instanceof Error ? error.stack : error}`;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('Expected a whole number from 0 to 65535.');
}

function parseSeconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Expected a number of seconds above 0.');
}
