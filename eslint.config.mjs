import { builtinModules } from 'node:module';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

// Imports run one way: renderer → shared → engine, and main → shared → engine. See docs/architecture.md.
const layers = (...names) => ({
  regex: `(^|/)src-(${names.join('|')})/`,
  message: 'Imports run one way: renderer → shared → engine, and main → shared → engine.',
});
const machine = {
  regex: `^(node:.*|${builtinModules.join('|')}|better-sqlite3|ws)$`,
  message: 'Only src-main touches the machine.',
};
const screen = { regex: '^(react|@mantine/|zustand)', message: 'Only src-renderer draws the window.' };
const electron = { regex: '^electron(/|$)', message: 'Only src-main/electron imports Electron.' };
const electronHost = { regex: '^\\.\\.?/(.*/)?electron/', message: 'Nothing else knows which host is running.' };
const computation = {
  regex: '(^|/)src-engine/(?!input/|messages/|risk/(criteria|result|roles)$|fleet/(logs|state)$|(.*/)?schema$)',
  allowTypeImports: true,
  message: 'The window computes nothing: it takes only types, schemas, validation and units from the engine.',
};

const forbid = (folder, ...patterns) => ({
  files: [`${folder}/**/*.{ts,tsx}`],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

const machineGlobals = ['process', 'Buffer', 'require', '__dirname', 'window', 'document', 'navigator', 'fetch'];

export default defineConfig(
  globalIgnores(['dist', 'demo', 'release', 'test-results']),
  { linterOptions: { noInlineConfig: true } },
  js.configs.recommended,
  {
    files: ['**/*.{cjs,mjs,mts,ts,tsx}'],
    ignores: ['src-*/**'],
    extends: [ts.configs.recommended],
    languageOptions: { globals: globals.node },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src-*/**/*.{ts,tsx}'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: {
        project: ['src-main/tsconfig.json', 'src-renderer/tsconfig.json'],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  { files: ['src-renderer/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  { files: ['src-{engine,shared}/**/*.ts'], rules: { 'no-restricted-globals': ['error', ...machineGlobals] } },
  forbid('src-engine', layers('shared', 'main', 'renderer'), machine, screen, electron),
  forbid('src-shared', layers('main', 'renderer'), machine, screen, electron),
  forbid('src-renderer', layers('main'), machine, electron, computation),
  forbid('src-main', layers('renderer'), screen, electron, electronHost),
  forbid('src-main/electron', layers('renderer'), screen),
);
