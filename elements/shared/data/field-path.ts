import { follow } from '../../../src/signals/foreign.js';

/** Whether `name` is an own property or a getter of the object's class. Inherited methods are not data. */
function hasField(holder: object, name: string): boolean {
  if (Object.hasOwn(holder, name)) return true;
  // Stop before the last prototype, which is `Object.prototype` of this frame or another.
  for (
    let prototype: object | null = Object.getPrototypeOf(holder);
    prototype && Object.getPrototypeOf(prototype);
    prototype = Object.getPrototypeOf(prototype)
  ) {
    const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
    if (descriptor) return !!descriptor.get;
  }
  return false;
}

function readStep(holder: unknown, name: string): unknown {
  return holder && typeof holder === 'object' && hasField(holder, name)
    ? follow((holder as Record<string, unknown>)[name])
    : undefined;
}

/**
 * Reads a field by its name or by a dotted path such as `owner.name`, following each observable on the way.
 * A missing step gives `undefined`. A field whose own name has dots wins over the path.
 */
export function readField(item: unknown, path: string | null | undefined): unknown {
  if (!path) return undefined;
  const holder = follow(item);
  const direct = readStep(holder, path);
  if (direct !== undefined || !path.includes('.')) return direct;
  return path.split('.').reduce(readStep, holder);
}
