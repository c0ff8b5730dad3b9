import { useSyncExternalStore } from 'react';
import { DEFERRED } from '../../src/element/hydration/server-root.js';
import { reportUnhandled } from '../../src/signals/errors.js';
import '../ssr/client.js';

/** A subscription for `useSyncExternalStore` where it serves only to tell hydration from other renders. */
export const neverChanges = (): (() => void) => () => undefined;

let hasSwept = false;

/** HTML that went through `innerHTML` keeps its shadow roots as templates, which React would not expect to find. */
function removeInertTemplates(): undefined {
  if (hasSwept || typeof document === 'undefined') return;
  hasSwept = true;
  queueMicrotask(() => {
    hasSwept = false;
  });
  for (const template of document.querySelectorAll(`[${DEFERRED}] > template[shadowrootmode]`))
    template.remove();
}

/** Readies the server's HTML for React. It asks for a server's snapshot only when it is about to hydrate. */
export function useServerHtml(): void {
  useSyncExternalStore(neverChanges, () => undefined, removeInertTemplates);
}

/** Does now the update that an element is waiting to do. Its failure is not React's, and must not unmount the tree. */
export function updateNow(element: Element): void {
  try {
    (element as { performUpdate?(): void }).performUpdate?.();
  } catch (error) {
    reportUnhandled(error);
  }
}

/**
 * Hydrates an element that has been given its props. That cannot wait, because a ref or an effect may change the
 * element next, and it has to render what the server did.
 */
export function release(element: Element): void {
  element.removeAttribute(DEFERRED);
  if (element.shadowRoot) updateNow(element);
}
