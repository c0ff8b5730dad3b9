import type { ReactiveElement } from 'lit';
import { builtIn } from '../../../src/element/built-in.js';
import { flatDescendants } from './flat-tree.js';

/** The element that has focus, looking into open shadow roots. */
export function focusedElement(root: DocumentOrShadowRoot = document): HTMLElement | null {
  const active = root.activeElement as HTMLElement | null;
  return (active?.shadowRoot && focusedElement(active.shadowRoot)) ?? active;
}

/** Tries to focus an element, and returns whether it took the focus. */
export function tryFocus(element: HTMLElement, options?: FocusOptions): boolean {
  builtIn(element, 'focus')(options);
  return (builtIn(element, 'getRootNode')() as Document).activeElement === element;
}

function focusFirst(dialog: HTMLDialogElement): void {
  const content = flatDescendants(dialog).filter(
    (element) => builtIn(element, 'getRootNode')() !== dialog.getRootNode(),
  );
  const autofocused = content.filter((element) => element.autofocus === true);
  const tabbable = content.filter((element) => element.tabIndex >= 0);
  for (const candidate of [...autofocused, ...tabbable]) {
    if (tryFocus(candidate)) return;
  }
}

/**
 * Focuses the content's `autofocus` element, or else its first control. Browsers differ on whether they look
 * through slots, and would choose the close button.
 */
export async function focusContent(dialog: HTMLDialogElement, host: ReactiveElement): Promise<void> {
  focusFirst(dialog);
  const first = focusedElement(dialog.ownerDocument);
  // Content that arrived with the dialog has yet to render its controls.
  await Promise.allSettled([host.updateComplete]);
  await Promise.allSettled(flatDescendants(dialog).map((each) => (each as ReactiveElement).updateComplete));
  if (dialog.open && focusedElement(dialog.ownerDocument) === first) focusFirst(dialog);
}

/**
 * Lets the keyboard reach a box whenever it has something to scroll, which not every browser does by itself. Returns
 * a function that ends this.
 */
export function tabStopWhileScrolling(box: Element): () => void {
  const observer = new (box.ownerDocument.defaultView ?? window).ResizeObserver(() => {
    if (box.scrollHeight > box.clientHeight) box.setAttribute('tabindex', '0');
    else box.removeAttribute('tabindex');
  });
  observer.observe(box);
  return () => observer.disconnect();
}
