import { DEV_MODE } from '../signals/dev-mode.js';
import { isKnockonClass, registeredAt, SEAT, seatOf } from './tag-protocol.js';
import { warnOfTakenTag } from './taken-tag-warning.js';

/** Whether nothing is lost when a tag keeps the class `existing`, and does not get `element`. */
function canStandFor(existing: CustomElementConstructor, element: CustomElementConstructor): boolean {
  if (existing === element || registeredAt(existing) === element) return true;
  const seat = seatOf(element);
  if (!seat) return false;
  // A shipped element gives way to its twin in another copy of this version, and to a page's own component.
  const twin = seatOf(existing);
  return twin ? twin.version === seat.version : isKnockonClass(existing);
}

/**
 * Defines a tag. One that has another class already keeps it, with a warning: throwing would keep the tags after it
 * from being defined.
 */
export function defineElement(tag: string, element: CustomElementConstructor): void {
  const existing = customElements.get(tag);
  const seat = seatOf(element);
  if (!existing) {
    if (seat) seat.define(tag);
    else customElements.define(tag, element);
  } else if (!canStandFor(existing, element)) {
    if (DEV_MODE && seatOf(existing) && !(SEAT in element))
      warnOfTakenTag(
        tag,
        `It is one of Knockon's elements; use components.register to put a class in its place.`,
      );
    else warnOfTakenTag(tag);
  }
}
