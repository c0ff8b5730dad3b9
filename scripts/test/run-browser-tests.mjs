import { join, relative, sep } from 'node:path';
import { defaultReporter, startTestRunner } from '@web/test-runner';
import { root } from '../project.mjs';
import { browserConfig } from './browser-config.mjs';
import { launcherFor } from './engines/engines.mjs';
import { reasonToSkip } from './engines/skips.mjs';
import { isOracleSuite, sum } from './tally.mjs';

/** More than the suite takes in the slowest engine, so that only a browser that hangs gets there. */
const LIMIT_MINUTES = 45;

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);
const oracleTestsOf = (suite) =>
  isOracleSuite(suite?.name ?? '') ? testsOf(suite) : (suite?.suites.flatMap(oracleTestsOf) ?? []);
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

/** The default reporter, kept quiet about files that pass. */
function failureReporter() {
  // Without a terminal to redraw in, the progress bar would be printed again after every file.
  const reporter = defaultReporter({ reportTestProgress: !!process.stdout.isTTY });
  return {
    ...reporter,
    reportTestFileResults(results) {
      if (results.sessionsForTestFile.some((session) => tally(session).failed > 0))
        return reporter.reportTestFileResults(results);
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
  const oracle = oracleTestsOf(session.testResults).filter((test) => test.passed).length;
  const passed = tests.filter((test) => test.passed).length - oracle;
  // A file can fail with no failing test: it did not load, a hook threw, or the browser never started.
  const broke = session.errors.length > 0 || (!session.passed && skips.length === 0);
  const failed = Math.max(tests.filter(hasFailed).length, Number(broke));
  return { file: fileOf(session), passed, failed, oracle, skipped: skips.length, skips };
}

function printSkips(engine, results) {
  const reasons = new Set(results.flatMap(({ skips }) => skips.map(({ reason }) => reason)));
  for (const reason of reasons) {
    console.log(`Skipped in ${engine}, ${reason}`);
    for (const { file, skips } of results) {
      const { length } = skips.filter((test) => test.reason === reason);
      if (length > 0) console.log(`  ${length} in ${file}`);
    }
  }
}

/** Runs test files under Web Test Runner, on one build in one engine, and counts the results. */
export async function runBrowserTests(files, { build, engine, coverage }) {
  const runner = await startTestRunner({
    config: {
      ...(await browserConfig(build)),
      files,
      browsers: [withTimeLimit(await launcherFor(engine))],
      reporters: [skipReporter(engine), failureReporter()],
      ...(coverage && {
        coverage: true,
        coverageConfig: { reporters: ['json'], reportDir: join(coverage, 'browser-report') },
      }),
    },
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
  });
  if (!runner) throw new Error('Web Test Runner did not start.');
  if (!runner.stopped) await new Promise((resolve) => runner.on('stopped', resolve));
  const results = [...runner.sessions.all()].map(tally);
  printSkips(engine, results);
  return sum(results);
}
