import { isWritableObservable, peek } from '../../signals/checks.js';
import type { Observable } from '../../signals/types.js';
import { describe } from './paths.js';
import { postponingComputeds } from './session.js';
import type { PropertyOptions, Settings } from './types.js';

/** Where in the view model a piece of data goes. */
export interface Place {
  settings: Settings;
  callbacks: PropertyOptions;
  path: string;
  parent?: unknown;
  isRow?: boolean;
  /** What each object became in this call, and by which `create`, so that shared references stay shared. */
  seen: Map<unknown, [model: unknown, create: unknown]>;
}

/** What a `create` callback returns to leave a row out. */
export const SKIP = {};

export function callbackAt<Name extends keyof PropertyOptions>(
  place: Place,
  name: Name,
): PropertyOptions[Name] {
  const callback = place.callbacks[name] || undefined;
  if (callback && typeof callback !== 'function')
    throw new TypeError(describe(place.path, `"${name}" must be a function, not ${typeof callback}.`));
  return callback;
}

export function runCreate(data: unknown, place: Place): unknown {
  const options = { data, parent: place.parent, ...(place.isRow && { skip: SKIP }) };
  return postponingComputeds(() => callbackAt(place, 'create')?.call(place.callbacks, options));
}

/** The value to store for `data`, which is `otherwise` unless an `update` callback decides. */
export function runUpdate(held: unknown, data: unknown, place: Place, otherwise: unknown): unknown {
  const update = callbackAt(place, 'update');
  if (!update || held === SKIP) return otherwise;
  const holder = isWritableObservable(held) && { observable: held as Observable };
  return update.call(place.callbacks, { data, parent: place.parent, target: peek(held), ...holder });
}
