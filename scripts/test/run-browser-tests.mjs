import { relative, sep } from 'node:path';
import { defaultReporter, startTestRunner } from '@web/test-runner';
import config from '../../web-test-runner.config.mjs';
import { root } from '../project.mjs';
import { freePort } from '../serve/loopback.mjs';
import { launcherFor } from './engines/engines.mjs';
import { reasonToSkip } from './engines/skips.mjs';

/** Several times what the suite takes, so that only a browser that hangs gets there. */
const LIMIT_MINUTES = 20;

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);
const fileOf = (session) => relative(root, session.testFile).replaceAll(sep, '/');
const hasFailed = (test) => !test.passed && !test.skipped;

/** Turns the failures that this engine is known for into skips, before the default reporter prints them. */
function skipReporter(engine) {
  return {
    reportTestFileResults({ sessionsForTestFile: [session] }) {
      for (const test of testsOf(session.testResults).filter(hasFailed)) {
        const reason = reasonToSkip(engine, fileOf(session), test);
        if (reason) Object.assign(test, { skipped: true, error: undefined, reason });
      }
    },
  };
}

/** Each file has a limit of its own, but a browser that hangs on all of them would still take hours. */
function withTimeLimit(launcher) {
  const deadline = Date.now() + LIMIT_MINUTES * 60_000;
  const startSession = launcher.startSession.bind(launcher);
  launcher.startSession = async (...session) => {
    if (Date.now() > deadline)
      throw new Error(`Not run: ${launcher.name} had used its ${LIMIT_MINUTES} minutes.`);
    await startSession(...session);
  };
  return launcher;
}

function tally(session) {
  const tests = testsOf(session.testResults);
  const skips = tests.filter((test) => test.reason);
  const passed = tests.filter((test) => test.passed).length;
  // A file can fail with no failing test: it did not load, a hook threw, or the browser never started.
  const broke = session.errors.length > 0 || (!session.passed && skips.length === 0);
  const failed = Math.max(tests.filter(hasFailed).length, Number(broke));
  return { file: fileOf(session), passed, failed, skipped: skips.length, skips };
}

function printSkips(engine, results) {
  const reasons = new Set(results.flatMap(({ skips }) => skips.map(({ reason }) => reason)));
  for (const reason of reasons) {
    console.log(`\nSkipped in ${engine}, ${reason}`);
    for (const { file, skips } of results) {
      const { length } = skips.filter((test) => test.reason === reason);
      if (length > 0) console.log(`  ${length} in ${file}`);
    }
  }
}

/** Runs test files under Web Test Runner in one engine, and counts the results of each. */
export async function runBrowserTests(files, engine) {
  const runner = await startTestRunner({
    config: {
      ...config,
      files,
      port: await freePort(),
      browsers: [withTimeLimit(await launcherFor(engine))],
      // Without a terminal to redraw in, the progress bar would be printed again after every file.
      reporters: [skipReporter(engine), defaultReporter({ reportTestProgress: !!process.stdout.isTTY })],
    },
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
  });
  if (!runner) throw new Error('Web Test Runner did not start.');
  if (!runner.stopped) await new Promise((resolve) => runner.on('stopped', resolve));
  const results = [...runner.sessions.all()].map(tally);
  printSkips(engine, results);
  return results;
}
