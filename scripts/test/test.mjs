// npm test                               builds, then runs every test
// npm test -- <files or folders>         runs only those, without building
// npm test -- --browser firefox [files]  runs the browser tests in another engine
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureDependencies, runScript } from '../npm.mjs';
import { root } from '../project.mjs';
import { ENGINES } from './engines/engines.mjs';
import { exitWithTotals, FAILURE, runTests } from './run-tests.mjs';

const { values, positionals } = parseArgs({
  options: { browser: { type: 'string', default: 'chromium' } },
  allowPositionals: true,
});
if (!ENGINES.includes(values.browser)) {
  console.error(`--browser ${values.browser}: expected one of ${ENGINES.join(', ')}.`);
  process.exit(1);
}

// npm moves to the package's root, and keeps the folder it was called from in INIT_CWD.
const paths = positionals.map((path) => resolve(process.env.INIT_CWD ?? '', path));
process.chdir(root);
ensureDependencies();

const buildFailures = paths.length > 0 || runScript('build') ? [] : [FAILURE];
exitWithTotals([...buildFailures, ...(await runTests(paths, values.browser))]);
