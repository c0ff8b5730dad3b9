import { relative } from 'node:path';
import type * as Runner from '@web/test-runner';
import type * as Esbuild from 'esbuild';
import type { Library } from '../shared/library.js';
import { importTool } from '../shared/tools.js';
import { chromiumOptions } from './browser/chromium.mjs';
import { freePort, LOOPBACK, loopbackOnlyPlugin } from './browser/loopback.mjs';
import { sourcePlugin } from './source-plugin.js';

/** The runner takes patterns, in which some characters of a file's name would have a meaning. */
const patternFor = (path: string): string => path.replace(/[()[\]{}*?+@]/g, '[$&]');

/** Starts Web Test Runner on these files. It prints the results, and ends the process with their status. */
export async function runTests(library: Library, files: string[], watch: boolean): Promise<void> {
  const { root } = library;
  const runner = await importTool<typeof Runner>(library, '@web/test-runner', 'run the tests');
  const esbuild = await importTool<typeof Esbuild>(library, 'esbuild', 'compile the tests');
  const launchOptions = await chromiumOptions(root);
  // The runner looks for a web-test-runner.config.mjs here, whose settings come before these.
  process.chdir(root);
  await runner.startTestRunner({
    // As arguments, the files come before those of such a configuration.
    argv: files.map((file) => patternFor(relative(root, file))),
    config: {
      rootDir: root,
      watch,
      hostname: LOOPBACK,
      port: await freePort(),
      nodeResolve: { exportConditions: ['browser', 'development'] },
      plugins: [loopbackOnlyPlugin(), sourcePlugin(root, esbuild)],
      browsers: [runner.chromeLauncher({ launchOptions })],
      // Only the page in front gets key presses.
      concurrency: 1,
      // Generous, so that a busy machine is slow and not red.
      browserStartTimeout: 120_000,
      testsStartTimeout: 60_000,
      testFramework: { config: { timeout: 10_000 } },
      filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
    },
  });
}
