import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.ts', 'src/testing/**', 'e2e/**'];
const CORE = ['ead', 'document', 'xml', 'validation', 'profiles', 'cleanup', 'boxlist', 'publish'];

/** Each folder of `src/`, with the others that it may import. */
const LAYERS = {
  ead: [],
  document: ['ead'],
  xml: ['ead', 'document'],
  validation: ['ead', 'document', 'xml'],
  profiles: ['ead', 'document', 'xml', 'validation'],
  cleanup: ['ead', 'document', 'xml', 'validation'],
  boxlist: ['ead', 'document', 'xml', 'validation'],
  publish: ['ead', 'document', 'xml', 'validation', 'cleanup', 'boxlist'],
  storage: CORE,
  editor: CORE,
  app: [...CORE, 'storage', 'editor'],
  cli: CORE,
};

const NODE = ['node:*'];
const REACT = ['react', 'react-*', 'zustand'];

function layer([name, allowed]) {
  const folders = [...Object.keys(LAYERS), 'testing'].filter((other) => other !== name && !allowed.includes(other));
  const libraries = { app: NODE, editor: [...NODE, ...REACT], cli: [...REACT, 'prosemirror-view'] }[name] ?? [
    ...NODE,
    ...REACT,
    'prosemirror-view',
  ];
  return {
    files: [`src/${name}/**`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: `^(\\.\\./)+(${folders.join('|')})/`, message: 'See the layers in docs/architecture.md.' },
            { group: libraries },
          ],
        },
      ],
      'no-restricted-globals': [
        'error',
        'fetch',
        'XMLHttpRequest',
        'WebSocket',
        ...(CORE.includes(name) ? ['window', 'document', 'navigator', 'process', 'Buffer'] : []),
      ],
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
  Object.entries(LAYERS).map(layer),
);
