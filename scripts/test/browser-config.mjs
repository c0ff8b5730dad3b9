import { a11ySnapshotPlugin } from '@web/test-runner-commands/plugins';
import { freePort } from '../serve/loopback.mjs';
import { serveSource } from '../serve/source.mjs';
import { buildPlugin } from './builds.mjs';
import { fuzzRuns, fuzzRunsPlugin } from './fuzz-runs.mjs';
import { onServerPlugin } from './on-server.mjs';

/** Nothing changes during a run, so a page need not ask again for the modules that the last one loaded. */
async function cacheModules(context, next) {
  await next();
  if (context.status === 200 && /^\/(src|elements|dist|node_modules)\//.test(context.path))
    context.set('Cache-Control', 'max-age=3600');
}

/** Web Test Runner's settings for a run on one build, apart from its files, browser and reporters. */
export async function browserConfig(build) {
  const server = serveSource({
    bundlesFromSource: build === 'source',
    development: build === 'source' || build === 'development',
  });
  return {
    ...server,
    port: await freePort(),
    middleware: [cacheModules],
    // The other commands (keys, mouse, media, viewport) are built in.
    plugins: [
      ...server.plugins,
      buildPlugin(build),
      a11ySnapshotPlugin(),
      fuzzRunsPlugin(),
      onServerPlugin(build),
    ],
    // Only the page in front has the focus and gets animation frames.
    concurrency: 1,
    // Generous, so that a busy machine is slow and not red.
    browserStartTimeout: 120_000,
    testsStartTimeout: 60_000,
    testsFinishTimeout: fuzzRuns ? 3_600_000 : 300_000,
    testFramework: { config: { timeout: fuzzRuns ? 0 : 10_000 } },
    filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
  };
}
