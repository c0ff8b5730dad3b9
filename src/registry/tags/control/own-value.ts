import { detached } from '../../../signals/context.js';
import { observableMethods, track } from '../../../signals/observable.js';
import { observableArrayMethods } from '../../../signals/observable-array.js';
import { VALUE, type Handle } from '../../../signals/source.js';
import type { Observable } from '../../../signals/types.js';
import type { Edits } from './edits.js';

/** With the first two, rules would be added to the page's observable. The others concern its own subscribers. */
const NOT_SHARED = /^(rules|_link|beforeSubscriptionAdd|afterSubscriptionRemove)$/;

/** A prototype with `methods`, and then the members that extenders have given the observable that the page passed. */
function withMembersOf(signal: Observable, methods: object): object {
  return new Proxy(Object.create(methods) as object, {
    get(target, key, receiver): unknown {
      const isShared = typeof key === 'string' && !(key in target) && !NOT_SHARED.test(key);
      return isShared ? Reflect.get(signal, key) : Reflect.get(target, key, receiver);
    },
  });
}

/**
 * The `value` of a control's view model. It stands for `signal`, the element's, but is an observable of its own: so
 * the component's writes can be told from the page's, and rules that are added to it end with the view model.
 * Run it in the scope of the view model.
 *
 * @param isLocked Whether the control is disabled or read-only.
 */
export function ownValue(
  signal: Observable,
  isList: boolean,
  edits: Edits,
  isLocked: () => boolean,
): Observable {
  let writing = false;
  /** A copy of the list, from before a change in place that has to be taken back. */
  let kept: unknown[] | undefined;

  const refuses = (): boolean => edits.inAction && detached(isLocked);
  const write = (change: () => void): void => {
    detached(() => {
      const outer = writing;
      writing = true;
      try {
        change();
      } finally {
        writing = outer;
      }
    });
  };
  const announce = (): void => {
    observableMethods.valueWillMutate.call(value);
    value[VALUE] = signal.peek();
    observableMethods.valueHasMutated.call(value);
  };

  const value = function (this: unknown, ...given: unknown[]): unknown {
    if (!given.length) {
      track(value);
      return signal();
    }
    // A field that has been typed into is told of the value that stands.
    if (refuses()) edits.quietly(announce);
    else {
      edits.noteWrite();
      write(() => signal(given[0]));
    }
    return this;
  } as Observable & Handle;
  Object.setPrototypeOf(value, withMembersOf(signal, isList ? observableArrayMethods : observableMethods));
  value[VALUE] = signal.peek();
  value.peek = (): unknown => signal.peek();

  value.valueWillMutate = (): void => {
    const items = signal.peek();
    kept = refuses() && Array.isArray(items) ? [...(items as unknown[])] : undefined;
    signal.valueWillMutate();
  };
  value.valueHasMutated = (): void => {
    const items = signal.peek() as unknown[];
    if (kept) items.splice(0, items.length, ...kept);
    else edits.noteWrite();
    kept = undefined;
    write(() => signal.valueHasMutated());
  };

  signal.subscribe(() => (writing ? announce() : edits.quietly(announce)));
  return value;
}
