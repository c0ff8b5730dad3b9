import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { layersRule } from './scripts/lib/layers-rule.mjs';

const TESTS = ['**/*.test.ts', 'test/**'];

const CORE = ['src/signals', 'src/model', 'src/element', 'src/bindings', 'src/registry'];

/** What each layer may import. `src` is the entry points that sit directly in that folder. */
const LAYERS = {
  'src/signals': [],
  'src/model': ['src/signals'],
  'src/element': ['src/signals'],
  'src/bindings': ['src/signals', 'src/model'],
  'src/registry': ['src/signals', 'src/element', 'src/bindings'],
  elements: ['src/signals', 'src/model', 'src/element'],
  'src/ko': CORE,
  'src/entries': CORE,
};

/** The browser's globals that every other JavaScript runtime has too. */
const UNIVERSAL_GLOBALS =
  /^((set|clear)(Timeout|Interval)|queueMicrotask|Abort(Controller|Signal)|console|URL|structuredClone)$/;

const NO_DOM = 'This layer also runs where there is no DOM.';

// No rule here needs type information, which keeps linting one file quick.
export default defineConfig(
  globalIgnores(['dist/', 'dist-site/', 'scratch/']),
  js.configs.recommended,
  tseslint.configs.strict,
  lit.configs['flat/recommended'],
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['*.mjs', 'cli/**', 'scripts/**', 'bench/**', 'test/**'],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['src/**', 'elements/**', 'adapters/**', 'demo/**', 'bench/**', 'test/**'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['src/**/*.ts', 'elements/**/*.ts'],
    ignores: TESTS,
    plugins: { knockon: { rules: { layers: layersRule } } },
    rules: {
      'knockon/layers': ['error', LAYERS],
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-expect-error': true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/signals/**/*.ts', 'src/model/**/*.ts'],
    ignores: TESTS,
    rules: {
      'no-restricted-globals': [
        'error',
        ...Object.keys(globals.browser)
          .filter((name) => !UNIVERSAL_GLOBALS.test(name))
          .map((name) => ({ name, message: NO_DOM })),
      ],
      'no-restricted-imports': ['error', { patterns: [{ regex: '^@?lit\\b', message: NO_DOM }] }],
    },
  },
  {
    files: TESTS,
    rules: {
      // Chai asserts through getters, as in `expect(x).to.be.true`.
      '@typescript-eslint/no-unused-expressions': 'off',
      // A missing element fails the test anyway.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // Tests pass wrong values and bare view models on purpose.
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-extraneous-class': 'off',
    },
  },
);
