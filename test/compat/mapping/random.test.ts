import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { fromJS, toJS } from '../../../src/entries/mapping.js';
import { unwrap } from '../../../src/signals/index.js';
import { expectSame } from './oracle.js';

const RUNS = { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 200) };

const leaf = fc.constantFrom(0, 1, 'a', '', true, null);
const tags = fc.array(leaf, { maxLength: 3 });
const all = (model) => fc.record(model, { noNullPrototype: true });
const some = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true });
const part = some({ x: leaf, y: leaf, tags });
// Rows are complete, because the plugin sometimes makes a row anew although its key is still there.
const row = all({ id: fc.nat(5), x: leaf, part: all({ y: leaf, tags }) });
const rows = fc.uniqueArray(row, { selector: (item: any) => item.id, maxLength: 4 });
const data = some({ x: leaf, part, rows, others: fc.array(part, { maxLength: 2 }) });
// No indexes: in an update, the plugin does not count them by position in the data.
const paths = fc.subarray(['x', 'part', 'part.x', 'part.tags', 'rows', 'others.x', 'others'], {
  maxLength: 2,
});
const lists = fc.oneof(some({ ignore: paths, copy: paths }), some({ observe: paths }));
const series = (step) => fc.array<any>(step, { minLength: 2, maxLength: 4 });
const key = (item) => unwrap(item.id);

describe('mapping random data', () => {
  it('builds, updates and gives back what the plugin does', () => {
    const property = fc.property(series(data), lists, fc.boolean(), (steps, given, creates) =>
      expectSame(({ m, log }) => {
        const [first, ...updates] = structuredClone(steps);
        // Under `observe` the plugin would replace the observables that `create` makes.
        const create = creates && !given.observe ? ({ data }) => m.fromJS(data) : undefined;
        const model = m.fromJS(first, { ...structuredClone(given), rows: { key, create } });
        log(model, m.toJS(model, { ignore: ['id'] }));
        for (const update of updates) log(m.fromJS(update, model), m.toJS(model));
      }),
    );
    fc.assert(property, RUNS);
  });

  it('keeps exactly the rows whose keys stay', () => {
    const property = fc.property(series(rows), (steps) => {
      const list = fromJS([], { key });
      for (const step of steps) {
        const before = [...list()];
        const origins = step.map(({ id }) => before.map(key).indexOf(id));
        expect(toJS(fromJS(step, list))).to.deep.equal(step);
        expect(list().map((item) => before.indexOf(item))).to.deep.equal(origins);
      }
    });
    fc.assert(property, RUNS);
  });
});
