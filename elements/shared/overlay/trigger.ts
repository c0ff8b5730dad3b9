import type { ReactiveElement } from 'lit';
import { matches } from '../../../src/element/built-in.js';
import { oneOf } from '../../../src/element/types.js';
import { flatDescendants } from '../dom/flat-tree.js';
import { FOCUSABLE } from '../dom/interactive.js';

/** Where a popup may be asked to sit beside its trigger. */
export const PLACEMENTS = /* @__PURE__ */ oneOf(
  /* @__PURE__ */ ['top', 'right', 'bottom', 'left'].flatMap((side) => [
    side,
    `${side}-start`,
    `${side}-end`,
  ]),
);

/** The element that takes a trigger's focus and so needs its ARIA: the trigger, or a control that it renders. */
export function controlOf(trigger: HTMLElement): HTMLElement | undefined {
  return trigger.matches(FOCUSABLE)
    ? trigger
    : flatDescendants(trigger).find((each) => matches(each, FOCUSABLE));
}

/** Makes a Lit element carry out the update that it has waiting, such as the one that enables its control. */
export function renderNow(element: Element): void {
  if (element.isConnected) (element as { performUpdate?(): void }).performUpdate?.();
}

export function hasYetToRender(node: Node): node is Element {
  return matches(node, ':not(:defined)') || (node as Partial<ReactiveElement>).hasUpdated === false;
}

/** Settles once a trigger that is a custom element has had the chance to render its control. */
export async function whenRendered(trigger: Element): Promise<void> {
  // An element that was moved here from another document is defined, although this registry may never know its tag.
  if (trigger.localName.includes('-') && !trigger.matches(':defined'))
    await trigger.ownerDocument.defaultView?.customElements.whenDefined(trigger.localName);
  await Promise.allSettled(
    [trigger, ...trigger.children].map((each) => (each as ReactiveElement).updateComplete),
  );
}
