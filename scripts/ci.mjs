// Runs every check and then every test. A failed check stops nothing, and counts as one failure.
import { join } from 'node:path';
import { runScript } from './lib/npm.mjs';
import { root } from './lib/project.mjs';
import { exitWithTotals, FAILURE, runTests } from './lib/run-tests.mjs';
import { CONSUMERS } from './lib/test-files.mjs';

const CHECKS = ['lint', 'format:check', 'typecheck', 'build', 'size', 'manifest:check', 'package:check'];

const failedChecks = CHECKS.filter((name) => {
  console.log(`\n> npm run ${name}`);
  return !runScript(name);
});

console.log('\n> npm test');
const results = await runTests();

console.log(`\n> npm test -- ${CONSUMERS}`);
results.push(...(await runTests([join(root, CONSUMERS)])));

if (failedChecks.length > 0) console.log(`\nFailed checks: ${failedChecks.join(', ')}`);
exitWithTotals([...failedChecks.map(() => FAILURE), ...results]);
