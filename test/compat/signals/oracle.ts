// Plays one scenario on Knockon's signals and on the `knockout` package, and compares what each did.
import { it } from 'node:test';
import { expect } from 'chai';
import knockout from 'knockout';
import { signals } from '../../../src/ko/signals.js';
import { utils } from '../../../src/ko/utils/index.js';
import { fakeClock } from './fake-clock.js';

const ours = { ...signals, utils };

/** The options of a seeded fast-check run. `FUZZ_RUNS` replaces the number of cases. */
export const RUNS = { seed: 2, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

export interface Stage {
  /** The library under test. */
  ko: any;
  /** Notes something that both libraries have to do alike. */
  log(...entry: unknown[]): void;
  /** Logs each of the events as it is fired, and returns the last subscription. */
  listen(name: string, target: any, ...events: string[]): any;
  /** Logs whether `action` throws. */
  attempt(action: () => unknown): void;
  /** Lets time pass. Tasks run in the first millisecond. */
  wait(milliseconds?: number): void;
}

export type Scenario = (stage: Stage) => void;

function play(ko: any, scenario: Scenario): string[] {
  const entries: string[] = [];
  const log = (...entry: unknown[]) => void entries.push(entry.map(describeValue).join(' '));
  const clock = fakeClock();
  const wait = (milliseconds = 1) => clock.advance(milliseconds);
  const listen = (name: string, target: any, ...events: string[]) =>
    (events.length ? events : ['change'])
      .map((event) => target.subscribe((value: unknown) => log(name, event, value), null, event))
      .at(-1);
  const attempt = (action: () => unknown) => {
    try {
      action();
      log('returned');
    } catch {
      log('threw');
    }
  };

  const { scheduler } = ko.tasks;
  ko.tasks.scheduler = (run: () => void) => setTimeout(run, 1);
  try {
    scenario({ ko, log, listen, attempt, wait });
  } finally {
    wait(100);
    ko.tasks.scheduler = scheduler;
    ko.options.deferUpdates = false;
    clock.restore();
  }
  return entries;
}

function describeValue(value: unknown): string {
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

export function expectAgreement(scenario: Scenario, oracle = knockout): void {
  const expected = play(oracle, scenario);
  expect(expected, 'what the scenario logged').not.to.be.empty;
  const actual = play(ours, scenario);
  expect(actual, `\nKnockon:  ${actual.join('; ')}\nKnockout: ${expected.join('; ')}\n`).to.eql(expected);
}

/** Declares a test that passes when both libraries log the same. */
export function agrees(title: string, scenario: Scenario, oracle = knockout): void {
  it(title, () => expectAgreement(scenario, oracle));
}
