// Runs every check that is not a test. One that fails does not stop the others.
import { ensureDependencies, runScript } from '../npm.mjs';

const CHECKS = [
  'lint',
  'imports:check',
  'format:check',
  'typecheck',
  'manifest:check',
  'surface:check',
  'build',
  'size',
  'package:check',
];

ensureDependencies();
const failed = CHECKS.filter((name) => {
  console.log(`\n> npm run ${name}`);
  return !runScript(name);
});
if (failed.length > 0) {
  console.log(`\nFailed checks: ${failed.join(', ')}`);
  process.exitCode = 1;
}
