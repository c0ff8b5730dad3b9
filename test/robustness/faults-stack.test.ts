import { expect } from '@open-wc/testing';
import {
  applyBindings,
  batch,
  computed,
  effect,
  ignoreDependencies,
  observable,
  observableArray,
  pureComputed,
  subscribable,
} from '../../src/entries/index.js';
import { loadKnockout, mount, withProperties } from '../support/element-kit.js';
import { place } from '../support/page.js';

const knockout = await loadKnockout();
const Holder = withProperties({ value: { type: Number } }, () => '');

/** Calls `work` from `frames` calls further down the stack. */
function below(frames, work) {
  if (frames) below(frames - 1, work);
  else work();
}

async function linkTo(source, onWrite) {
  const element = await mount(Holder);
  element.value = source;
  element.signals.value.subscribe(onWrite);
  return (value) => (element.value = value);
}

/** Each makes something to write to, and returns the function that writes. A write leads to `onWrite(value)`. */
const STEPS = {
  subscribers(onWrite) {
    const source = observable(0);
    source.subscribe(onWrite);
    return source;
  },
  batches(onWrite) {
    const write = STEPS.subscribers(onWrite);
    return (value) => batch(() => write(value));
  },
  'spectate listeners'(onWrite) {
    const source = observable(0);
    source.subscribe(onWrite, null, 'spectate');
    return source;
  },
  'arrayChange listeners'(onWrite) {
    const items = observableArray();
    items.subscribe((changes) => onWrite(changes.at(-1).value), null, 'arrayChange');
    return (value) => items.push(value);
  },
  'plain subscribables'(onWrite) {
    const source = new subscribable();
    source.subscribe(onWrite);
    return (value) => source.notifySubscribers(value);
  },
  'subscribers of computeds'(onWrite) {
    const source = observable(0);
    pureComputed(source).subscribe(onWrite);
    return source;
  },
  'write functions': (onWrite) => computed({ read: () => 0, write: onWrite }),
  'effects that start effects': (onWrite) => (value) => {
    const source = observable();
    effect(() => source() && ignoreDependencies(() => onWrite(value)));
    source(true);
  },
  links: (onWrite) => linkTo(observable(0), onWrite),
  "links to Knockout's observables": (onWrite) => linkTo(knockout.observable(0), onWrite),
  'bound fields'(onWrite) {
    const source = observable(0);
    applyBindings({ source }, place('<input data-bind="value: source">'));
    source.subscribe(onWrite);
    return source;
  },
};

describe('a cycle of writes is stopped before the stack overflows, and works afterwards:', function () {
  this.timeout(60_000);

  for (const [what, step] of Object.entries(STEPS)) {
    it(what, async () => {
      // A cycle in which nothing comes up twice has only the fixed reserve of the stack.
      const turns = what === 'effects that start effects' ? [0, 30] : [0, 30, 300, 2000];
      for (const frames of turns) {
        let isOn = true;
        let latest;
        const write = await step((value) => {
          latest = value;
          if (isOn) below(frames, () => write(value + 1));
        });
        expect(() => write(1), `${frames} frames`).to.throw(
          Error,
          /^Subscribers keep writing to each other: a cycle of \d+ nested writes\.$/,
        );
        isOn = false;
        write(-1);
        expect(latest).to.equal(-1);
      }
    });
  }

  it('listeners that each make the event again', () => {
    const source = new subscribable();
    for (let i = 0; i < 3; i++) source.subscribe(() => source.notifySubscribers(0, 'ping'), null, 'ping');
    expect(() => source.notifySubscribers(0, 'ping')).to.throw(/^Subscribers keep writing/);
  });
});

describe('nested writes that have an end all arrive:', function () {
  this.timeout(60_000);

  for (const [what, length] of [
    ['subscribers', 500],
    ['plain subscribables', 600],
    ['write functions', 1000],
    ['links', 100],
  ]) {
    it(`a chain of ${length} ${what}`, async () => {
      let arrived;
      let write = (value) => (arrived = value);
      for (let i = 0; i < length; i++) write = await STEPS[what](write);
      write(7);
      expect(arrived).to.equal(7);
    });
  }

  for (const [frames, count] of [
    [0, 500],
    [300, 15],
  ]) {
    it(`a subscriber that counts to ${count}, with ${frames} more frames for each turn`, () => {
      const counter = observable(0);
      counter.subscribe((value) => value < count && below(frames, () => counter(value + 1)));
      counter(1);
      expect(counter()).to.equal(count);
    });
  }
});
