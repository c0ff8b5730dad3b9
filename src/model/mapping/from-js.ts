import { isObservable, peek } from '../../signals/checks.js';
import { current } from '../../signals/context.js';
import { Effect } from '../../signals/effect.js';
import { readJson } from '../../signals/read-json.js';
import { unscoped } from '../../signals/scope.js';
import { isRecord } from '../../signals/to-js.js';
import { mapValue } from './map-value.js';
import { api } from './replaceable.js';
import { inSession } from './session.js';
import { callbacksFor, MARK, mergeOptions, settingsOf, withDefaults } from './settings.js';
import type { Mapped, MappingOptions } from './types.js';
import { namesOf } from './values.js';

function map(data: unknown, options: unknown, target: unknown): unknown {
  // An object cannot become null in place, and a caller that keeps the result must not lose its view model.
  if (data == null && isRecord(target)) return target;
  const settings = withDefaults(settingsOf(target) ?? settingsOf(peek(target)), options);
  const callbacks = callbacksFor(settings, '');
  const result = mapValue(target, data, { settings, callbacks, path: '', seen: new Map() });
  // A callback maps the properties in its own way, but `toJS` still has to write them.
  if ((callbacks.create || callbacks.update) && isRecord(data))
    for (const name of namesOf(data)) settings.mappedProperties[name] = true;
  if (Object(result) === result) {
    // A `create` callback may have mapped the result too.
    const own = settingsOf(result);
    Reflect.set(result as object, MARK, own ? mergeOptions(own, settings) : settings);
  }
  return result;
}

/** Makes a view model of observables from `data`. */
export function fromJS<Data>(data: Data): Mapped<Data>;
/** With options, name the type of the result if they change its shape. */
export function fromJS<Data, Target extends object = Mapped<Data> & object>(
  data: Data,
  options: MappingOptions | undefined,
): Target;
/** Updates a view model that was mapped before, with the options that it was given then. */
export function fromJS<Target extends object>(data: unknown, target: Target): Target;
/** Fills `target`, which may be hand-written, with what `data` names. */
export function fromJS<Target>(
  data: unknown,
  options: MappingOptions | null | undefined,
  target: Target,
): Target;
export function fromJS(...args: unknown[]): unknown {
  if (!args.length)
    throw new TypeError('When calling ko.mapping.fromJS, pass the object you want to convert.');
  const [data, second, third] = args;
  const isSecondTarget = !third && (isObservable(second) || settingsOf(second) || api?.isMapped(second));
  const [options, target] = isSecondTarget ? [undefined, second] : [second, third];
  const run = (): unknown => inSession(() => map(data, options, target));
  // The rows of a target outlive the run of an effect that fills it, and so must their computeds.
  return target && current.owner instanceof Effect ? unscoped(run) : run();
}

/** `fromJS` for JSON text. Malformed text throws before anything is changed. */
export function fromJSON<Data = unknown>(json: string, options?: MappingOptions): Mapped<Data>;
export function fromJSON<Target extends object>(json: string, target: Target): Target;
export function fromJSON<Target>(
  json: string,
  options: MappingOptions | null | undefined,
  target: Target,
): Target;
export function fromJSON(json: string, options?: unknown, target?: unknown): unknown {
  if (typeof json !== 'string')
    throw new TypeError(`fromJSON: expected JSON text, got ${typeof json}. Use fromJS for parsed data.`);
  const data = readJson(json);
  return api ? api.fromJS(data, options, target) : fromJS(data, options as MappingOptions, target);
}
