import { isObservable } from '../../signals/checks.js';
import { isRecord } from '../../signals/to-js.js';
import type { MappingOptions, OptionLists, PropertyOptions, Settings } from './types.js';

/** The property in which a view model remembers how it was mapped. */
export const MARK = '__ko_mapping__';

const LISTS = ['ignore', 'include', 'copy', 'observe', 'converters'];
const CALLBACKS = ['key', 'create', 'update', 'arrayChanged'];

/** Settings are enumerable so that they follow a copied view model. This keeps them out of its JSON. */
const UNSERIALIZED = { toJSON(): void {} };

let defaults: object | undefined;

/** The options that every call starts from, as a live object. An argument replaces them. */
export function defaultOptions(options?: MappingOptions): OptionLists {
  defaults = options ?? defaults ?? { include: ['_destroy'], ignore: [], copy: [], observe: [] };
  return defaults as OptionLists;
}

export function resetDefaultOptions(): void {
  defaults = undefined;
}

export function settingsOf(model: unknown): Settings | undefined {
  return (model as { [MARK]?: Settings } | null | undefined)?.[MARK];
}

/** Whether `fromJS` returned or filled `model`, or what it holds. */
export function isMapped(model: unknown): boolean {
  return !!(settingsOf(model) ?? (isObservable(model) && settingsOf(model())));
}

/** Lists are joined, and of two callbacks the later wins. Those for the root go under the empty name. */
export function mergeOptions(...sources: unknown[]): Settings {
  const merged = {
    __proto__: UNSERIALIZED,
    mappedProperties: {},
    copiedProperties: {},
  } as unknown as Settings;
  for (const name of LISTS) merged[name] = [];
  for (const source of sources) {
    for (const name in source as object) {
      const value = (source as Settings)[name];
      if (!value || name === '__proto__') continue;
      if (LISTS.includes(name)) merged[name] = [...new Set([value, merged[name]].flat())];
      else if (isRecord(value)) merged[name] = { ...callbacksFor(merged, name), ...value };
      else if (CALLBACKS.includes(name)) merged[''] = { ...callbacksFor(merged, ''), [name]: value };
    }
  }
  return merged;
}

export function callbacksFor(settings: Settings, name: string): PropertyOptions {
  return (Object.hasOwn(settings, name) && settings[name]) || {};
}

/** Adds the callbacks and converters of a part to those of the whole. Its paths start elsewhere, so they stay out. */
export function inherit(part: Settings, whole: Settings): Settings {
  const noProperties = { mappedProperties: undefined, copiedProperties: undefined };
  const noPaths = { ignore: undefined, copy: undefined, observe: undefined };
  return mergeOptions({ ...part, ...noProperties, ...noPaths }, { ...whole, ...noProperties });
}
