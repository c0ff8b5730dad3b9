// Jest finds this file for `preset: 'knockon'`.
'use strict';

/** Knockon and the packages that it imports which come only as ES modules. */
const MODULES = '(knockon|lit|lit-html|lit-element|@lit|@lit-labs|@maskito|@parse5)';

module.exports = {
  testEnvironment: 'jsdom',
  setupFiles: ['knockon/testing'],
  transform: {
    [`/node_modules/${MODULES}/.+\\.m?js$`]: require.resolve('./jest-transform.cjs'),
    // A `transform` takes the place of Jest's default, which is this.
    '\\.[jt]sx?$': 'babel-jest',
  },
  // The optional folders are for pnpm, which keeps each package under a second node_modules.
  transformIgnorePatterns: [`/node_modules/(?!(.*/node_modules/)?${MODULES}/)`],
};
