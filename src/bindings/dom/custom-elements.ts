import { observable } from '../../signals/observable.js';
import type { Observable } from '../../signals/types.js';

/** Whether `node` is a custom element, defined or not. */
export function isCustom(node: Node): boolean {
  return !!(node as Partial<Element>).localName?.includes('-');
}

/** The registry of the window that `node` is in. A node in a template's document is on its way to this one. */
function registryOf(node: Node): CustomElementRegistry {
  return node.ownerDocument?.defaultView?.customElements ?? customElements;
}

/**
 * What to insert in `parent` for `content`. In another window's document the tags that only this window defines
 * would stay plain elements, so they are brought into this document and upgraded first.
 */
export function upgradedFor(parent: Node, content: Node): Node {
  const theirs = registryOf(parent);
  if (theirs === customElements) return content;
  const fragment = document.createDocumentFragment();
  fragment.append(content);
  for (const element of fragment.querySelectorAll('*'))
    if (isCustom(element) && !theirs.get(element.localName)) customElements.upgrade(element);
  return fragment;
}

/**
 * Whether an element's properties can be set yet. One that was set before the upgrade would hide the class's
 * accessor. A caller in an effect runs again when the element is defined.
 */
export function isReady(element: Element): boolean {
  if (!isCustom(element)) return true;
  registryOf(element).upgrade(element);
  return isDefined(element);
}

const definitions = /* @__PURE__ */ new WeakMap<CustomElementRegistry, Map<string, Observable<boolean>>>();

/**
 * Whether an element's tag is defined. A caller in an effect runs again when it is. This is an observable and not a
 * promise, so that a node which is cleaned in the meantime can be collected.
 */
export function isDefined(element: Element): boolean {
  const tag = element.localName;
  const registry = registryOf(element);
  // An element keeps its class when it moves to a window that does not know its tag.
  if (registry.get(tag) || (registry !== customElements && element.matches(':defined'))) return true;
  const tags = definitions.get(registry) ?? new Map<string, Observable<boolean>>();
  definitions.set(registry, tags);
  let defined = tags.get(tag);
  if (!defined) {
    defined = observable(false);
    tags.set(tag, defined);
    registry.whenDefined(tag).then(
      () => tags.get(tag)?.(true),
      // It rejects for a name that no custom element can have, and such a tag stays undefined.
      () => undefined,
    );
  }
  return defined();
}
