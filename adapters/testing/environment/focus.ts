import { flatDescendants } from '../../../elements/shared/dom/flat-tree.js';
import { flatAncestors } from '../../../src/element/flat-ancestors.js';
import { shadowHost } from '../../../src/element/shadow-host.js';
import { focusedElement } from '../tree.js';
import { wrapGetter, wrapMethod } from './patch.js';

const FOCUSABLE = 'a[href], button, input, select, textarea, summary, iframe, [tabindex], [contenteditable]';

const delegating = new WeakSet<Element>();

function delegateFocus(host: HTMLElement, options?: FocusOptions): void {
  const hasFocus = (): boolean => !!host.shadowRoot?.activeElement;
  for (const each of flatDescendants(host)) {
    if (hasFocus()) return;
    if (!host.contains(each)) each.focus(options);
  }
}

/**
 * Elements try one candidate after another until the focus moves, so what cannot take it has to refuse. The rest of the
 * page keeps the simulator's laxer rules, which a project's other tests may count on.
 */
function refusesFocus(element: HTMLElement): boolean {
  if (!flatAncestors(element).some((node) => shadowHost(node))) return false;
  return !element.matches(FOCUSABLE) || element.matches(':disabled') || !element.checkVisibility();
}

export function installFocus(): void {
  wrapMethod(Element.prototype, 'attachShadow', (host, attach, init) => {
    if (init.delegatesFocus) delegating.add(host);
    return attach(init);
  });
  wrapMethod(HTMLElement.prototype, 'focus', (element, focus, options) => {
    if (delegating.has(element)) delegateFocus(element, options);
    else if (!refusesFocus(element)) focus(options);
  });
  wrapMethod(HTMLElement.prototype, 'blur', (element, blur) => {
    if (delegating.has(element) && element.shadowRoot?.activeElement) focusedElement().blur();
    else blur();
  });
  // jsdom has no active element once a host has been removed with the focus inside it.
  wrapGetter(Object.getPrototypeOf(document) as Document, 'activeElement', (page, read) => {
    const active = read();
    return active?.isConnected ? active : page.body;
  });
  // happy-dom's getter throws when the focus is in another shadow tree, so this walks down from the document.
  wrapGetter(ShadowRoot.prototype, 'activeElement', (root, read) => {
    const outer = root.host.getRootNode() as Partial<DocumentOrShadowRoot>;
    return outer.activeElement === root.host ? read() : null;
  });
}
