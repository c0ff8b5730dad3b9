import { isComputed, isObservable, peek } from '../../signals/checks.js';
import { pureComputed } from '../../signals/computed.js';
import { ignoreDependencies } from '../../signals/context.js';
import { batch } from '../../signals/graph.js';
import { observable } from '../../signals/observable.js';
import { unscoped } from '../../signals/scope.js';
import { VALUE, type Handle } from '../../signals/source.js';
import type { Computed, Observable, ReadonlyObservable, Subscription } from '../../signals/types.js';
import type { GroupOptions } from './configuration.js';
import { api } from './replaceable.js';
import type { Validatable, Validated } from './types.js';
import { awaitRules, makeValidatable } from './validatable.js';

interface GroupMethods extends Pick<Validated[], 'filter' | 'find' | 'forEach' | 'map'> {
  /** Marks every member as modified, or with `false` as unmodified. */
  showAllMessages(show?: boolean): void;
  isAnyMessageShown(): boolean;
  /** @internal Has the group search another model. Code that is written for knockout.validation calls it. */
  _updateState(model: unknown): void;
}

/** The messages of the invalid observables in a model. */
export type Group = Computed<string[]> & GroupMethods;

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** The observables in `root`, in order. It keeps its own stack, so depth is no limit. */
function collect(root: unknown, { deep, live }: GroupOptions, isFirst: boolean): ReadonlyObservable[] {
  const { utils } = api;
  const members: ReadonlyObservable[] = [];
  const seen = new Set<unknown>();
  const stack = [root];
  while (stack.length) {
    const item = stack.pop();
    let value = item;
    if (isObservable(item)) {
      if (seen.has(item) || 'showAllMessages' in item) continue;
      seen.add(item);
      // An observable with no rules is a member too, because it may be given some later.
      members.push(item);
      const isInnerComputed = item !== root && isComputed(item);
      // A computed with no rules may not be ready to run, and what it holds belongs elsewhere.
      if (isInnerComputed && !utils.isValidatable(item)) continue;
      if (!('isValid' in item)) unscoped(() => makeValidatable(item));
      // A computed may read this very group, so it is not to be evaluated while the group is.
      const mayReadGroup = !isFirst && isInnerComputed;
      if (!deep && item !== root) continue;
      value = mayReadGroup ? (item as unknown as Handle)[VALUE] : peek(item);
      // A live group depends on each observable that holds an object, or may come to hold one.
      if (live && (value == null || isObject(value)) && (item === root || !isComputed(item))) item();
    } else if (!deep && item !== root) continue;
    if (!utils.isObject(value) || seen.has(value)) continue;
    seen.add(value);
    const { _destroy, nodeType, cloneNode } = value as Record<string, unknown>;
    if (_destroy || (nodeType && cloneNode) || ArrayBuffer.isView(value)) continue;
    const children = utils.isArray(value) ? value : utils.values(value);
    utils.forEach([...children].reverse(), (child) => stack.push(child));
  }
  return members;
}

function createGroup(model: () => unknown, options?: GroupOptions): Group {
  const settings = { ...api.configuration.grouping, ...options };
  let isFirst = true;
  const source = observable(model);
  const search = (): ReadonlyObservable[] => collect(source()(), settings, isFirst);
  const derive = <T>(read: () => T): (() => T) =>
    settings.observable === false ? read : unscoped(() => pureComputed(read));
  const found = derive(search);
  // The first search happens now, because it makes the members validatable.
  if (isObservable(found)) found.peek();
  else ignoreDependencies(search);
  isFirst = false;

  // An observable may have gained or lost its validation since it was found.
  const members = (): Validated[] =>
    found().filter((member): member is Validated => {
      if (api.utils.isValidatable(member)) return true;
      awaitRules(member);
      return false;
    });
  const invalid = (): Validated[] => members().filter((member) => !member.isValid());
  const errors = derive(() => invalid().map((member) => member.error()));
  for (const name of ['filter', 'find', 'forEach', 'map'] as const)
    Object.assign(errors, { [name]: (...args: unknown[]) => Reflect.apply([][name], members(), args) });
  return Object.assign(errors, {
    showAllMessages: (show = true) => batch(() => members().forEach((member) => member.isModified(!!show))),
    isAnyMessageShown: () => invalid().some((member) => member.isModified()),
    _updateState: (other: unknown): void => {
      source(() => other);
    },
  }) as Group;
}

export function group(model: unknown, options?: GroupOptions): Group {
  return createGroup(() => model, options);
}

export type ValidatedObservable<T> = Observable<T> & { errors: Group; isValid: Computed<boolean> };

/** The group of the model in `holder`. A replaced `group` gets the model itself, and is told of the next one. */
function groupOf(holder: Observable, options?: GroupOptions): Group {
  if (api.group === group) return createGroup(holder, options);
  const errors = api.group(holder.peek() ?? {}, options) as Group;
  unscoped(() => holder.subscribe((model) => errors._updateState(model ?? {})));
  return errors;
}

/** Whether there are no errors. What is written to it holds until they change. */
function verdictOn(errors: Group): Computed<boolean> {
  const messages = pureComputed(() => errors());
  const written = observable<boolean>();
  let waiting: Subscription | undefined;
  return pureComputed({
    read: () => written() ?? !messages().length,
    write(valid: boolean) {
      waiting?.dispose();
      waiting = unscoped(() =>
        messages.subscribe(() => {
          waiting?.dispose();
          written(undefined);
        }),
      );
      written(valid);
    },
  });
}

/** An observable that knows whether the model in it is valid. */
export function validatedObservable<T extends object>(model: T): ValidatedObservable<T>;
export function validatedObservable<T>(model: T, options: GroupOptions): ValidatedObservable<T>;
export function validatedObservable<T>(value?: T): Observable<T> & Validatable;
export function validatedObservable(model?: unknown, options?: GroupOptions): unknown {
  const holder = observable(model);
  if (!options && !isObject(model)) return makeValidatable(holder);
  const errors = groupOf(holder, options);
  return Object.assign(holder, { errors, isValid: unscoped(() => verdictOn(errors)) });
}
