import { observable } from '../../signals/observable.js';
import type { Observable } from '../../signals/types.js';

/** Whether `node` is a custom element, defined or not. */
export function isCustom(node: Node): boolean {
  return !!(node as Partial<Element>).localName?.includes('-');
}

/**
 * Whether an element's properties can be set yet. One that was set before the upgrade would hide the class's
 * accessor. A caller in an effect runs again when the element is defined.
 */
export function isReady(element: Element): boolean {
  if (!isCustom(element)) return true;
  customElements.upgrade(element);
  return isDefined(element.localName);
}

const definitions = /* @__PURE__ */ new Map<string, Observable<boolean>>();

/**
 * Whether a tag is defined. A caller in an effect runs again when it is. This is an observable and not a promise,
 * so that a node which is cleaned in the meantime can be collected.
 */
export function isDefined(tag: string): boolean {
  if (customElements.get(tag)) return true;
  let defined = definitions.get(tag);
  if (!defined) {
    defined = observable(false);
    definitions.set(tag, defined);
    customElements.whenDefined(tag).then(
      () => definitions.get(tag)?.(true),
      // It rejects for a name that no custom element can have, and such a tag stays undefined.
      () => undefined,
    );
  }
  return defined();
}
