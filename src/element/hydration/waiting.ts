// When an element that came from a server may have its first update.
import { shadowHost } from '../shadow-host.js';
import { canHydrate, DEFERRED, serverRootOf } from './server-root.js';

/** Whether the parser may still be inside `element`, and so have more of its shadow root or children to add. */
export function isBeingParsed(element: Element): boolean {
  const { readyState, body } = element.ownerDocument;
  if (readyState !== 'loading') return false;
  // What the parser makes in a shadow root is deferred. Anything else there comes from a render.
  const crossesRoots = element.hasAttribute(DEFERRED);
  let node: Node | null | undefined = element;
  while (node && node !== body && !node.nextSibling)
    node = node.parentNode ?? (crossesRoots ? shadowHost(node) : null);
  return node === body;
}

/** Whether `element` has to go on showing what a server wrote. */
export function isHeld(element: Element): boolean {
  if (element.shadowRoot?.firstChild && isBeingParsed(element)) return true;
  // A later script of the page may yet bring the means to hydrate.
  const awaitsScript = !canHydrate() && element.ownerDocument.readyState !== 'complete';
  return (awaitsScript || element.hasAttribute(DEFERRED)) && !!serverRootOf(element);
}

/** Resolves when `holds` is false. It is asked again when the element is released, and as the page goes on loading. */
export async function waitWhile(element: Element, holds: (element: Element) => boolean): Promise<void> {
  const page = element.ownerDocument;
  while (holds(element)) {
    await new Promise<void>((resolve) => {
      const observer = new MutationObserver(wake);
      function wake(): void {
        observer.disconnect();
        resolve();
      }
      observer.observe(element, { attributeFilter: [DEFERRED] });
      if (isBeingParsed(element)) observer.observe(page, { childList: true, subtree: true });
      if (page.readyState === 'complete') return;
      for (const type of ['readystatechange', 'DOMContentLoaded'])
        page.addEventListener(type, wake, { once: true });
    });
  }
}
