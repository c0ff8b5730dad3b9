import { defaultReporter, startTestRunner } from '@web/test-runner';
import config from '../../web-test-runner.config.mjs';

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

function tally(session) {
  const tests = testsOf(session.testResults).filter((test) => !test.skipped);
  const passed = tests.filter((test) => test.passed).length;
  const failed = tests.length - passed;
  // A file can fail with no failing test: it did not load, a hook threw, or the browser never started.
  return { passed, failed: session.passed ? failed : Math.max(failed, 1) };
}

/** Runs test files under Web Test Runner and counts the results of each. */
export async function runBrowserTests(files) {
  const runner = await startTestRunner({
    // Without a terminal to redraw in, the progress bar would be printed again after every file.
    config: {
      ...config,
      files,
      reporters: [defaultReporter({ reportTestProgress: !!process.stdout.isTTY })],
    },
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
  });
  if (!runner) throw new Error('Web Test Runner did not start.');
  if (!runner.stopped) await new Promise((resolve) => runner.on('stopped', resolve));
  return [...runner.sessions.all()].map(tally);
}
