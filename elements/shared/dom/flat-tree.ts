import { builtIn, matches } from '../../../src/element/built-in.js';

/** The elements inside `parent` as they are rendered: through slots and open shadow roots. */
export function flatDescendants(parent: Element): HTMLElement[] {
  const children =
    parent.localName === 'slot'
      ? (parent as HTMLSlotElement).assignedElements({ flatten: true })
      : [...builtIn<ParentNode, 'children'>(builtIn(parent, 'shadowRoot') ?? parent, 'children')];
  return children.flatMap((child) => [child as HTMLElement, ...flatDescendants(child)]);
}

export function isDialog(target: EventTarget): target is HTMLDialogElement {
  return (target as Partial<Element>).localName === 'dialog';
}

/** The innermost native dialog that an event passes through. */
export function nearestDialog(event: Event): EventTarget | undefined {
  return event.composedPath().find(isDialog);
}

export function isModal(target: EventTarget): target is HTMLDialogElement {
  return isDialog(target) && matches(target, ':modal');
}
