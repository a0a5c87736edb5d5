import { execSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Answer, checkedAnswer, type Circuit } from './answer';

const FOLDER = join(import.meta.dirname, 'peers');
const LIMIT_MS = { c: 10_000, iisojs: 120_000 };

/** The first time, this needs the network and a C compiler. */
export function installPeers(): void {
  if (existsSync(join(FOLDER, 'node_modules'))) return;
  execSync('npm install --no-package-lock --no-audit --no-fund', { cwd: FOLDER, stdio: 'inherit' });
}

/** Nothing if the peer passes its time limit. */
export function runPeer(peer: keyof typeof LIMIT_MS, circuit: Circuit): Answer | undefined {
  const { inputs, outputs, body } = circuit.fn;
  const child = spawnSync(process.execPath, [join(FOLDER, 'run.mjs'), peer], {
    input: JSON.stringify({ inputs: inputs.length, outputs: outputs.length, rows: body.rows }),
    timeout: LIMIT_MS[peer],
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 28,
    encoding: 'utf8',
  });
  if (child.signal) return undefined;
  if (child.status !== 0) throw new Error(`${peer} failed on ${circuit.name}:\n${child.stderr}`);
  const { rows, ms } = JSON.parse(child.stdout);
  return checkedAnswer(circuit, rows, ms, peer);
}
