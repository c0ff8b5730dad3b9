import { describe, it } from 'node:test';
import fc from 'fast-check';
import { expectSame } from './oracle.js';

const RUNS = { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 200) };

const leaf = fc.constantFrom(0, 1, 'a', '', true, null);
const some = (model) => fc.record(model, { requiredKeys: model.id ? ['id'] : [], noNullPrototype: true });
const part = some({ x: leaf, y: leaf, tags: fc.array(leaf, { maxLength: 3 }) });
const row = some({ id: fc.nat(5), x: leaf, part });
const rows = fc.uniqueArray(row, { selector: (item: any) => item.id, maxLength: 4 });
const data = some({ x: leaf, part, rows, others: fc.array(part, { maxLength: 2 }) });
const paths = fc.subarray(['x', 'part', 'part.x', 'part.tags', 'others[0].x', 'others[1].tags', 'others'], {
  maxLength: 2,
});

describe('mapping random data', () => {
  it('builds, updates and gives back what the plugin does', () => {
    const lists = fc.oneof(some({ ignore: paths, copy: paths }), some({ observe: paths }));
    const property = fc.property(
      fc.array(data, { minLength: 2, maxLength: 4 }),
      lists,
      fc.boolean(),
      (steps, given, creates) =>
        expectSame(({ m, ko, log }) => {
          const [first, ...updates] = structuredClone(steps);
          const create = creates ? ({ data }) => m.fromJS(data) : undefined;
          const model = m.fromJS(first, {
            ...structuredClone(given),
            rows: { key: (item) => ko.unwrap(item.id), create },
          });
          log(model, m.toJS(model, { ignore: ['id'] }));
          for (const update of updates) {
            const before = [...(ko.unwrap(model.rows) ?? [])];
            m.fromJS(update, model);
            log(
              model,
              ko.unwrap(model.rows)?.map((item) => before.indexOf(item)),
            );
            if (!creates) log(m.toJS(model));
          }
        }),
    );
    fc.assert(property, RUNS);
  });
});
