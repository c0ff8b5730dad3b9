import { unwrap } from '../../signals/checks.js';
import type { Plain } from '../../signals/types.js';
import { convert, descend, pathTo } from './paths.js';
import { api } from './replaceable.js';
import { checkDefaultLists, settingsOf, withDefaults } from './settings.js';
import type { MappingOptions, Settings } from './types.js';
import { hasParts, namesOf } from './values.js';

/** A mapped object gives back what the data had and what is included; any other gives all that it has. */
function isWritten(name: string, path: string, own: Settings | undefined, settings: Settings): boolean {
  const isIn = (list?: string[]): boolean => !!list && (list.includes(name) || list.includes(path));
  if (isIn(settings.ignore)) return false;
  if (!own || isIn(settings.include) || isIn(settings.copy)) return true;
  return isIn(own.include) || own.mappedProperties?.[name] === true || own.copiedProperties?.[name] === true;
}

/** Copies a view model as `toJS` does, with what `visit` returns for each value that has no parts. */
export function visitModel(
  root: unknown,
  visit: (value: unknown, path: string | undefined) => unknown,
  options?: MappingOptions | null,
): unknown {
  const copies = new Map<unknown, unknown>();
  const remembered = settingsOf(root) ?? settingsOf(unwrap(root));

  function copyOf(given: unknown, path: string, outer: Settings): unknown {
    const visited = visit(given, path || undefined);
    const value = unwrap(given);
    if (copies.has(value)) return copies.get(value);
    const converter = outer.converters?.find(({ type, toJS }) => toJS && value instanceof type);
    if (converter) return convert(path, () => converter.toJS?.(value));

    return Array.isArray(value) || hasParts(value, outer)
      ? descend(path, () => copyParts(value as object, path, outer, settingsOf(value)))
      : visited;
  }

  function copyParts(value: object, path: string, outer: Settings, own?: Settings): unknown {
    const settings = own?.converters?.length
      ? { ...outer, converters: [...(outer.converters ?? []), ...own.converters] }
      : outer;
    const copy = (Array.isArray(value) ? [] : {}) as Record<string, unknown>;
    copies.set(value, copy);
    if (Array.isArray(value)) {
      for (let i = 0; i < value.length; i++) copy[i] = copyOf(value[i], `${path}[${i}]`, settings);
      return copy;
    }
    for (const name of namesOf(value)) {
      const inner = pathTo(path, name);
      if (isWritten(name, inner, own, settings))
        copy[name] = copyOf(Reflect.get(value, name), inner, settings);
    }
    return copy;
  }

  const { include, converters } = remembered ?? {};
  // A path that kept data out on the way in does not drop what was put there since.
  const ignore = remembered?.ignore?.filter((name) => !name.includes('.'));
  return copyOf(root, '', withDefaults({ ignore, include, converters }, options));
}

/** The data of a view model: what was mapped into it, with no observables. */
export function toJS<T>(root: T, options?: MappingOptions | null): Plain<T> {
  if (!arguments.length)
    throw new TypeError('When calling ko.mapping.toJS, pass the object you want to convert.');
  checkDefaultLists();
  return (api ?? { visitModel }).visitModel(root, unwrap, options) as Plain<T>;
}

/** `JSON.stringify` of `toJS(root, options)`. */
export function toJSON(
  root: unknown,
  options?: MappingOptions | null,
  replacer?: ((key: string, value: never) => unknown) | (string | number)[] | null,
  space?: string | number,
): string {
  return JSON.stringify((api ?? { toJS }).toJS(root, options), replacer as never, space);
}
