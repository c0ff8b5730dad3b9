// npm test                        builds, then runs every test
// npm test -- <files or folders>  runs only those, without building
import { resolve } from 'node:path';
import { build, ensureDependencies } from './lib/npm.mjs';
import { root } from './lib/project.mjs';
import { runNodeTests } from './lib/run-node-tests.mjs';
import { findTests } from './lib/test-files.mjs';

// npm moves to the package's root, and keeps the folder it was called from in INIT_CWD.
const paths = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? '', path));
process.chdir(root);
ensureDependencies();

const results = [];
try {
  const { node, browser } = findTests(paths);
  if (paths.length === 0 && !build()) results.push({ passed: 0, failed: 1 });
  if (node.length > 0) results.push(runNodeTests(node));
  if (browser.length > 0) {
    // Imported late, because it needs the dependencies.
    const { runBrowserTests } = await import('./lib/run-browser-tests.mjs');
    results.push(...(await runBrowserTests(browser)));
  }
} catch (error) {
  console.error(error.message);
  results.push({ passed: 0, failed: 1 });
}

const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
// The exit is explicit because Web Test Runner leaves handles open, and waits so that a pipe gets every line.
process.stdout.write(`\n${total('passed')} passed, ${total('failed')} failed\n`, () => {
  process.exit(total('failed') > 0 ? 1 : 0);
});
