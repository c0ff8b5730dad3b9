/** Calls `action` with the key and the value of each own property. */
export function objectForEach<T extends object>(
  object: T | null | undefined,
  action: (key: string, value: T[keyof T]) => unknown,
): void {
  for (const key of Object.keys(object ?? {})) action(key, object?.[key as keyof T] as T[keyof T]);
}

export function objectMap<T extends object, Result, This>(
  object: T,
  mapping: (this: This, value: T[keyof T], key: string, object: T) => Result,
  owner?: This,
): Record<keyof T, Result> {
  return (object &&
    Object.fromEntries(
      Object.entries(object).map(([key, value]) => [key, mapping.call(owner as This, value, key, object)]),
    )) as Record<keyof T, Result>;
}

/** Copies the own properties of `source`, but for symbols, which hold the private state of an observable. */
export function extend<Target extends object, Source extends object>(
  target: Target,
  source: Source | null | undefined,
): Target & Source {
  objectForEach(source, (key, value) => {
    // Parsed JSON can have this key, and assigning it would replace the prototype.
    if (key !== '__proto__') Reflect.set(target, key, value);
  });
  return target as Target & Source;
}
