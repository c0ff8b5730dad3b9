import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.ts', 'test/**'];

/** The browser's globals that every other JavaScript runtime has too. */
const UNIVERSAL_GLOBALS =
  /^((set|clear)(Timeout|Interval)|queueMicrotask|Abort(Controller|Signal)|console|URL)$/;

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
    files: ['*.mjs', '.*.mjs', 'cli/**', 'scripts/**', 'bench/**', 'test/**'],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['**/*.cjs', '**/*.cts', 'test/package/knockout-builds/**'],
    languageOptions: { globals: globals.commonjs },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['src/**', 'elements/**', 'adapters/**', 'demo/**', 'bench/**', 'test/**'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['src/**/*.ts', 'elements/**/*.ts', 'adapters/**/*.ts', 'cli/**/*.ts'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-expect-error': true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            ':not(ExpressionStatement, ForStatement) > :matches(AssignmentExpression, UpdateExpression)',
          message: 'An assignment is a statement, not a value.',
        },
        {
          selector:
            'BinaryExpression:matches([left.property.name=nodeType], [left.name=nodeType]) > Literal.right',
          message: 'Name the type, as in Node.COMMENT_NODE.',
        },
      ],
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
    },
  },
  {
    // These declarations have the shape of Knockout's, since applications compile against them and augment them.
    files: ['src/ko/types/**', 'test/package/knockout-types/**'],
    rules: {
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-invalid-void-type': 'off',
      '@typescript-eslint/no-namespace': 'off',
      '@typescript-eslint/no-unsafe-function-type': 'off',
      '@typescript-eslint/related-getter-setter-pairs': 'off',
      '@typescript-eslint/unified-signatures': 'off',
    },
  },
  {
    // An augmentation repeats type parameters that it may not use, and older projects import with `require`.
    files: ['test/package/knockout-types/**'],
    rules: { '@typescript-eslint/no-require-imports': 'off', '@typescript-eslint/no-unused-vars': 'off' },
  },
  {
    // The frameworks declare their JSX in namespaces, and an application has only one of Solid's two modules.
    files: ['adapters/*/generated/**'],
    rules: {
      '@typescript-eslint/ban-ts-comment': 'off',
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-namespace': 'off',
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
