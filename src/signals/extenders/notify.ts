import type { Handle } from '../source.js';

/** The default comparison. An object may have changed inside, so it is never equal, even to itself. */
export function equalPrimitives(a: unknown, b: unknown): boolean {
  return a === b && (a === null || (typeof a !== 'object' && typeof a !== 'function'));
}

export function notify(target: Handle, option: unknown): void {
  target.equalityComparer = option === 'always' ? null : equalPrimitives;
}
