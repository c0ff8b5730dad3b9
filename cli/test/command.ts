import { generate } from '../generate/generate.js';
import { defineCommand } from '../shared/command.js';
import { findLibrary } from '../shared/library.js';
import { runTests } from './run-tests.js';
import { allTests, namedTests } from './test-files.js';

export const command = defineCommand({
  help: `Usage: knockon test [files or folders] [options]

Runs a library's *.test.ts and *.test.js files in a browser, with Web Test Runner and Mocha. With no argument, it runs
all of those in test/ and beside the source.

The browser is the one in CHROME_PATH, or else an installed Chrome or Chromium, or else, on Linux x64, the one from npm.

Options:
  --watch  Stay open, and run a file's tests again when it or what it imports is saved

Example:
  knockon test test/button.test.ts --watch`,
  options: { watch: { type: 'boolean' } },
  positionals: Infinity,
  async run({ watch = false }, paths) {
    const library = findLibrary();
    // npm moves to the package's root, and keeps the folder that it was called from in INIT_CWD.
    const from = process.env.INIT_CWD ?? process.cwd();
    const files = paths.length ? namedTests(library, paths, from) : allTests(library);
    if (watch && !process.stdout.isTTY)
      throw new Error('--watch needs a terminal, and the output is not one.');
    // A test may import the library's root, and so what is generated.
    if (library.settings.source) {
      for (const warning of (await generate(library)).warnings) console.warn(`knockon: ${warning}`);
    }
    await runTests(library, files, watch);
    return '';
  },
});
