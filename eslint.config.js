import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import imports from './scripts/import-rules.js';

const TESTS = ['**/*.test.ts', 'src/testing/**', 'e2e/**'];
const CORE = [
  'ead/',
  'document/',
  'description/',
  'xml/',
  'validation/',
  'profiles/',
  'cleanup/',
  'boxlist/',
  'authorities/',
  'importing/',
  'publish/',
];
const BELOW_DRAFT = [...CORE, 'storage/', 'editor/', 'app/ui/'];
const BELOW_SCREENS = [...BELOW_DRAFT, 'app/draft/', 'app/commands/'];
const SCREENS = ['app/views/', 'app/panels/', 'app/dialogs/'];

/** Each layer of `src/`, with the others that it may import. */
const LAYERS = {
  ...Object.fromEntries(CORE.map((folder, index) => [folder, CORE.slice(0, index)])),
  'storage/': CORE,
  'editor/': CORE,
  'app/ui/': ['document/large/work.ts', 'document/large/batches.ts', 'document/large/shared-ends.ts'],
  'app/draft/': BELOW_DRAFT,
  'app/commands/': [...BELOW_DRAFT, 'app/draft/'],
  ...Object.fromEntries(SCREENS.map((folder) => [folder, BELOW_SCREENS])),
  'app/shell/': [...BELOW_SCREENS, ...SCREENS, 'app/draft/open-draft.ts'],
  'cli/': CORE,
  // Only the session and the shell may ask which draft is open. Everything else is given its draft.
  'app/draft/open-draft.ts': ['app/draft/'],
};

const NODE = ['node:*'];
const REACT = ['react', 'react-*', 'zustand'];
const NETWORK = ['fetch', 'XMLHttpRequest', 'WebSocket'];

function forbidding(folders, libraries, names = []) {
  return {
    files: folders.map((folder) => `src/${folder}**`),
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ group: libraries }] }],
      'no-restricted-globals': ['error', ...NETWORK, ...names],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/app/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  // XML is defined in terms of control characters.
  {
    rules: {
      'no-control-regex': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'SequenceExpression', message: 'One statement does one thing: write two statements.' },
        {
          selector: ':not(ExpressionStatement, ForStatement) > AssignmentExpression',
          message: 'Give the assignment a statement of its own.',
        },
      ],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    plugins: { imports },
    rules: { 'imports/no-circles': 'error', 'imports/layers': ['error', LAYERS] },
  },
  {
    files: ['src/app/draft/session.ts'],
    rules: { 'imports/layers': ['error', { ...LAYERS, 'app/draft/': [...BELOW_DRAFT, 'app/draft/open-draft.ts'] }] },
  },
  forbidding(CORE, [...NODE, ...REACT, 'prosemirror-view'], ['window', 'document', 'navigator', 'process', 'Buffer']),
  forbidding(['storage/'], [...NODE, ...REACT, 'prosemirror-view']),
  forbidding(['editor/'], [...NODE, ...REACT]),
  forbidding(['app/'], NODE),
  // The one file that may reach the network, for authority look-ups.
  { files: ['src/app/dialogs/look-up/connection.ts'], rules: { 'no-restricted-globals': 'off' } },
  forbidding(['cli/'], [...REACT, 'prosemirror-view']),
);
