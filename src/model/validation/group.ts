import { isComputed, isObservable, peek } from '../../signals/checks.js';
import { pureComputed } from '../../signals/computed.js';
import { batch } from '../../signals/graph.js';
import { observable } from '../../signals/observable.js';
import { unscoped } from '../../signals/scope.js';
import { VALUE, type Handle } from '../../signals/source.js';
import type { Computed, Observable } from '../../signals/types.js';
import { configuration, type GroupOptions } from './configuration.js';
import type { Validatable, Validated } from './types.js';
import { isValidatable, makeValidatable } from './validatable.js';

interface GroupMethods extends Pick<Validated[], 'filter' | 'find' | 'forEach' | 'map'> {
  /** Marks every member as modified, or with `false` as unmodified. */
  showAllMessages(show?: boolean): void;
  isAnyMessageShown(): boolean;
}

/** The messages of the invalid observables in a model. */
export type Group = Computed<string[]> & GroupMethods;

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** The observables in `root`, in order. It keeps its own stack, so depth is no limit. */
function collect(root: unknown, { deep, live }: GroupOptions, isFirst: boolean): Validated[] {
  const members: Validated[] = [];
  const seen = new Set<unknown>();
  const stack = [root];
  while (stack.length) {
    const item = stack.pop();
    let value = item;
    if (isObservable(item)) {
      if (seen.has(item) || 'showAllMessages' in item) continue;
      seen.add(item);
      // A computed may read this very group, so it is not to be evaluated while the group is.
      const mayReadGroup = !isFirst && item !== root && isComputed(item);
      // An observable with no rules becomes a member too, because it may be given some later.
      if (!mayReadGroup && !('isValid' in item)) unscoped(() => makeValidatable(item));
      if (isValidatable(item)) members.push(item);
      if (!deep && item !== root) continue;
      value = mayReadGroup ? (item as unknown as Handle)[VALUE] : peek(item);
      // A live group depends on each observable that holds an object, or may come to hold one.
      if (live && (value == null || isObject(value)) && (item === root || !isComputed(item))) item();
    } else if (!deep && item !== root) continue;
    if (!isObject(value) || seen.has(value)) continue;
    seen.add(value);
    const { _destroy, nodeType, cloneNode } = value as Record<string, unknown>;
    if (_destroy || (nodeType && cloneNode) || ArrayBuffer.isView(value)) continue;
    const children = Object.values(value);
    while (children.length) stack.push(children.pop());
  }
  return members;
}

function createGroup(model: () => unknown, options?: GroupOptions): Group {
  const settings = { ...configuration.grouping, ...options };
  let isFirst = true;
  const search = (): Validated[] => collect(model(), settings, isFirst);
  const derive = <T>(read: () => T): (() => T) =>
    settings.observable === false ? read : unscoped(() => pureComputed(read));
  const found = derive(search);
  // The first search happens now, because it makes the members validatable.
  if (isObservable(found)) found.peek();
  else search();
  isFirst = false;

  // A member may have lost its validation since it was found.
  const members = (): Validated[] => found().filter(isValidatable);
  const invalid = (): Validated[] => members().filter((member) => !member.isValid());
  const errors = derive(() => invalid().map((member) => member.error()));
  for (const name of ['filter', 'find', 'forEach', 'map'] as const)
    Object.assign(errors, { [name]: (...args: unknown[]) => Reflect.apply([][name], members(), args) });
  return Object.assign(errors, {
    showAllMessages: (show = true) => batch(() => members().forEach((member) => member.isModified(!!show))),
    isAnyMessageShown: () => invalid().some((member) => member.isModified()),
  }) as Group;
}

export function group(model: unknown, options?: GroupOptions): Group {
  return createGroup(() => model, options);
}

export type ValidatedObservable<T> = Observable<T> & { errors: Group; isValid: Computed<boolean> };

/** An observable that knows whether the model in it is valid. */
export function validatedObservable<T extends object>(model: T): ValidatedObservable<T>;
export function validatedObservable<T>(model: T, options: GroupOptions): ValidatedObservable<T>;
export function validatedObservable<T>(value?: T): Observable<T> & Validatable;
export function validatedObservable(model?: unknown, options?: GroupOptions): unknown {
  const holder = observable(model);
  if (!options && !isObject(model)) return makeValidatable(holder);
  const errors = createGroup(holder, options);
  return Object.assign(holder, { errors, isValid: unscoped(() => pureComputed(() => !errors().length)) });
}
