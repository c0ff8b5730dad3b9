// Plays one scenario on our mapping and on the `knockout.mapping` package, and compares what each did.
import { expect } from 'chai';
import knockout from 'knockout';
import plugin from 'knockout.mapping';
import { mapping } from '../../../src/entries/mapping.js';
import * as signals from '../../../src/signals/index.js';

export interface Stage {
  ko: any;
  m: any;
  /** Notes the present shape of each value. */
  log(...values: unknown[]): void;
  /** Wraps a callback so that its arguments are logged. */
  spy(callback: (...args: any[]) => unknown): (...args: any[]) => unknown;
}

export type Scenario = (stage: Stage) => unknown;

/** Text that shows what is observable in `value`, and what it holds. */
export function shapeOf(value: any): string {
  if (signals.isObservable(value))
    return `${'push' in value ? 'array' : 'observable'}(${shapeOf(value.peek())})`;
  if (Array.isArray(value)) return `[${value.map(shapeOf)}]`;
  if (typeof value === 'function') return 'function';
  if (!value || typeof value !== 'object' || value instanceof Date) return String(JSON.stringify(value));
  const names = Object.keys(value).filter((name) => name !== '__ko_mapping__');
  return `{${names.sort().map((name) => `${name}:${shapeOf(value[name])}`)}}`;
}

function play(ko: any, m: any, scenario: Scenario): string[] {
  const entries: string[] = [];
  const log = (...values: unknown[]) => void entries.push(values.map(shapeOf).join(' '));
  const spy: Stage['spy'] =
    (callback) =>
    (...args) => {
      log(...args);
      return callback(...args);
    };
  try {
    log(scenario({ ko, m, log, spy }));
  } finally {
    m.resetDefaultOptions();
  }
  return entries;
}

export function expectSame(scenario: Scenario): void {
  expect(play(signals, mapping, scenario)).to.deep.equal(play(knockout, plugin, scenario));
}
