import { inspect } from 'node:util';
import { isOracleSuite } from './tally.mjs';

/**
 * A `node:test` reporter that writes JSON: a tally, and a `report` of each file that failed, with what it printed.
 * Node's own totals leave out a suite that throws.
 */
export default async function* reporter(events) {
  const tally = { passed: 0, failed: 0, oracle: 0 };
  const printed = new Map();
  const failures = [];
  /** The titles of the test that is being reported and of the suites around it. */
  const titles = [];

  for await (const { type, data } of events) {
    if (type === 'test:stdout' || type === 'test:stderr')
      printed.set(data.file, (printed.get(data.file) ?? '') + data.message);
    if (type === 'test:start') titles.splice(data.nesting, Infinity, data.name);
    if (data?.skip || data?.todo) continue;
    if (type === 'test:pass' && data.details.type !== 'suite')
      tally[titles.some(isOracleSuite) ? 'oracle' : 'passed']++;
    if (type === 'test:fail' && data.details.error.failureType !== 'subtestsFailed') {
      tally.failed++;
      const { error } = data.details;
      const title = titles.slice(0, data.nesting + 1).join(' > ');
      failures.push({ file: data.file, text: `Failed: ${title}\n${inspect(error.cause ?? error)}` });
    }
  }

  // A file that makes its tests through a helper is known by the helper's name, so no output is held back.
  const output = failures.length > 0 ? [...printed].map(([file, text]) => `${file} printed:\n${text}`) : [];
  const report = [...output, ...failures.map(({ file, text }) => `${file}\n${text}`)].join('\n\n');
  yield JSON.stringify({ ...tally, report });
}
