// Opens every PLA of a benchmark folder and checks it against a second, naive reading of its terms.
// Usage: npx tsx tests/bench/formats.ts BENCHMARK_FOLDER
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readBytes } from '../../src/engine/formats/read';

let [opened, wrong] = [0, 0];
for (const folder of ['pla', 'covers'].map((name) => join(process.argv[2], name))) {
  for (const file of readdirSync(folder)) {
    const bytes = readFileSync(join(folder, file));
    const { fn, notes } = await readBytes(bytes);
    const expected = bytes
      .toString()
      .replace(/#.*|^\s*[.a-z].*/gm, '')
      .replace(/[\s|]/g, '')
      .replaceAll('2', '-');
    const rows = fn.body.kind === 'cover' ? fn.body.rows : [];
    const n = fn.inputs.length;
    const width = n + fn.outputs.length;
    const same =
      expected.length === rows.length * width &&
      rows.every(({ cube, marks }, i) => {
        const term = expected.slice(i * width, (i + 1) * width);
        return cube === term.slice(0, n) && marks === term.slice(n).replaceAll('0', '~');
      });
    opened++;
    if (!same) wrong++;
    if (!same || notes.length > 0) console.log(file, same ? 'agrees' : 'DIFFERS', notes);
  }
}
console.log(`${opened} files opened, ${wrong} differ`);
process.exitCode = wrong > 0 ? 1 : 0;
