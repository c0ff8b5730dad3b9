import { chromeLauncher } from '@web/test-runner';
import { a11ySnapshotPlugin } from '@web/test-runner-commands/plugins';
import { launchOptions } from './scripts/test/engines/chromium.mjs';
import { fuzzRuns, fuzzRunsPlugin } from './scripts/test/fuzz-runs.mjs';
import { freePort } from './scripts/serve/loopback.mjs';
import { serveSource } from './scripts/serve/source.mjs';
import { findTests } from './scripts/test/test-files.mjs';

const source = serveSource();

export default {
  ...source,
  files: findTests().browser,
  port: await freePort(),
  // The other commands (keys, mouse, media, viewport) are built in.
  plugins: [...source.plugins, a11ySnapshotPlugin(), fuzzRunsPlugin()],
  browsers: [chromeLauncher({ launchOptions: await launchOptions() })],
  // Only the page in front has the focus and gets animation frames.
  concurrency: 1,
  // Generous, so that a busy machine is slow and not red.
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: fuzzRuns ? 3_600_000 : 300_000,
  testFramework: { config: { timeout: fuzzRuns ? 0 : 10_000 } },
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
};
