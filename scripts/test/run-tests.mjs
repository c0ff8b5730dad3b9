import { reasonToLeaveOut } from './engines/skips.mjs';
import { runNodeTests } from './run-node-tests.mjs';
import { findTests } from './test-files.mjs';

/** Counts a step that is not a test, such as the build, so that the last line never hides its failure. */
export const FAILURE = { passed: 0, failed: 1 };

/**
 * Runs the tests at the given absolute paths, or all of them, each in its runner. Node's tests are the same
 * whatever the engine, so they go with Chromium alone.
 */
export async function runTests(paths = [], engine = 'chromium') {
  const results = [];
  try {
    const { node, browser } = findTests(paths);
    if (engine === 'chromium' && node.length > 0) results.push(runNodeTests(node));
    else if (browser.length === 0) throw new Error(`These tests all run in Node, and none in ${engine}.`);
    if (browser.length > 0) {
      // Imported late, because the dependencies may only just have been installed.
      const { runBrowserTests } = await import('./run-browser-tests.mjs');
      const leftOut = paths.length > 0 ? [] : browser.filter((file) => reasonToLeaveOut(engine, file));
      const files = browser.filter((file) => !leftOut.includes(file));
      results.push(...(await runBrowserTests(files, engine)));
      for (const file of leftOut) {
        console.log(`\nSkipped in ${engine}, ${reasonToLeaveOut(engine, file)}\n  all of ${file}`);
        results.push({ skipped: 1 });
      }
    }
  } catch (error) {
    console.error(error.message);
    results.push(FAILURE);
  }
  return results;
}

/** Prints the sum of the results and ends the process, which Web Test Runner's handles would keep alive. */
export function exitWithTotals(results) {
  const total = (key) => results.reduce((sum, result) => sum + (result[key] ?? 0), 0);
  const skipped = total('skipped') > 0 ? `, ${total('skipped')} skipped` : '';
  process.stdout.write(`\n${total('passed')} passed, ${total('failed')} failed${skipped}\n`, () => {
    process.exit(total('failed') > 0 ? 1 : 0);
  });
}
