import { unwrap } from '../../signals/checks.js';
import type { BindingHandler } from '../core/handler.js';
import { isReady } from '../dom/custom-elements.js';

const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';

/** The namespace of an attribute whose name has a prefix. */
function namespaceOf(element: Element, name: string): string | null {
  const colon = name.indexOf(':');
  if (colon <= 0) return null;
  const prefix = name.slice(0, colon);
  // The HTML parser knows `xlink` without a declaration, so authors leave that out.
  return element.lookupNamespaceURI(prefix) ?? (prefix === 'xlink' ? XLINK_NAMESPACE : null);
}

function setAttribute(element: Element, name: string, value: unknown): void {
  if (value == null || value === false) {
    element.removeAttribute(name);
    return;
  }
  const namespace = namespaceOf(element, name);
  if (namespace) {
    element.setAttributeNS(namespace, name, value as string);
  } else if (typeof value !== 'string' || element.getAttribute(name) !== value) {
    // An unchanged value is skipped, because setting even the same `src` loads a frame again.
    element.setAttribute(name, value as string);
  }
}

/** Knockout sets the property as well, which leaves a field that is given no name with an empty one. */
function setNameProperty(element: Element, value: unknown): void {
  // A Knockon element follows its attribute, and converts it to the type of its property.
  if (!isReady(element) || 'signals' in element) return;
  Reflect.set(element, 'name', value == null || value === false ? '' : String(value));
}

export const attr: BindingHandler = {
  update(element, valueAccessor) {
    for (const [name, given] of Object.entries(unwrap(valueAccessor()) ?? {})) {
      const value = unwrap(given);
      setAttribute(element, name, value);
      if (name === 'name') setNameProperty(element, value);
    }
  },
};
