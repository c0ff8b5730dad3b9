// Knockout works out `arrayChange` with `ko.utils.compareArrays`, and with options that each array keeps.
import { compareArraysWith, trackArrayChanges } from '../signals/array-changes.js';
import { defineOwn } from '../signals/define-own.js';
import { extenders, isObservableArray, observableArray, type ArrayChange } from '../signals/index.js';
import type { CompareArraysOptions } from './utils/compare-arrays.js';
import { utils } from './utils/index.js';

interface Tracked {
  compareArrayOptions?: CompareArraysOptions;
}

const tracked = new WeakSet<object>();

function setOptions(target: object, value: unknown): void {
  defineOwn(target, 'compareArrayOptions', value);
}

/** Makes arrays report their changes as Knockout's do, and adds the `trackArrayChanges` extender. */
export function installArrayTracking(): void {
  compareArraysWith(
    (before, after, { compareArrayOptions }: Tracked) =>
      utils.compareArrays(before, after, compareArrayOptions ?? { sparse: true }) as ArrayChange<unknown>[],
  );

  // An array gets its own options when they are first asked for, so that creating one costs nothing more.
  Object.defineProperty(observableArray.fn, 'compareArrayOptions', {
    get(this: object): CompareArraysOptions {
      const options = { sparse: true };
      if (this !== observableArray.fn) setOptions(this, options);
      return options;
    },
    set(this: object, options: unknown): void {
      setOptions(this, options);
    },
    configurable: true,
  });

  extenders.trackArrayChanges = (target: object, options: unknown): void => {
    setOptions(target, { ...(typeof options === 'object' && options), sparse: true });
    if (isObservableArray(target) || tracked.has(target)) return;
    tracked.add(trackArrayChanges(target));
  };
}
