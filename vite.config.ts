import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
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

// One config builds both the page (dist/app) and, with --ssr, the command line (dist/cli).
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: isSsrBuild ? [proverFiles] : [react(), tailwindcss()],
  worker: { format: 'es' },
  ssr: isSsrBuild ? { noExternal: true } : {},
  build: isSsrBuild
    ? { outDir: 'dist/cli', copyPublicDir: false, target: 'node20' }
    : { outDir: 'dist/app', assetsInlineLimit: 0 },
  test: {
    include: ['tests/**/*.test.ts'],
    setupFiles: ['tests/support/seed.ts'],
    testTimeout: 120_000,
  },
}));
