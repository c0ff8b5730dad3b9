import { expect } from '@open-wc/testing';
import { bothPlugins, loadFor, settle } from './both-plugins.js';

const day = (year) => new Date(year, 1, 1);
const EMPTY = [undefined, null, ''];
// The rule, its parameter, values that pass, values that fail, and the message.
const RULES = [
  ['required', true, [0, false, 'a', [1]], [...EMPTY, ' ', []], 'This field is required.'],
  ['required', false, EMPTY, []],
  ['min', 3, [...EMPTY, 3, '10'], [0, '2', 'a', ' '], 'Please enter a value greater than or equal to 3.'],
  ['min', day(2020), [day(2020), day(2021)], [day(2019)]],
  ['min', '2020-02-01', ['2020-02-01', '2021-01-01'], ['2020-01-31']],
  ['max', 0, [...EMPTY, 0, '-1'], [1, 'a'], 'Please enter a value less than or equal to 0.'],
  ['minLength', 3, [...EMPTY, 'abc', 123, [1, 2, 3]], ['ab', 0, []], 'Please enter at least 3 characters.'],
  ['maxLength', 2, [...EMPTY, 'ab', 12], ['abc', 123], 'Please enter no more than 2 characters.'],
  ['pattern', /^\d$/g, [...EMPTY, 1, '2'], ['12'], 'Please check this value.'],
  ['pattern', '^a', ['ab'], ['ba']],
  ['step', 0.1, [...EMPTY, 0.3, '7'], [0.35, 'a'], 'The value must increment by 0.1.'],
  ['step', 'any', [0.123], []],
  [
    'email',
    true,
    [...EMPTY, 'a+b@c.de', 'é@ü.de', '"a b"@c.de'],
    ['a@b', 'a..b@c.de', 'a@b.c1', ' a@b.de'],
    'Please enter a proper email address.',
  ],
  ['email', false, ['a'], []],
  ['date', true, [...EMPTY, '2020/1/2', day(2020)], ['abc'], 'Please enter a proper date.'],
  [
    'dateISO',
    true,
    [...EMPTY, '2020-01-31', '2020/1/2'],
    ['2020-13-01', '2020-01-32'],
    'Please enter a proper date.',
  ],
  ['number', true, [...EMPTY, 0, '-1,000.5', '.5'], ['1.', '1e3', '1,00', ' 5'], 'Please enter a number.'],
  ['digit', true, [...EMPTY, 0, '12'], [-1, '1.5'], 'Please enter a digit.'],
  [
    'phoneUS',
    true,
    [...EMPTY, '1 (212) 555-1234'],
    ['112-555-1234', 2125551234],
    'Please specify a valid phone number.',
  ],
  ['equal', 5, [5], [...EMPTY, '5'], 'Values must equal.'],
  ['notEqual', 5, [...EMPTY, '5'], [5], 'Please choose another value.'],
  ['unique', { collection: [1, 2, 2] }, [...EMPTY, 1], [2], 'Please make sure the value is unique.'],
  ['unique', { collection: [{ id: 1 }], valueAccessor: (row) => row.id, externalValue: true }, [2], [1]],
];

bothPlugins('Validated models', ({ ko, field }) => {
  for (const [rule, params, good, bad, message] of RULES) {
    it(`applies ${rule}: ${params}`, () => {
      for (const value of good) expect(field(value, { [rule]: params }).error(), `${value}`).to.equal(null);
      for (const value of bad) expect(field(value, { [rule]: params }).isValid(), `${value}`).to.equal(false);
      if (message) expect(field(bad[0], { [rule]: params }).error()).to.equal(message);
    });
  }

  it('follows observable parameters and onlyIf', () => {
    const [min, on] = [ko.observable(5), ko.observable(false)];
    const age = field(3, { min: { params: min, onlyIf: on, message: 'From {0}' } });
    expect(age.isValid()).to.equal(true);
    on(true);
    min(4);
    expect([age.error(), age.isModified()]).to.eql(['From 4', false]);
  });

  it('unwraps the parameter of a rule of its own', () => {
    const seen = new Set();
    field(1, { validation: { validator: (_, max) => seen.add(max), params: ko.observable(5) } }).isValid();
    expect([...seen]).to.eql([5]);
  });

  if (ko.extenders.numeric) {
    it("leaves a number's isReadable for the rule to call", () => {
      const price = ko.observable(1).extend({ numeric: true });
      price.formatted.extend({ validation: { validator: (_, read) => read(), params: price.isReadable } });
      expect(price.formatted.isValid()).to.equal(true);
      price.formatted('many');
      expect(price.formatted.isValid()).to.equal(false);
    });
  }

  it('runs own and anonymous rules in order', () => {
    ko.validation.rules.between = { validator: (n, [a, b]) => n > a && n < b, message: '{0} to {1}' };
    ko.validation.registerExtenders();
    const n = field(0, {
      between: [1, 5],
      validation: [
        { validator: (x, p) => x !== p, params: 2, message: (p, o) => `${p}/${o()}` },
        { validator: (x) => x !== 3 },
      ],
    });
    expect([0, 2, 3, 4].map((x) => (n(x), n.error()))).to.eql(['1 to 5', '2/2', 'Error', null]);
    n(0);
    n.rules.remove(({ rule }) => rule === 'between');
    expect(n.isValid()).to.equal(true);
  });

  it('sets, clears and removes errors', () => {
    const name = field('a', { required: true });
    name.setError('Taken');
    expect([name.isValid(), name.error()]).to.eql([false, 'Taken']);
    name('');
    expect(name.clearError().isValid()).to.equal(true);
    expect(ko.validation.validateObservable(name)).to.equal(false);
    name.extend({ validatable: false });
    expect(ko.validation.utils.isValidatable(name)).to.equal(false);
  });

  it('waits for an asynchronous rule', async () => {
    let answer;
    const name = field('a', { validation: { async: true, validator: (_v, _p, done) => (answer = done) } });
    expect([name.isValidating(), name.isValid()]).to.eql([true, true]);
    await settle();
    answer({ isValid: false, message: 'Taken' });
    expect([name.isValidating(), name.error()]).to.eql([false, 'Taken']);
  });

  it('throttles', async () => {
    ko.validation.init({ validate: { throttle: 5 } }, true);
    const name = field('a', { required: true });
    await settle();
    name('');
    expect(name.isValid()).to.equal(true);
    await settle(50);
    expect(name.isValid()).to.equal(false);
  });

  it('groups shallowly, deeply and live', () => {
    const row = () => ({ name: field('', { required: true }) });
    const model = { age: field(1, { min: 2 }), late: ko.observable(), rows: ko.observableArray([row()]) };
    model.self = model;
    const groups = [{}, { deep: true }, { deep: true, live: true }].map((o) => ko.validation.group(model, o));
    const counts = () => groups.map((errors) => errors().length);
    model.rows.push(row());
    expect(counts()).to.eql([1, 2, 3]);
    model.rows.destroy(model.rows()[0]);
    model.late.extend({ required: true });
    expect(counts()).to.eql([2, 3, 3]);
  });

  it('shows and lists the members of a group', () => {
    const [a, b] = [field('', { required: true }), field(1, { min: 0 })];
    const errors = ko.validation.group([a, b], { observable: false });
    expect([ko.isObservable(errors), errors.isAnyMessageShown()]).to.eql([false, false]);
    errors.showAllMessages();
    expect([errors.isAnyMessageShown(), errors.map((x) => x())]).to.eql([true, ['', 1]]);
    expect(errors.find((x) => x.isValid())).to.equal(b);
    expect(errors.filter((x) => !x.isValid())).to.eql([a]);
    errors.showAllMessages(false);
    expect(a.isModified()).to.equal(false);
  });

  it('follows the model that replaces that of a validatedObservable', () => {
    const form = ko.validatedObservable({ a: field('', { required: true }) });
    const seen = [];
    ko.computed(() => seen.push(form.isValid()));
    form({ b: field(1, { max: 2 }) });
    form().b(3);
    expect([seen, form.errors().length]).to.eql([[false, true, false], 1]);
    expect(ko.validatedObservable('').extend({ required: true }).isValid()).to.equal(false);
  });

  it('sets rules from a definition', () => {
    const model = { a: ko.observable(), rows: ko.observableArray([{ b: ko.observable(1) }]) };
    ko.validation.setRules(model, { a: { required: true }, rows: { b: { min: 2 } } });
    expect(ko.validation.group(model, { deep: true })()).to.have.length(2);
  });

  it("takes the plugin's locale files", async () => {
    await loadFor(ko, 'localization/de-DE.js');
    expect(ko.validation.locale('de-DE')).to.equal('de-de');
    const german = field('', { required: true }).error();
    ko.validation.locale('en-US');
    expect(german).to.match(/^Dieses Feld/);
    expect(field('', { required: true }).error()).to.equal('This field is required.');
    expect(() => ko.validation.locale('zz')).to.throw('Localization zz has not been loaded.');
  });

  it('gives your own rules their parameter unwrapped, and follows it', async () => {
    const [limit, seen] = [ko.observable(1), []];
    const validator = (_, params, done) => (seen.push(params), done?.(true), true);
    ko.validation.rules.limited = { validator, message: '' };
    ko.validation.registerExtenders();
    field(0, { limited: limit });
    field(0, { validation: { validator, params: limit } });
    const asked = Promise.withResolvers();
    field(0, {
      validation: { async: true, params: limit, validator: (_, params) => asked.resolve([params]) },
    });
    expect(await asked.promise).to.eql([1]);
    limit(2);
    expect(seen).to.eql([1, 1, 2, 2]);
  });

  it('reads the message of a rule object after its validator has run', () => {
    const rule = { validator: (n) => void (rule.message = `Not ${n}`) };
    const n = field(1, { validation: rule });
    n(2);
    expect([n.error(), n.rules()[0] === rule]).to.eql(['Not 2', true]);
    class Rule {
      validator() {}
      get message() {
        return 'Inherited';
      }
    }
    expect(field(1, { validation: new Rule() }).error()).to.equal('Inherited');
  });

  it('takes any value from a message function, and a message alone for a refusal', async () => {
    expect(field(1, { min: { params: 2, message: () => ({ code: 7 }) } }).error()).to.eql({ code: 7 });
    const asked = Promise.withResolvers();
    const n = field(1, { validation: { async: true, validator: (_n, _p, done) => asked.resolve(done) } });
    (await asked.promise)({ message: 'Taken' });
    expect(n.error()).to.equal('Taken');
  });

  it('neither runs nor searches a computed with no rules in a group', () => {
    const outside = { a: field('', { required: true }) };
    const model = {
      selected: ko.computed(() => outside),
      notReady: ko.pureComputed(() => expect.fail('ran')),
      total: ko.computed(() => 1).extend({ min: { params: 2, message: 'Low' } }),
    };
    expect(ko.validation.group(model, { deep: true })()).to.eql(['Low']);
  });

  it('lets the verdict of a validatedObservable be overruled until its errors change', () => {
    const form = ko.validatedObservable({ n: field(1, { min: 0 }) });
    form.isValid(false);
    expect(form.isValid()).to.equal(false);
    form().n(-1);
    form().n(1);
    expect(form.isValid()).to.equal(true);
  });

  it('has _updateState and _disposeValidation, and takes missing arguments', () => {
    const a = field('', { required: true });
    const errors = ko.validation.group({});
    errors._updateState({ a });
    expect(errors()).to.have.length(1);
    a._disposeValidation();
    ko.validation.setRules({ a }, null);
    ko.validation.localize();
    expect([a.isValid, ko.validation.utils.values(null)]).to.eql([undefined, []]);
  });
});
