// Compares the members of each built-in plugin with those of the original, and replaces them as pages do.
import { expect } from '@open-wc/testing';
import { bothKnockouts } from '../../support/both-knockouts.js';
import { loadScript } from '../../support/load-script.js';

const ORIGINALS = [
  'knockout.validation/dist/knockout.validation.js',
  'knockout.mapping/knockout.mapping.js',
  'knockout-postbox/build/knockout-postbox.js',
];

let original;

bothKnockouts('The members of the plugins', ({ ko, bind, place, isOurs }) => {
  const field = (value, rules) => ko.observable(value).extend(rules);
  const undo = [];
  function replace(holder, name, make) {
    const real = holder[name];
    undo.push(() => (holder[name] = real));
    holder[name] = make(real);
  }
  /** The names of the functions of `holders` that `action` has called. */
  function calledBy(holders, action) {
    const names = new Set();
    for (const holder of holders)
      for (const name of Object.keys(holder).filter((each) => typeof holder[each] === 'function'))
        replace(
          holder,
          name,
          (real) =>
            (...args) => (names.add(name), real.apply(holder, args)),
        );
    action();
    return [...names];
  }

  before(async () => {
    if (isOurs) return;
    window.ko = ko;
    for (const path of ORIGINALS) await loadScript(`/node_modules/${path}`);
    delete window.ko;
    original = ko;
  });
  afterEach(() => {
    undo
      .splice(0)
      .reverse()
      .forEach((each) => each());
    ko.validation.configuration.reset();
    ko.mapping.resetDefaultOptions();
    ko.postbox.reset();
  });

  if (isOurs) {
    const HOLDERS = {
      validation: (each) => each.validation,
      utils: (each) => each.validation.utils,
      rules: (each) => each.validation.rules,
      configuration: (each) => each.validation.configuration,
      'a validated observable': (each) => each.observable().extend({ required: true }),
      'a group': (each) => each.validation.group({}),
      'a validatedObservable': (each) => each.validatedObservable({}),
      mapping: (each) => each.mapping,
      'a mapped array': (each) => each.mapping.fromJS([]),
      'the remembered options': (each) => each.mapping.fromJS({}).__ko_mapping__,
      postbox: (each) => each.postbox,
    };
    for (const [title, holderIn] of Object.entries(HOLDERS)) {
      it(`has every member of ${title}`, () => {
        const [theirs, ours] = [holderIn(original), holderIn(ko)];
        // The names of one or two letters are Knockout's minified internals.
        const names = Object.keys(theirs).filter((name) => name.length > 2);
        expect(names.filter((name) => typeof ours[name] !== typeof theirs[name])).to.eql([]);
      });
    }
  }

  it('calls those of validation through the object', () => {
    const { validation } = ko;
    const called = calledBy([validation, validation.utils], () => {
      validation.rules.own = { validator: () => true };
      undo.push(() => delete validation.rules.own);
      validation.init({ decorateInputElement: true, writeInputAttributes: true }, true);
      const a = field(1, { equal: 1, min: 2, validation: { validator: () => true } });
      ko.applyBindingsWithValidation({ a }, place('<input data-bind="value: a">'), {});
      ko.validatedObservable({ a }).errors();
      validation.locale('en-US');
    });
    expect(called).to.include.members([
      ...['addAnonymousRule', 'addExtender', 'addRule', 'formatMessage', 'group', 'insertValidationMessage'],
      ...['localize', 'registerExtenders', 'validateObservable', 'writeInputValidationAttributes'],
      ...['contextFor', 'forEach', 'getConfigOptions', 'getDomData', 'getOriginalElementTitle', 'getValue'],
      ...[
        'hasAttribute',
        'insertAfter',
        'isArray',
        'isEmptyVal',
        'isObject',
        'isValidatable',
        'setDomData',
        'values',
      ],
    ]);
  });

  it('uses what replaced rules, configuration and formatMessage give', () => {
    replace(ko.validation, 'rules', (rules) => ({
      ...rules,
      min: { validator: () => false, message: 'key' },
    }));
    replace(ko.validation, 'configuration', (options) => ({ ...options, messagesOnModified: false }));
    replace(ko.validation, 'formatMessage', () => (text, params, target) => `${text} ${params} ${target()}`);
    const a = field(5, { min: ko.observable(2) });
    expect(bind('<input data-bind="value: a">', { a }).textContent).to.equal('key 2 5');
  });

  it('calls a replaced validateObservable once for each change, also of an older observable', () => {
    const min = ko.observable(2);
    const older = field(1, { min: 0 });
    const seen = [];
    replace(ko.validation, 'validateObservable', (real) => (target) => {
      const result = real(target);
      seen.push([target(), result, target.error.peek()]);
      return result;
    });
    const n = field(2, { min: { params: min, message: 'Low' } });
    seen.length = 0;
    min(3);
    n(4);
    older(7);
    expect(seen).to.eql([
      [2, false, 'Low'],
      [4, true, null],
      [7, true, null],
    ]);
  });

  it('leaves the verdict to a replaced validateObservable', () => {
    replace(ko.validation, 'validateObservable', () => (target) => {
      if (target() === 'bad') target.setError('No');
    });
    const name = field('', { required: true });
    const errors = ko.validation.group([name]);
    expect(errors()).to.eql([]);
    name('bad');
    name('other');
    expect(errors()).to.eql(['No']);
  });

  it('calls a replaced validateObservable once changes stop, under a throttle', async () => {
    const seen = [];
    const { promise, resolve } = Promise.withResolvers();
    replace(ko.validation, 'validateObservable', (real) => (target) => {
      seen.push(target());
      if (!real(target)) resolve();
    });
    const n = field(5, { validatable: { throttle: 1 }, min: 3 });
    n(2);
    n(1);
    await promise;
    expect([seen, n.isValid()]).to.eql([[5, 1], false]);
  });

  it('calls those of mapping through the object', () => {
    const { mapping } = ko;
    const called = calledBy([mapping], () => mapping.toJSON(mapping.fromJSON('{"a":{}}')));
    expect(called).to.include.members(['fromJS', 'getType', 'isMapped', 'toJS', 'visitModel']);
  });

  it('keeps whole what a replaced getType does not call an object', () => {
    class Money {}
    replace(ko.mapping, 'getType', (real) => (value) => (value instanceof Money ? 'money' : real(value)));
    const price = new Money();
    const model = ko.mapping.fromJS({ price });
    expect(model.price()).to.equal(price);
    expect(ko.mapping.toJS(model).price).to.equal(price);
  });

  it('maps no text as null, and refuses the functions that were removed', () => {
    const model = ko.mapping.fromJS({ a: 1 });
    for (const json of [null, undefined, '', ' ']) {
      expect(ko.mapping.fromJSON(json)()).to.equal(null);
      expect(ko.mapping.fromJSON(json, model)).to.equal(model);
    }
    for (const kind of ['JS', 'JSON'])
      expect(ko.mapping[`updateFrom${kind}`]).to.throw(
        `ko.mapping.updateFrom${kind}, use ko.mapping.from${kind} instead. Please note that the order of parameters is different!`,
      );
  });

  it('calls those of postbox through the object', () => {
    const { postbox } = ko;
    const notified = [];
    replace(
      postbox,
      'notifySubscribers',
      () =>
        (...args) =>
          notified.push(args),
    );
    const called = calledBy([postbox], () => ko.observable(1).syncWith('t')(2));
    expect(called).to.include.members(['subscribe', 'publish', 'serializer', 'defaultComparer']);
    expect([notified, Object.keys(postbox.subscriptions).length]).to.eql([
      [
        [1, 't'],
        [2, 't'],
      ],
      2,
    ]);
  });

  it('takes a subscription with no callback, and a number for a topic', () => {
    const heard = [];
    ko.postbox.subscribe();
    ko.postbox.subscribe('t').dispose();
    ko.postbox.subscribe(5, (value) => heard.push(value));
    ko.postbox.publish('5', 1);
    expect([heard, ko.postbox.getSubscriptionsCount()]).to.eql([[1], 1]);
  });

  it('keeps the comparer that was the default when publishOn was called', () => {
    const n = ko.observable(1).publishOn('n');
    replace(ko.postbox, 'defaultComparer', () => () => true);
    n(2);
    expect(ko.postbox.topicCache.n.value).to.equal(2);
  });
});
