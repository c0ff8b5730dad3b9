import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { expect } from 'chai';
import { installApp, run } from './consumer.js';
import { sample } from './manual.js';

const PAGE = 'testing-your-app.md';

/** The scenarios run on real timers unless a run asks for these. */
const FAKE_TIMERS = 'TIMERS=fake';

describe("an application's unit tests", () => {
  let app;
  const write = (name, text) => writeFileSync(join(app, name), text);

  /** Runs a command that reports in Jest's format, and expects every test of `files` files to pass. */
  function expectPasses(command, files) {
    const output = run(`${command} --testTimeout=120000 --outputFile=report.json 2>&1 || true`, app);
    const { testResults, success } = JSON.parse(readFileSync(join(app, 'report.json'), 'utf8'));
    const failures = testResults.flatMap(({ message, assertionResults }) => [
      message,
      ...assertionResults.flatMap(({ failureMessages }) => failureMessages),
    ]);
    expect(failures.filter(Boolean)).to.eql([]);
    expect([success, testResults.length], output).to.eql([true, files]);
    write('report.json', '');
    return output;
  }

  const vitest = (options) =>
    `node node_modules/vitest/vitest.mjs run --reporter=default --reporter=json ${options}`;
  const jest = (version, options) => `node node_modules/${version}/bin/jest.js --runInBand --json ${options}`;

  before(() => {
    app = installApp('unit-tests');
    write('manual.spec.js', sample(PAGE, "test('books seats'"));
    write('vitest.config.js', sample(PAGE, '// vitest.config.js'));
    write('jest.config.cjs', sample(PAGE, '// jest.config.cjs'));
  });

  it('pass in Vitest with jsdom, set up as the manual says, and leave the console empty', () => {
    expect(expectPasses(vitest('manual scenarios react'), 3)).not.to.match(/std(out|err) \|/);
  });

  it('pass in Vitest with happy-dom and fake timers, when the elements are imported first', () => {
    expectPasses(`${FAKE_TIMERS} ${vitest('--config vite.config.mjs --globals --environment happy-dom')}`, 4);
  });

  it('pass in Vitest with jsdom and Vue Test Utils', () => {
    expectPasses(vitest('--config vite.config.mjs --globals --environment jsdom vue'), 1);
  });

  it('pass in Jest 30 with fake timers, set up as the manual says, and leave the console empty', () => {
    expect(expectPasses(`${FAKE_TIMERS} ${jest('jest', 'manual scenarios react')}`, 3)).not.to.match(
      /console\.\w+/,
    );
  });

  it('pass in Jest 29', () => {
    expectPasses(jest('jest-29', '--env jest-environment-jsdom-29 manual scenarios react'), 3);
  });

  it('pass in Jest with happy-dom, whose test files share their classes', () => {
    expectPasses(jest('jest', '--env @happy-dom/jest-environment manual react'), 2);
  });

  it("pass in Jest's mode for ES modules", () => {
    write('module.spec.mjs', sample(PAGE, "test('books seats'"));
    expectPasses(`NODE_OPTIONS=--experimental-vm-modules ${jest('jest', 'module.spec')}`, 1);
  });

  it('may import it where there is no DOM, and are told so by a helper', () => {
    write(
      'no-dom.mjs',
      `import { settled } from 'knockon/testing'; settled().catch((error) => console.log(error.message));`,
    );
    expect(run('node no-dom.mjs', app)).to.include('settled: there is no document');
  });
});
