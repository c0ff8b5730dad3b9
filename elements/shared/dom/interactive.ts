import { isElement, matches } from '../../../src/element/built-in.js';

/** A selector for the elements that can take focus. */
export const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [contenteditable], [tabindex]';

/** Whether an element handles clicks itself, so that the row or label around it must ignore them. */
export function isInteractive(element: Element): boolean {
  return matches(element, `${FOCUSABLE}, label`);
}

/** The elements that an event passes through on its way up to `ancestor`. */
export function pathBelow(event: Event, ancestor: EventTarget): Element[] {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(ancestor)).filter(isElement);
}
