import { requireBuild } from './builds.mjs';
import { runNodeTests } from './run-node-tests.mjs';
import { FAILURE, sum } from './tally.mjs';
import { runsInNode, suitsKoScript } from './test-files.mjs';

/** Runs one group of files, and prints one line for it. */
async function runGroup(name, run) {
  const start = Date.now();
  const tally = await run().catch((error) => {
    console.error(error.message);
    return FAILURE;
  });
  const { passed, failed } = sum([tally]);
  const seconds = Math.round((Date.now() - start) / 1000);
  console.log(
    `${name}: ${failed > 0 ? `${failed} of ${passed + failed} FAILED` : `${passed} ok`}, ${seconds} s`,
  );
  return tally;
}

/**
 * Runs test files, each in its runner, and resolves with a tally for each runner. Node's tests are the same
 * whatever the engine, so they go with Chromium alone.
 *
 * @param {string[]} files
 * @param {{ build: string, engine?: string, coverage?: string }} options `coverage` is a folder for its data.
 */
export async function runTests(files, { build, engine = 'chromium', coverage }) {
  requireBuild(build);
  const inNode = engine === 'chromium' ? files.filter(runsInNode) : [];
  const inBrowser = files.filter((file) => !runsInNode(file));
  const tallies = [];
  if (inNode.length > 0)
    tallies.push(await runGroup(`${build}, in Node`, () => runNodeTests(inNode, { build, coverage })));
  if (inBrowser.length > 0) {
    // Imported late, because the dependencies may only just have been installed.
    const { runBrowserTests } = await import('./run-browser-tests.mjs');
    const run = () => runBrowserTests(inBrowser, { build, engine, coverage });
    tallies.push(await runGroup(`${build}, in ${engine}`, run));
  }
  return tallies;
}

/** Runs test files on what users get: the Knockout tests on the script, and the others on the production build. */
export async function runOnShipped(files, engine) {
  const others = files.filter((file) => !suitsKoScript(file));
  return [
    ...(await runTests(others, { build: 'production', engine })),
    ...(await runTests(files.filter(suitsKoScript), { build: 'ko.js', engine })),
  ];
}
