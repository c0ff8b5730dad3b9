// Frameworks tell arrays apart by identity, and an observable array changes its own in place.

export function copyIfArray<T>(value: T): T {
  return Array.isArray(value) ? (value.slice() as T) : value;
}

/** `Object.is`, but true also for two arrays with the same items. */
export function sameContent(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}
