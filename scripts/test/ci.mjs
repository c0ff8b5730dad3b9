// Runs every check and then every test. A failed check stops nothing, and counts as one failure.
import { join } from 'node:path';
import { runScript } from '../npm.mjs';
import { root } from '../project.mjs';
import { ENGINES } from './engines/engines.mjs';
import { exitWithTotals, FAILURE, runTests } from './run-tests.mjs';
import { CONSUMERS } from './test-files.mjs';

const CHECKS = [
  'lint',
  'imports:check',
  'format:check',
  'typecheck',
  'build',
  'size',
  'manifest:check',
  'surface:check',
  'package:check',
];

const failedChecks = CHECKS.filter((name) => {
  console.log(`\n> npm run ${name}`);
  return !runScript(name);
});

console.log('\n> npm test');
const results = await runTests();

console.log(`\n> npm test -- ${CONSUMERS}`);
results.push(...(await runTests([join(root, CONSUMERS)])));

const secondRuns = [];
for (const engine of ENGINES.filter((name) => name !== 'chromium')) {
  console.log(`\n> npm test -- --browser ${engine}`);
  const first = await runTests([], engine);
  // These drivers are less steady than Chromium's, so a file that fails gets one more run in a new browser.
  const again = first.filter(({ file, failed }) => file && failed > 0);
  results.push(...first.filter((result) => !again.includes(result)));
  if (again.length === 0) continue;
  const files = again.map(({ file }) => file);
  secondRuns.push(...files.map((file) => `${file} in ${engine}`));
  console.log(`\n> npm test -- --browser ${engine} ${files.join(' ')}`);
  results.push(
    ...(await runTests(
      files.map((file) => join(root, file)),
      engine,
    )),
  );
}

// A pass at the second try may hide a fault, so it is not left to scroll by.
if (secondRuns.length > 0) console.log(`\nFailed at first, and ran again: ${secondRuns.join(', ')}`);
if (failedChecks.length > 0) console.log(`\nFailed checks: ${failedChecks.join(', ')}`);
exitWithTotals([...failedChecks.map(() => FAILURE), ...results]);
