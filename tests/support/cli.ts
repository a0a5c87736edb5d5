import { Readable } from 'node:stream';
import { runProgram } from '../../src/cli/program';

/** Runs the command line in this process. `json` parses standard output, one object a line. */
export async function cli(args: string[], stdin = '') {
  let out = '';
  let err = '';
  const status = await runProgram(args, {
    out: (text) => (out += text),
    err: (text) => (err += text),
    stdin: () => Readable.from([Buffer.from(stdin)]),
  });
  const json = () =>
    out
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  return { status, out, err, json };
}
