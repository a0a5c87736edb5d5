import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { transformWithOxc } from 'vite';
import { defineConfig, type Plugin } from 'vitest/config';

/** What a server build does not find by itself: the prover's thread, and HiGHS's WebAssembly. */
const proverFiles: Plugin = {
  name: 'prover-files',
  buildStart() {
    this.emitFile({ type: 'chunk', id: 'src/cli/prover-thread.ts', fileName: 'prover-thread.js' });
  },
  generateBundle() {
    const source = readFileSync(createRequire(import.meta.url).resolve('highs/runtime'));
    this.emitFile({ type: 'asset', fileName: 'assets/highs.wasm', source });
  },
};

const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "img-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, as a static host sends no headers; not in development, which injects scripts. */
const securityPolicy: Plugin = {
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      '<title>',
      `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    <title>`,
    ),
};

/** Writes the service worker, with the list of the release's files and a name that changes with them. */
const offline: Plugin = {
  name: 'offline',
  apply: 'build',
  async writeBundle({ dir }) {
    const assets = readdirSync(`${dir}/assets`).filter((name) => !name.endsWith('.woff'));
    const files = ['./', 'icon.svg', ...assets.sort().map((name) => `assets/${name}`)];
    const hash = createHash('sha256').update(files.join());
    for (const name of ['index.html', 'icon.svg']) hash.update(readFileSync(`${dir}/${name}`));
    const release = JSON.stringify({ id: hash.digest('hex').slice(0, 16), files });
    const source = 'src/workers/service-worker.ts';
    const { code } = await transformWithOxc(readFileSync(source, 'utf8'), source);
    writeFileSync(`${dir}/sw.js`, `const RELEASE = ${release};\n${code.replace('export {};', '')}`);
  },
};

// One config builds both the page (dist/app) and, with --ssr, the command line (dist/cli).
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: isSsrBuild ? [proverFiles] : [react(), tailwindcss(), securityPolicy, offline],
  worker: { format: 'es' },
  ssr: isSsrBuild ? { noExternal: true } : {},
  build: isSsrBuild
    ? { outDir: 'dist/cli', copyPublicDir: false, target: 'node20' }
    : { outDir: 'dist/app', assetsInlineLimit: 0 },
  test: {
    include: ['tests/**/*.test.ts'],
    setupFiles: ['tests/support/seed.ts'],
    maxWorkers: '100%',
    testTimeout: 120_000,
  },
}));
