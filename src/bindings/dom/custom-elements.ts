import { observable } from '../../signals/observable.js';
import type { Observable } from '../../signals/types.js';

/** Whether `node` is a custom element, defined or not. */
export function isCustom(node: Node): boolean {
  return !!(node as Partial<Element>).localName?.includes('-');
}

/** Whether properties can be set yet, as a dependency. One set before the upgrade would hide the class's own. */
export function isReady(element: Element): boolean {
  if (!isCustom(element)) return true;
  customElements.upgrade(element);
  return isDefined(element.localName);
}

const definitions = /* @__PURE__ */ new Map<string, Observable<boolean>>();

/** Whether a tag is defined, as a dependency. Unlike a promise, that lets go of a node that is cleaned first. */
export function isDefined(tag: string): boolean {
  if (customElements.get(tag)) return true;
  let defined = definitions.get(tag);
  if (!defined) {
    definitions.set(tag, (defined = observable(false)));
    customElements.whenDefined(tag).then(
      () => definitions.get(tag)?.(true),
      // Not a name that can be defined.
      () => undefined,
    );
  }
  return defined();
}
