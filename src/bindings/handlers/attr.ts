import { unwrap } from '../../signals/checks.js';
import type { BindingHandler } from '../core/handler.js';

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

export const attr: BindingHandler = {
  update(element, valueAccessor) {
    for (const [name, value] of Object.entries(unwrap(valueAccessor()) ?? {})) {
      setAttribute(element, name, unwrap(value));
    }
  },
};
