// A view model reads a prop through the property's signal, so that it sees what the element holds. Extenders and
// plugins put their members on the observable that the page passed, and the signal leads on to those.
import type { Cell, Linkable } from '../../element/cell.js';
import { isObservable, isWritableObservable } from '../../signals/checks.js';
import { detached } from '../../signals/context.js';
import { createObservable } from '../../signals/observable.js';
import type { Observable } from '../../signals/types.js';

type Method = (...args: unknown[]) => unknown;

/** These tell an observable of its own subscribers, and the signal's are not the source's. */
const SUBSCRIPTION_HOOKS = /^(beforeSubscriptionAdd|afterSubscriptionRemove)$/;

/** The methods of an observable array that note the splice which they make, for lists to follow. */
const SPLICING = /^(push|pop|shift|unshift|splice|removeAll)$/;

/** Counts the links of a cell, so that whatever has read a member of one source reads it again from the next. */
const linkCounts = /* @__PURE__ */ new WeakMap<Cell, Observable<number>>();

function memberOf(source: object, key: string): unknown {
  const member: unknown = Reflect.get(source, key);
  // An inherited method works on its observable's private state.
  const isMethod = typeof member === 'function' && !isObservable(member) && !Object.hasOwn(source, key);
  return isMethod ? member.bind(source) : member;
}

/** Has the source make a splice, if the array is its own, so that the page's lists of it can follow the splice too. */
function splicing(cell: Cell, method: Method): Method {
  return (...args) => {
    const { signal, source } = cell;
    const isSourcesArray = source && 'valueHasMutated' in source && source.peek() === signal.peek();
    return method.apply(isSourcesArray ? source : signal, args);
  };
}

/** Lets a form control that is linked to the signal show the validity of whichever source the signal has. */
function controlLink(cell: Cell, links: Observable<number>): Linkable['_link'] {
  return (changed, host, name) => {
    const linkToSource = (): ReturnType<NonNullable<Linkable['_link']>> =>
      detached(() => (cell.source as Linkable | undefined)?._link?.(() => undefined, host, name));
    let validity = linkToSource();
    const parts = [
      cell.signal.subscribe(changed),
      links.subscribe(() => {
        validity?.dispose();
        validity = linkToSource();
      }),
    ];
    return { dispose: () => [validity, ...parts].forEach((part) => part?.dispose()) };
  };
}

/** A prototype for the signal of `cell`, which has `methods` and then the members of the cell's source. */
export function withSourceMembers(cell: Cell, methods: object): object {
  const links = linkCounts.get(cell) ?? createObservable(0);
  linkCounts.set(cell, links);
  const isForwarded = (key: string | symbol): key is string =>
    typeof key === 'string' && !(key in methods) && !SUBSCRIPTION_HOOKS.test(key);
  const sourceHas = (key: string | symbol): boolean =>
    isForwarded(key) && !!cell.source && key in cell.source;

  return new Proxy(Object.create(methods) as object, {
    has: (target, key) => key in target || sourceHas(key),

    get(target, key, signal): unknown {
      const { source } = cell;
      // This is how `notify: 'always'` is kept.
      if (key === 'equalityComparer' && source && Reflect.get(source, key) === null) return null;
      // Each copy of Knockout knows its observables by this mark, and the page's copy has to know the signal.
      if (key === '__ko_proto__' && source && key in source) return Reflect.get(source, key);
      if (typeof key === 'string' && key in methods && SPLICING.test(key))
        return splicing(cell, Reflect.get(target, key) as Method);
      if (!isForwarded(key)) return Reflect.get(target, key, signal);
      if (key === '_link') return controlLink(cell, links);
      links();
      if (key === 'hasWriteFunction') return !source || isWritableObservable(source);
      return source && memberOf(source, key);
    },

    set: (target, key, value, signal) =>
      sourceHas(key)
        ? Reflect.set(cell.source as object, key, value)
        : Reflect.set(target, key, value, signal),
  });
}

/** Tells what has read a member through the signal of `cell` that the source is another one now. */
export function announceLink(cell: Cell): void {
  const links = linkCounts.get(cell);
  links?.(links.peek() + 1);
}
