import { describe, it } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { expect } from 'chai';
import { computed, effect, observable, observableArray, pureComputed, scope } from './index.js';

/** Whether what `create` returns is collected while the observable that it was given lives on. */
async function isCollected(create, source = observable(1)) {
  const reference = new WeakRef(create(source));
  // A weak reference holds its target until the end of the task.
  await setImmediate();
  gc();
  source.valueHasMutated();
  return !reference.deref();
}

const COLLECTED = {
  'a pure computed that was only read'(source) {
    const node = pureComputed(() => source());
    node();
    return node;
  },
  'a chain of pure computeds that fell asleep'(source) {
    const inner = pureComputed(() => source());
    const subscription = pureComputed(() => inner()).subscribe(() => {});
    source(2);
    subscription.dispose();
    return inner;
  },
  'a pure computed in a branch that was left'(source) {
    const branch = observable(pureComputed(() => source()));
    computed(() => [source(), branch()?.()]);
    const node = branch();
    branch(null);
    return node;
  },
  'a disposed computed'(source) {
    const node = computed(() => source());
    node.dispose();
    return node;
  },
  'the function of an effect in a disposed scope'(source) {
    const run = () => source();
    scope(() => effect(run))();
    return run;
  },
  'the callback of a disposed subscription'(source) {
    const callback = () => {};
    for (const event of ['change', 'custom']) source.subscribe(callback, null, event).dispose();
    return callback;
  },
};

describe('garbage collection', () => {
  for (const [title, create] of Object.entries(COLLECTED))
    it(`takes ${title}`, async () => expect(await isCollected(create)).to.be.true);

  it('leaves a computed that is awake', async () => {
    expect(await isCollected((source) => computed(() => source()))).to.be.false;
  });

  it('takes an item that has passed through a followed array', async () => {
    const array = observableArray();
    array.subscribe(() => {}, null, 'arrayChange');
    const passThrough = () => array.push({}) && array.pop();
    expect(await isCollected(passThrough, array)).to.be.true;
  });
});
