import { follow } from '../../../src/signals/foreign.js';

/** Converts a value to text for the user. One with no useful text gives '', never "null" or "[object Object]". */
export function toText(value: unknown): string {
  if (value == null || typeof value === 'function') return '';
  if (Array.isArray(value)) return value.map((member) => toText(follow(member))).join(', ');
  if (typeof value.toString !== 'function') return '';
  const text = String(value);
  return typeof value === 'object' && text.startsWith('[object ') ? '' : text;
}
