import { follow } from './follow.js';

/** An own property, or a getter of the object's class. What else it inherits is machinery, not data. */
function hasField(holder: object, name: string): boolean {
  if (Object.hasOwn(holder, name)) return true;
  // The last of the chain is `Object.prototype`, of this frame or another.
  for (
    let above: object | null = Object.getPrototypeOf(holder);
    above && Object.getPrototypeOf(above);
    above = Object.getPrototypeOf(above)
  ) {
    const descriptor = Object.getOwnPropertyDescriptor(above, name);
    if (descriptor) return !!descriptor.get;
  }
  return false;
}

function step(holder: unknown, name: string): unknown {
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
  const direct = step(holder, path);
  return direct === undefined && path.includes('.') ? path.split('.').reduce(step, holder) : direct;
}
