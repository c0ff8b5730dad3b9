import { createRequire } from 'node:module';
import { beforeEach, describe, it } from 'node:test';
import { expect } from 'chai';
import { postbox } from '../../../src/entries/postbox.js';
import * as signals from '../../../src/signals/index.js';

const require = createRequire(import.meta.url);
const LIBRARIES = {
  Knockon: [signals, postbox],
  Knockout: [require('knockout'), require('knockout-postbox')],
};

function listen(box, topic) {
  const heard = [];
  box.subscribe(topic, (message) => heard.push(structuredClone(message)));
  return heard;
}

for (const [name, [ko, box]] of Object.entries(LIBRARIES)) {
  describe(`messages, in ${name}`, () => {
    beforeEach(() => box.reset());

    it('reach the subscribers of their topic until those are disposed', () => {
      const target = { heard: [] };
      const subscription = box.subscribe(
        'a',
        function (message) {
          this.heard.push(message);
        },
        target,
      );
      for (const topic of ['a', 'a', 'b', 'change']) box.publish(topic, topic);
      subscription.dispose();
      box.publish('a', 'late');
      expect(target.heard).to.eql(['a', 'a']);
    });

    it('start a subscriber off with the latest one, if asked', () => {
      const heard = [];
      box.publish('a', 0);
      box.subscribe('a', (message) => heard.push(['target', message]), {}, true);
      box.subscribe('a', (message) => heard.push(['short', message]), true);
      box.subscribe('a', (message) => heard.push(['unasked', message]));
      box.subscribe('b', (message) => heard.push(['none', message]), true);
      expect(heard).to.eql([
        ['target', 0],
        ['short', 0],
      ]);
    });

    it('are cached with their JSON, unless they have no topic', () => {
      const value = { x: ko.observable(1) };
      box.publish('a', value);
      box.publish('', 1);
      box.publish(undefined, 1);
      expect(box.topicCache).to.eql({ a: { value, serialized: '{"x":1}' } });
    });

    it('go out from publishOn when the contents change', () => {
      const heard = listen(box, 'a');
      const rows = ko.observableArray([1]).publishOn('a');
      rows.push(2);
      rows([1, 2]);
      expect(rows.stopPublishingOn('a')).to.equal(rows);
      rows.push(3);
      expect(heard).to.eql([[1], [1, 2]]);
    });

    it('can skip the first value, and take a comparer in either place', () => {
      const heard = ['a', 'b', 'c'].map((topic) => listen(box, topic));
      const isLower = (value, latest) => latest && value < latest.value;
      const count = ko
        .observable(5)
        .publishOn('a', true)
        .publishOn('b', isLower)
        .publishOn('c', true, isLower);
      for (const value of [3, 7, 6]) count(value);
      expect(heard).to.eql([
        [3, 7, 6],
        [5, 7],
        [3, 7],
      ]);
    });

    it('use a replaced defaultComparer and serializer', (t) => {
      const heard = listen(box, 'a');
      const word = ko.observable('a').publishOn('a');
      t.mock.method(box, 'serializer', (value) => value.toLowerCase());
      word('b');
      word('B');
      t.mock.method(box, 'defaultComparer', (value) => value === 'c');
      const other = ko.observable().publishOn('a', true);
      other('c');
      other('b');
      expect(heard).to.eql(['a', 'b', 'b']);
    });

    it('arrive through subscribeTo in each of its forms', () => {
      const double = (value) => value * 2;
      box.publish('a', 1);
      const all = [[], [true], [double], [true, double]].map((args) =>
        ko.observable(0).subscribeTo('a', ...args),
      );
      const readOnly = ko.computed(() => 9).subscribeTo('a', true);
      expect(ko.toJS(all)).to.eql([0, 1, 0, 2]);
      all[0].unsubscribeFrom('a');
      box.publish('a', 5);
      expect(ko.toJS([...all, readOnly])).to.eql([0, 5, 10, 10, 9]);
    });

    it('replace an earlier tie to the same topic', () => {
      const calls = [];
      ko.observable()
        .subscribeTo('a', () => calls.push(1))
        .subscribeTo('a', () => calls.push(2));
      box.publish('a', 1);
      expect(calls).to.eql([2]);
    });

    it('keep observables in step without echoes', () => {
      const first = ko.observableArray([1]).syncWith('a');
      const second = ko.observableArray().syncWith('a', true);
      const quiet = ko.observable('own').syncWith('a', false, true);
      const heard = listen(box, 'a');
      expect([second(), quiet()]).to.eql([[1], 'own']);
      second.push(2);
      first.stopSyncingWith('a')([3]);
      second([4]);
      expect([first(), quiet(), heard]).to.eql([[3], [4], [[1, 2], [4]]]);
    });

    it('stop on dispose, which still ends a computed', () => {
      const source = ko.observable(1);
      const heard = listen(box, 'a');
      const copy = ko.observable().subscribeTo('a');
      const double = ko.computed(() => source() * 2).publishOn('a');
      copy.dispose();
      source(2);
      double.dispose();
      source(3);
      expect([heard, copy(), source.getSubscriptionsCount()]).to.eql([[2, 4], 2, 0]);
    });

    it('stop on reset', () => {
      const heard = listen(box, 'a');
      const count = ko.observable(1).syncWith('a');
      box.reset();
      count(2);
      expect([box.topicCache, count.getSubscriptionsCount()]).to.eql([{}, 0]);
      box.publish('a', 3);
      expect([heard, count()]).to.eql([[1], 2]);
    });
  });
}

describe('postbox beyond the plugin', () => {
  const { computed, observable, scope } = signals;
  beforeEach(() => postbox.reset());

  for (const topic of ['__proto__', 'constructor', 'hasOwnProperty', 'change', 'beforeChange']) {
    it(`takes "${topic}" for a topic like any other`, () => {
      const early = observable('none').subscribeTo(topic, true);
      expect(early()).to.equal('none');
      observable(1).publishOn(topic);
      expect([early(), observable().subscribeTo(topic, true)()]).to.eql([1, 1]);
      expect(Object.keys(postbox.topicCache)).to.eql([topic]);
    });
  }

  it('carries values that JSON cannot tell apart or hold', () => {
    const [first, second] = [observable().syncWith('a'), observable().syncWith('a')];
    const loops = [{}, {}].map((loop) => Object.assign(loop, { loop }));
    for (const value of [...loops, new Set([1]), new Set([2]), 1n, 2n, null, NaN]) {
      first(value);
      expect(Object.is(second(), value)).to.equal(true);
    }
  });

  it('does not make a publisher depend on its message', () => {
    expect(computed(() => postbox.publish('a', { x: observable(1) })).getDependenciesCount()).to.equal(0);
  });

  it('serves every subscriber before it throws the error of one', () => {
    postbox.subscribe('a', () => JSON.parse(''));
    const heard = listen(postbox, 'a');
    expect(() => postbox.publish('a', 1)).to.throw(SyntaxError);
    expect(heard).to.eql([1]);
  });

  it('leaves nothing behind when a scope ends', async () => {
    const shared = observable(1);
    let reference;
    scope(() => {
      const model = { count: observable(0).syncWith('a') };
      postbox.subscribe('b', () => model);
      shared.publishOn('c');
      reference = new WeakRef(model.count);
    })();
    expect([postbox.getSubscriptionsCount(), shared.getSubscriptionsCount()]).to.eql([0, 0]);
    await new Promise(setImmediate);
    gc();
    expect(reference.deref()).to.equal(undefined);
  });
});
