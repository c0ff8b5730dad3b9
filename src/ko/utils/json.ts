import { unwrap } from '../../signals/checks.js';
import { readJson } from '../../signals/read-json.js';

/** `JSON.stringify` of a value that may be in an observable. `toJSON` also unwraps what is inside it. */
export function stringifyJson(
  data: unknown,
  replacer?: ((key: string, value: unknown) => unknown) | (string | number)[] | null,
  space?: string | number,
): string {
  return JSON.stringify(unwrap(data), replacer as string[], space);
}

/** `JSON.parse`, with null for a blank string or anything else. */
export function parseJson<T = unknown>(json: unknown): T | null {
  return typeof json === 'string' && json.trim() ? (readJson(json) as T) : null;
}
