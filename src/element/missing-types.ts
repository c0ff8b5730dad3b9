// `types.strng` is undefined by the time that a declaration is read. The development build remembers the name.

const asked = /* @__PURE__ */ new Set<string>();

/** `types`, which now notes each name that it is asked for and does not have. */
export function notingMissing<Types extends object>(types: Types): Types {
  return new Proxy(types, {
    get(target, key): unknown {
      if (typeof key === 'string' && !(key in target)) asked.add(`types.${key}`);
      return Reflect.get(target, key);
    },
  });
}

/** A sentence for a warning, with the names that were noted since the last one. */
export function missingTypes(): string {
  const names = [...asked];
  asked.clear();
  return names.length ? ` There is no ${names.join(' or ')}.` : '';
}
