import type { ReactiveElement } from 'lit';
import { flatDescendants } from './flat-tree.js';

/** The element that has focus, looking into open shadow roots. */
export function focusedElement(root: DocumentOrShadowRoot = document): HTMLElement | null {
  const active = root.activeElement as HTMLElement | null;
  return (active?.shadowRoot && focusedElement(active.shadowRoot)) ?? active;
}

/** Tries to focus an element, and returns whether it took the focus. */
function tryFocus(element: HTMLElement): boolean {
  element.focus();
  return (element.getRootNode() as Document).activeElement === element;
}

function focusFirst(dialog: HTMLDialogElement): void {
  const content = flatDescendants(dialog).filter((element) => element.getRootNode() !== dialog.getRootNode());
  const autofocused = content.filter((element) => element.autofocus);
  const tabbable = content.filter((element) => element.tabIndex >= 0);
  for (const candidate of [...autofocused, ...tabbable]) {
    if (tryFocus(candidate)) return;
  }
}

/**
 * Focuses the content's `autofocus` element, or else its first control. Browsers differ on whether they look
 * through slots, and would choose the close button.
 */
export async function focusContent(dialog: HTMLDialogElement): Promise<void> {
  focusFirst(dialog);
  const first = focusedElement();
  // Content that arrived with the dialog has yet to render its controls.
  await Promise.allSettled(flatDescendants(dialog).map((each) => (each as ReactiveElement).updateComplete));
  if (dialog.open && focusedElement() === first) focusFirst(dialog);
}

/** Lets the keyboard reach a box whenever it has something to scroll, which not every browser does by itself. */
export function tabStopWhileScrolling(box: Element): void {
  new ResizeObserver(() => {
    if (box.scrollHeight > box.clientHeight) box.setAttribute('tabindex', '0');
    else box.removeAttribute('tabindex');
  }).observe(box);
}
