/** A `node:test` reporter that writes `{ passed, failed }`. Node's own totals leave out a suite that throws. */
export default async function* tally(events) {
  let passed = 0;
  let failed = 0;
  for await (const { type, data } of events) {
    if (data?.skip || data?.todo) continue;
    if (type === 'test:pass' && data.details.type !== 'suite') passed++;
    if (type === 'test:fail' && data.details.error.failureType !== 'subtestsFailed') failed++;
  }
  yield JSON.stringify({ passed, failed });
}
