// Builds, then runs every test: on each build, in each engine, and in applications that install the package.
import { ensureDependencies, runScript } from '../npm.mjs';
import { root } from '../project.mjs';
import { ENGINES } from './engines/engines.mjs';
import { reasonToLeaveOut } from './engines/skips.mjs';
import { runOnShipped, runTests } from './run-tests.mjs';
import { exitWithTotals, FAILURE } from './tally.mjs';
import { runsInNode, suitsKoScript, testsUnder } from './test-files.mjs';

async function testEngine(engine, files) {
  const leftOut = files.filter((file) => reasonToLeaveOut(engine, file));
  for (const file of leftOut)
    console.log(`Skipped in ${engine}, ${reasonToLeaveOut(engine, file)}\n  all of ${file}`);
  const others = files.filter((file) => !leftOut.includes(file));
  return [{ skipped: leftOut.length }, ...(await runOnShipped(others, engine))];
}

async function testAll() {
  const files = testsUnder();
  const inBrowser = files.filter((file) => !runsInNode(file));
  const tallies = [];
  for (const engine of ENGINES) tallies.push(...(await testEngine(engine, files)));
  // The runs above have the Knockout tests on the script alone, and no warnings.
  tallies.push(...(await runTests(files.filter(suitsKoScript), { build: 'production' })));
  tallies.push(...(await runTests(inBrowser, { build: 'development' })));
  return tallies;
}

process.chdir(root);
ensureDependencies();
console.log('Building…');
exitWithTotals(runScript('build') ? await testAll() : [FAILURE]);
