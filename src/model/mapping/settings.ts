import { isObservable } from '../../signals/checks.js';
import { isRecord } from '../../signals/to-js.js';
import type { MappingOptions, OptionLists, PropertyOptions, Settings } from './types.js';

/** The property in which a view model remembers how it was mapped. */
export const MARK = '__ko_mapping__';

const LISTS = ['ignore', 'include', 'copy', 'observe'];
const CALLBACKS = ['key', 'create', 'update', 'arrayChanged'];

/** Settings are enumerable so that they follow a copied view model. This keeps them out of its JSON. */
const UNSERIALIZED = { toJSON(): void {} };

const isList = (name: string): boolean => name === 'converters' || LISTS.includes(name);

const ownValue = (record: Record<string, unknown>, name: string): unknown =>
  Object.hasOwn(record, name) ? record[name] : undefined;

let defaults: object | undefined;

/** The options that every call starts from, as a live object. An argument replaces them. */
export function defaultOptions(options?: MappingOptions): OptionLists {
  defaults = options ?? defaults ?? { include: ['_destroy'], ignore: [], copy: [], observe: [] };
  return defaults as OptionLists;
}

export function resetDefaultOptions(): void {
  defaults = undefined;
}

/** Refuses a default list that is no array. One that is left out is empty. */
export function checkDefaultLists(): void {
  for (const name of ['ignore', 'include', 'copy'] as const) {
    const list = defaultOptions()[name];
    if (list !== undefined && !Array.isArray(list))
      throw new Error(`ko.mapping.defaultOptions().${name} should be an array.`);
  }
}

export function settingsOf(model: unknown): Settings | undefined {
  return (model as { [MARK]?: Settings } | null | undefined)?.[MARK];
}

/** Whether `fromJS` returned or filled `model`, or what it holds. */
export function isMapped(model: unknown): boolean {
  return !!(settingsOf(model) ?? (isObservable(model) && settingsOf(model())));
}

/** Lists are joined and objects are merged. Of any other two values the earlier stays, as in the plugin. */
function mergeValues(earlier: unknown, later: unknown, ancestors: unknown[] = []): unknown {
  if (earlier === undefined || earlier === later) return later;
  if (Array.isArray(earlier) && Array.isArray(later)) return [...new Set([...later, ...earlier])];
  if (!isRecord(earlier) || !isRecord(later) || ancestors.includes(later)) return earlier;
  const merged: Record<string, unknown> = { __proto__: Object.getPrototypeOf(earlier), ...earlier };
  const path = [...ancestors, later];
  for (const [name, value] of Object.entries(later))
    if (name !== '__proto__') merged[name] = mergeValues(ownValue(merged, name), value, path);
  return merged;
}

/** Merges the options of several calls, the earliest first. The callbacks for the root go under the empty name. */
export function mergeOptions(...sources: unknown[]): Settings {
  const merged = {
    __proto__: UNSERIALIZED,
    mappedProperties: {},
    copiedProperties: {},
  } as unknown as Settings;
  for (const name of LISTS) merged[name] = [];
  for (const source of sources) {
    if (typeof source === 'string') continue;
    for (const name in source as object) {
      const value = (source as Settings)[name];
      if (!value || name === '__proto__' || value === UNSERIALIZED.toJSON) continue;
      if (isList(name)) merged[name] = mergeValues(merged[name], [value].flat());
      else if (CALLBACKS.includes(name) && !isRecord(value))
        merged[''] = mergeValues(merged[''], { [name]: value });
      else merged[name] = mergeValues(ownValue(merged, name), value);
    }
  }
  return merged;
}

/** `mergeOptions`, with the defaults behind all that the calls say. */
export function withDefaults(...sources: unknown[]): Settings {
  const given = mergeOptions(...sources);
  const merged = mergeOptions(given, defaultOptions());
  for (const name of [...LISTS, 'converters'])
    if (given[name]) merged[name] = mergeValues(merged[name], given[name]);
  return merged;
}

export function callbacksFor(settings: Settings, name: string): PropertyOptions {
  const isRecordOfNames = name === 'mappedProperties' || name === 'copiedProperties';
  return (!isRecordOfNames && ownValue(settings, name)) || {};
}

/** Adds the callbacks and converters of a part to those of the whole. Its paths start elsewhere, so they stay out. */
export function inherit(part: Settings, whole: Settings): Settings {
  const noProperties = { mappedProperties: undefined, copiedProperties: undefined };
  const noPaths = { ignore: undefined, copy: undefined, observe: undefined };
  return mergeOptions({ ...part, ...noProperties, ...noPaths }, { ...whole, ...noProperties });
}
