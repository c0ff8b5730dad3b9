import { afterEach, describe, it } from 'node:test';
import { setImmediate as settle } from 'node:timers/promises';
import { expect } from 'chai';
import { build } from 'esbuild';
import * as v from 'valibot';
import { z } from 'zod';
import { group, registerExtenders, rules } from '../../entries/validation.js';
import { batch, computed, observable, observableArray, options, scope } from '../../signals/index.js';

const required = () => observable('').extend({ required: true });

describe('knockon/validation', () => {
  afterEach(() => (options.onError = null));

  it('checks a range, whose ends are open by default', () => {
    const max = observable(10);
    const n = observable(10).extend({ inRange: { min: 0, max, includeMin: true } });
    expect(n.error()).to.equal('Value has to be in range [0, 10)');
    expect([0, -1, '5', 'x', ''].map((x) => (n(x), n.isValid()))).to.eql([true, false, true, false, true]);
    n(10);
    max(11);
    expect(n.isValid()).to.equal(true);
    expect(
      observable(0)
        .extend({ inRange: { min: 0, message: 'In {0}' } })
        .error(),
    ).to.equal('In (0, ∞)');
  });

  it('gives a validator an observable parameter as it is', () => {
    const max = observable(1);
    const n = observable(2).extend({
      validation: { validator: (value, most) => value <= most(), params: max },
    });
    expect(n.isValid()).to.equal(false);
    max(2);
    expect(n.isValid()).to.equal(true);
  });

  it('takes a Standard Schema', async () => {
    rules.short = z.string().max(1, 'Long');
    registerExtenders();
    const errors = [
      { schema: z.string().min(3, 'Short {0}') },
      { validation: v.pipe(v.string(), v.email('Mail')) },
      { schema: { params: z.number(), message: 'Own' } },
      { short: true },
      { schema: z.string().refine(async () => false, 'Late') },
      { schema: z.string() },
    ].map((rule) => observable('ab').extend(rule).error);
    await settle();
    expect(errors.map((error) => error())).to.eql(['Short {0}', 'Mail', 'Own', 'Long', 'Late', null]);
  });

  it('ignores a stale answer', async () => {
    const answers = {};
    const validator = (value) => new Promise((resolve) => (answers[value] = resolve));
    const name = observable('').extend({ required: true, validation: { async: true, validator } });
    name('a');
    name('b');
    answers.a(false);
    await settle();
    expect([name.isValidating(), name.isValid()]).to.eql([true, true]);
    name('c');
    answers.c({ isValid: false, message: 'Taken' });
    answers.b(true);
    await settle();
    expect([name.isValidating(), name.error()]).to.eql([false, 'Taken']);
  });

  it('reports a validator that throws or rejects once, and keeps the value', async () => {
    const faults = [];
    options.onError = (error) => faults.push(error.name);
    const name = observable(null).extend({ validation: (x) => x.length > 0, maxLength: 3 });
    expect([name.isValid(), faults]).to.eql([false, ['TypeError']]);
    name('a');
    expect([name(), name.isValid()]).to.eql(['a', true]);
    name.extend({ validation: { async: true, validator: () => Promise.reject(new RangeError()) } });
    await settle();
    expect([name.isValid(), name.isValidating(), faults]).to.eql([false, false, ['TypeError', 'RangeError']]);
  });

  it('is right inside a batch, and after its scope has ended', () => {
    const min = observable(2);
    const n = observable(1);
    scope(() => n.extend({ min }))();
    expect(min.getSubscriptionsCount()).to.equal(0);
    batch(() => {
      n(2);
      expect(n.isValid()).to.equal(true);
    });
  });

  it('survives a model that holds its own live group, and a computed of that', () => {
    const model = { rows: observableArray(), child: observable(null) };
    model.errors = group(model, { deep: true, live: true });
    model.count = computed(() => model.errors().length);
    model.rows.push({ name: required(), parent: model });
    model.child({ name: required() });
    expect(model.count()).to.equal(2);
  });

  it('groups 20,000 rows, each nested in the one before too', () => {
    const rows = Array.from({ length: 20_000 }, () => ({ name: required() }));
    rows.forEach((row, index) => (row.next = rows[index + 1]));
    const errors = group(observableArray(rows), { deep: true, live: true });
    let runs = 0;
    computed(() => (runs++, errors.isAnyMessageShown()));
    errors.showAllMessages();
    rows[5].name('a');
    expect([errors().length, runs]).to.eql([19_999, 3]);
  });

  it('leaves the binding engine out of a bundle', async () => {
    const { metafile } = await build({
      stdin: { contents: `export { group } from './src/entries/validation.ts'`, resolveDir: process.cwd() },
      bundle: true,
      format: 'esm',
      write: false,
      metafile: true,
    });
    const files = Object.keys(Object.values(metafile.outputs)[0].inputs).join();
    expect(files)
      .to.include('validation/group')
      .and.not.match(/expressions|walk/);
  });
});
