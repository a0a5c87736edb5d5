import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Forbids a layer to import the given folders and packages. */
function layer(files, folders, packages = []) {
  const group = [...folders.map((folder) => `../**/${folder}/**`), ...packages];
  const message = 'Imports run one way: views -> store -> workers -> engine, and cli -> engine.';
  return {
    files,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
  };
}

export default typescript.config(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/{views,ui,store}/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  layer(['src/engine/**'], ['workers', 'store', 'views', 'ui', 'cli'], ['react*', 'node:*']),
  layer(['src/workers/**'], ['store', 'views', 'ui', 'cli'], ['react*', 'node:*']),
  layer(['src/store/**'], ['views', 'ui', 'cli'], ['node:*']),
  layer(['src/ui/**'], ['views', 'workers', 'cli'], ['node:*']),
  layer(['src/views/**'], ['workers', 'cli'], ['node:*']),
  layer(['src/cli/**'], ['workers', 'store', 'views', 'ui'], ['react*']),
  {
    files: ['src/engine/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer'] },
  },
);
