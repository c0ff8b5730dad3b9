// npm test                        builds, then runs every test
// npm test -- <files or folders>  runs only those, without building
import { resolve } from 'node:path';
import { ensureDependencies, runScript } from './lib/npm.mjs';
import { root } from './lib/project.mjs';
import { exitWithTotals, FAILURE, runTests } from './lib/run-tests.mjs';

// npm moves to the package's root, and keeps the folder it was called from in INIT_CWD.
const paths = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? '', path));
process.chdir(root);
ensureDependencies();

const buildFailures = paths.length > 0 || runScript('build') ? [] : [FAILURE];
exitWithTotals([...buildFailures, ...(await runTests(paths))]);
