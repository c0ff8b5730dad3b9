// Runs every check and then every test. A failed check stops nothing, and counts as one failure.
import { runScript } from './lib/npm.mjs';
import { exitWithTotals, FAILURE, runTests } from './lib/run-tests.mjs';

const CHECKS = ['lint', 'format:check', 'typecheck', 'build', 'size', 'manifest:check'];

const failedChecks = CHECKS.filter((name) => {
  console.log(`\n> npm run ${name}`);
  return !runScript(name);
});

console.log('\n> npm test');
const results = await runTests();

if (failedChecks.length > 0) console.log(`\nFailed checks: ${failedChecks.join(', ')}`);
exitWithTotals([...failedChecks.map(() => FAILURE), ...results]);
