import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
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

const offline = VitePWA({
  injectRegister: false,
  manifest: {
    name: 'Boolean Explorer',
    short_name: 'Boolean',
    theme_color: '#f4f3f0',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
  workbox: {
    clientsClaim: true,
    globPatterns: ['**/*.{html,js,css,svg,wasm,woff2}'],
    ignoreURLParametersMatching: [/.*/],
    navigateFallback: null,
    // HiGHS is 3.5 MB.
    maximumFileSizeToCacheInBytes: 5 * 2 ** 20,
  },
});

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
