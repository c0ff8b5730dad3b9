import { unwrap } from '../../signals/checks.js';
import type { BindingHandler } from '../core/handler.js';

function setAttribute(element: Element, name: string, value: unknown): void {
  const colon = name.indexOf(':');
  const prefix = name.slice(0, Math.max(colon, 0));
  // The HTML parser knows `xlink` without a declaration, so authors leave that out.
  const namespace =
    prefix && (element.lookupNamespaceURI(prefix) ?? (prefix === 'xlink' && 'http://www.w3.org/1999/xlink'));
  if (value == null || value === false) element.removeAttribute(name);
  else if (namespace) element.setAttributeNS(namespace, name, value as string);
  // Setting even the same `src` loads a frame again.
  else if (typeof value !== 'string' || element.getAttribute(name) !== value)
    element.setAttribute(name, value as string);
}

export const attr: BindingHandler = {
  update(element, valueAccessor) {
    for (const [name, value] of Object.entries(unwrap(valueAccessor()) ?? {}))
      setAttribute(element, name, unwrap(value));
  },
};
