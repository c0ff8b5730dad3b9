// Builds, then runs every test: on each build, in each engine, and in applications that install the package.
// With --ci it leaves out the runs that `npm test` makes and the slowest variants, so that CI stays within its hour.
import { parseArgs } from 'node:util';
import { ensureDependencies, runScript } from '../npm.mjs';
import { root } from '../project.mjs';
import { ENGINES } from './engines/engines.mjs';
import { reasonToLeaveOut } from './engines/skips.mjs';
import { runOnShipped, runTests } from './run-tests.mjs';
import { exitWithTotals, FAILURE } from './tally.mjs';
import { hydratesInFrames, quickTests, runsInNode, suitsKoScript, testsUnder } from './test-files.mjs';

const { values } = parseArgs({ options: { ci: { type: 'boolean' } } });
const CORE_OF_HYDRATION = ['adapters/ssr/edits.test.ts', 'adapters/ssr/hydrate.test.ts'];
const quick = new Set(quickTests());

function isLeftOutOfCi(engine, file) {
  if (engine === 'chromium') return quick.has(file) || file === 'test/package/next-webpack.test.ts';
  // Each of these tests loads the modules into a new frame, which is slow in the other engines. Those of the core stay.
  return hydratesInFrames(file) && !CORE_OF_HYDRATION.includes(file);
}

async function testEngine(engine, files) {
  const leftOut = files.filter((file) => reasonToLeaveOut(engine, file));
  for (const file of leftOut)
    console.log(`Skipped in ${engine}, ${reasonToLeaveOut(engine, file)}\n  all of ${file}`);
  const others = files.filter(
    (file) => !leftOut.includes(file) && !(values.ci && isLeftOutOfCi(engine, file)),
  );
  return [{ skipped: leftOut.length }, ...(await runOnShipped(others, engine))];
}

async function testInBrowsers(files) {
  const tallies = [];
  for (const engine of ENGINES) tallies.push(...(await testEngine(engine, files)));
  // The runs above have the Knockout tests on the script alone, and no warnings.
  tallies.push(...(await runTests(files.filter(suitsKoScript), { build: 'production' })));
  tallies.push(...(await runTests(files, { build: 'development' })));
  return tallies;
}

/** Keeps two cores busy: one with Node, and one with the browsers. */
async function testAll() {
  const files = testsUnder();
  const inBrowser = files.filter((file) => !runsInNode(file));
  const runs = [testEngine('chromium', files.filter(runsInNode)), testInBrowsers(inBrowser)];
  return (await Promise.all(runs)).flat();
}

process.chdir(root);
ensureDependencies();
console.log('Building…');
exitWithTotals(runScript('build') ? await testAll() : [FAILURE]);
