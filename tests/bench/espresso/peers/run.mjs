// Usage: node run.mjs c|iisojs < {inputs, outputs, rows}. Prints {rows, ms}, the best of a few runs.
import { readFileSync } from 'node:fs';

const RUNS = 5;
/** No further run is started after this long. */
const ENOUGH_MS = 500;

const { inputs, outputs, rows } = JSON.parse(readFileSync(0, 'utf8'));

async function nativeEspresso() {
  const { minimize } = (await import('espresso-logic-minimizer')).default;
  const lines = [`.i ${inputs}`, `.o ${outputs}`, ...rows.map((row) => `${row.cube} ${row.marks}`)];
  return {
    run: () => minimize(lines),
    read: (line) => ({ cube: line.split(' ')[0], marks: line.split(' ')[1] }),
  };
}

async function iisojs() {
  const { espresso } = await import('espresso-iisojs');
  const literalsOf = ({ cube }) =>
    [...cube].flatMap((digit, input) => (digit === '-' ? [] : [2 * input + Number(digit)]));
  const [on, dc] = ['1', '-'].map((mark) =>
    rows.filter(({ marks }) => marks === mark).map(literalsOf),
  );
  return {
    run: () => espresso(on, dc),
    read(literals) {
      const digits = new Array(inputs).fill('-');
      for (const literal of literals) digits[literal >> 1] = literal & 1;
      return { cube: digits.join(''), marks: '1' };
    },
  };
}

const peer = await (process.argv[2] === 'c' ? nativeEspresso() : iisojs());
const times = [];
let result;
while (times.length < RUNS && times.reduce((a, b) => a + b, 0) < ENOUGH_MS) {
  const start = performance.now();
  result = peer.run();
  times.push(performance.now() - start);
}
console.log(JSON.stringify({ rows: result.map(peer.read), ms: Math.min(...times) }));
