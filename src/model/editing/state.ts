/**
 * A model is a graph of nodes: observables, arrays, dates and records. Each node has parts, which are other
 * nodes or plain values. All that editing does is to note, compare and put back those parts.
 */
import { isDate } from '../../signals/is-date.js';
import { isComputed, isObservable, isSubscribable, isWritableObservable } from '../../signals/checks.js';
import { batch } from '../../signals/graph.js';
import { Source } from '../../signals/source.js';
import { isRecord } from '../../signals/to-js.js';
import type { Observable } from '../../signals/types.js';
import { MARK } from '../mapping/settings.js';
import { numericFields } from '../numeric/fields.js';

export type Parts = Map<string, unknown>;
export type State = Map<unknown, Parts>;

/** The key of the only part of an observable or a date. */
export const CONTENT = '';

export function partsOf(node: unknown): Parts | undefined {
  if (isObservable(node)) return new Map([[CONTENT, node()]]);
  if (isDate(node)) return new Map([[CONTENT, node.getTime()]]);
  if (Array.isArray(node)) return new Map(Array.from(node, (item, index) => [String(index), item]));
  // A view model may hold subscriptions, whose insides are not its data.
  if (!isRecord(node) || node instanceof Source || isSubscribable(node)) return undefined;
  const parts: Parts = new Map();
  for (const key of Object.keys(node)) {
    const { value, get } = Object.getOwnPropertyDescriptor(node, key) as PropertyDescriptor;
    if (!get && key !== MARK && (typeof value !== 'function' || isWritableObservable(value)))
      parts.set(key, value);
  }
  return parts;
}

/** Whether these are the parts of a view model, which may gain members that are not edits. */
export function hasObservables(parts: Parts): boolean {
  return [...parts.values()].some(isObservable);
}

/** The parts of every node that can be reached from `root` without passing one for which `skip` is true. */
export function capture(root: unknown, skip?: (node: unknown) => boolean): State {
  const state: State = new Map();
  // Iterating a set also visits what is added meanwhile, so depth costs no stack.
  const nodes = new Set([root]);
  for (const node of nodes) {
    const parts = !skip?.(node) && partsOf(node);
    if (!parts) continue;
    state.set(node, parts);
    parts.forEach((part) => nodes.add(part));
  }
  return state;
}

/** The keys at which `after` differs from `before`. */
export function changedKeys(before: Parts, after: Parts): string[] {
  return [...new Set([...before.keys(), ...after.keys()])].filter(
    (key) => before.has(key) !== after.has(key) || !Object.is(before.get(key), after.get(key)),
  );
}

/** `nodes` and the nodes that contain them, up to the nearest ones for which `isLast` is true. */
export function withHolders(
  nodes: Iterable<unknown>,
  state: State,
  isLast: (node: unknown) => boolean,
): Set<unknown> {
  const holders = new Map<unknown, unknown[]>();
  for (const [node, parts] of state) {
    for (const part of parts.values()) {
      if (!state.has(part)) continue;
      const known = holders.get(part);
      if (known) known.push(node);
      else holders.set(part, [node]);
    }
  }
  const found = new Set(nodes);
  for (const node of found) if (!isLast(node)) holders.get(node)?.forEach((holder) => found.add(holder));
  return found;
}

function write(node: unknown, parts: Parts, keys: string[]): void {
  if (isObservable(node)) (node as Observable)(parts.get(CONTENT));
  else if (isDate(node)) node.setTime(parts.get(CONTENT) as number);
  else {
    const record = node as object;
    for (const key of keys) {
      const value = parts.get(key);
      // Assigning would take the key `__proto__` for the prototype.
      if (!parts.has(key)) Reflect.deleteProperty(record, key);
      else if (Object.hasOwn(record, key)) Reflect.set(record, key, value);
      else
        Reflect.defineProperty(record, key, { value, configurable: true, enumerable: true, writable: true });
    }
    if (Array.isArray(node)) node.length = parts.size;
  }
}

/**
 * Gives each node in `state` its parts. An observable of the `whole` model notifies once, and only if it or the
 * plain data in it changed.
 */
export function apply(state: State, whole = state): void {
  const changes = new Map<unknown, string[]>();
  for (const [node, parts] of state) {
    if (isComputed(node as object) && !isWritableObservable(node)) continue;
    let keys = changedKeys(partsOf(node) as Parts, parts);
    if (isRecord(node) && hasObservables(parts)) keys = keys.filter((key) => parts.has(key));
    if (keys.length) changes.set(node, keys);
  }
  const mutated = [...withHolders(changes.keys(), whole, isObservable)].filter(
    (node) => isObservable(node) && !changes.has(node),
  ) as Partial<Observable>[];
  batch(() => {
    for (const node of mutated) node.valueWillMutate?.();
    // Plain data goes first, because a batch does not hold back the subscribers of Knockout's own observables.
    for (const observables of [false, true]) {
      for (const [node, keys] of changes)
        if (isObservable(node) === observables) write(node, state.get(node) as Parts, keys);
    }
    for (const node of mutated) node.valueHasMutated?.();
    for (const node of state.keys()) numericFields.get(node as object)?.discard();
  });
}

export function checkModel(caller: string, model: unknown): void {
  if (!isObservable(model) && !Array.isArray(model) && !isRecord(model))
    throw new TypeError(`${caller}: expected an object, an array or an observable, got ${String(model)}.`);
}
