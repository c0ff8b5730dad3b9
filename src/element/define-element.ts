import { DEV_MODE } from '../signals/dev-mode.js';
import { warn } from '../signals/warn.js';
import { REGISTERED, SEAT, seatOf } from './tag-protocol.js';

function warnOfTakenTag(
  tag: string,
  existing: CustomElementConstructor,
  element: CustomElementConstructor,
): void {
  if (seatOf(existing) && !(SEAT in element))
    warn(tag, `is one of Knockon's elements; use components.register to put a class in its place.`);
  else if (existing !== element && !(REGISTERED in existing) && !('signals' in existing.prototype))
    warn(tag, `is already defined by other code; import the class and define it under another name.`);
}

/**
 * Defines a tag, unless it is defined already. That is harmless when another copy of Knockon did it, and
 * otherwise gets a warning: throwing would keep the tags after it from being defined.
 */
export function defineElement(tag: string, element: CustomElementConstructor): void {
  const existing = customElements.get(tag);
  const seat = seatOf(element);
  if (existing) {
    if (DEV_MODE) warnOfTakenTag(tag, existing, element);
  } else if (seat) seat.define(tag);
  else customElements.define(tag, element);
}
