// npm test                        builds, then runs the quick tests on what users install
// npm test -- <files or folders>  runs only those, on the source
//   --browser firefox|webkit      in another engine
//   --build <name>                on the last build: development, production or ko.js
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureDependencies, runScript } from '../npm.mjs';
import { root } from '../project.mjs';
import { BUILDS } from './builds.mjs';
import { ENGINES } from './engines/engines.mjs';
import { runOnShipped, runTests } from './run-tests.mjs';
import { exitWithTotals, FAILURE } from './tally.mjs';
import { quickTests, runsInNode, suitsKoScript, testsAt } from './test-files.mjs';

function requireOneOf(option, value, choices) {
  if (!choices.includes(value))
    throw new Error(`--${option} ${value}: expected one of ${choices.join(', ')}.`);
}

/** Builds, and then keeps two cores busy: one with Node, and one with the browser. */
async function buildAndTest(engine) {
  console.log('Building…');
  if (!runScript('build -- --for-tests')) return [FAILURE];
  const files = quickTests();
  const inBrowser = files.filter((file) => !runsInNode(file));
  const runs = [runOnShipped(files.filter(runsInNode), engine), runOnShipped(inBrowser, engine)];
  return (await Promise.all(runs)).flat();
}

async function main() {
  const { values, positionals } = parseArgs({
    options: { browser: { type: 'string', default: 'chromium' }, build: { type: 'string' } },
    allowPositionals: true,
  });
  const { browser: engine, build = 'source' } = values;
  requireOneOf('browser', engine, ENGINES);
  requireOneOf('build', build, BUILDS);
  // npm moves to the package's root, and keeps the folder it was called from in INIT_CWD.
  const paths = positionals.map((path) => resolve(process.env.INIT_CWD ?? '', path));
  process.chdir(root);
  ensureDependencies();

  if (paths.length === 0 && !values.build) return buildAndTest(engine);
  const files = paths.length > 0 ? testsAt(paths) : quickTests();
  const tallies = await runTests(build === 'ko.js' ? files.filter(suitsKoScript) : files, { build, engine });
  if (tallies.length === 0) throw new Error(`None of these tests runs on ${build} in ${engine}.`);
  return tallies;
}

exitWithTotals(
  await main().catch((error) => {
    console.error(error.message);
    return [FAILURE];
  }),
);
