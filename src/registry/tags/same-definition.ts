import type { ComponentConfig } from '../definition/config.js';

/**
 * Whether two definitions read the same, as those of a library that is loaded twice do. Functions and classes are
 * compared by their text. An object that is not plain data has a state of its own, so only its class is compared.
 */
export function readsTheSame(a: unknown, b: unknown, seen = new Set<unknown>()): boolean {
  if (Object.is(a, b)) return true;
  if (Object(a) !== a || Object(b) !== b) return false;
  if (typeof a === 'function') return typeof b === 'function' && String(a) === String(b);
  const [first, second] = [a, b] as Record<string, unknown>[];
  if (first.nodeType) return !!second.nodeType && (a as Node).isEqualNode(b as Node);
  if (!Array.isArray(a) && (first.constructor ?? Object) !== Object)
    return String(first.constructor) === String(second.constructor) && first.cssText === second.cssText;
  if (seen.has(a)) return true;
  seen.add(a);
  return Object.keys({ ...first, ...second }).every((key) => readsTheSame(first[key], second[key], seen));
}

/**
 * Whether a second definition can be left out without a word. The text of an element class or of `load` tells too
 * little: `class extends Base {}` and `() => import('./card.js')` read the same in every version of a library.
 */
export function isRepeat(first: unknown, second: unknown): boolean {
  if (typeof second === 'function') return first === second;
  return (first as ComponentConfig).load === (second as ComponentConfig).load && readsTheSame(first, second);
}
