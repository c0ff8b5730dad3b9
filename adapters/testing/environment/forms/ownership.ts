// Tells custom controls when their form or their disabled state changes.
import type { ReactiveControllerHost } from 'lit';
import { afterSetting, wrapMethod } from '../patch.js';
import { controlState, isDisabled } from './control-state.js';

const WATCHED = ['disabled', 'form', 'id'];

/** What each control was last told. */
const told = new WeakMap<Element, { form: HTMLFormElement | null; disabled: boolean }>();

function tell(element: Element): void {
  const state = controlState(element);
  if (!state) return;
  const before = told.get(element) ?? { form: null, disabled: false };
  const now = { form: state.form, disabled: isDisabled(element) };
  told.set(element, now);
  if (now.form !== before.form) state.element.formAssociatedCallback?.(now.form);
  if (now.disabled !== before.disabled) state.element.formDisabledCallback?.(now.disabled);
}

function tellAll(root: ParentNode): void {
  for (const element of root.querySelectorAll('*')) tell(element);
}

function onAttribute(element: Element, name: string): void {
  if (!WATCHED.includes(name)) return;
  if (told.has(element)) tell(element);
  else if (element.localName === 'fieldset') tellAll(element);
  else if (element.localName === 'form') tellAll(element.getRootNode() as ParentNode);
}

/** A Lit element is told as it is connected, as in a browser. Any other waits for the observer below. */
export function followOwner(element: HTMLElement & Partial<ReactiveControllerHost>): void {
  const onMove = (): void => tell(element);
  element.addController?.({ hostConnected: onMove, hostDisconnected: onMove });
}

export function installOwnership(): void {
  for (const method of ['setAttribute', 'removeAttribute', 'toggleAttribute'] as const) {
    wrapMethod(Element.prototype, method, (element, original, ...args) => {
      const result: unknown = Reflect.apply(original, element, args);
      onAttribute(element, args[0]);
      return result;
    });
  }
  afterSetting(HTMLFieldSetElement.prototype, 'disabled', tellAll);

  new MutationObserver((records) => {
    for (const node of records.flatMap((record) => [...record.addedNodes, ...record.removedNodes])) {
      if (node.nodeType !== node.ELEMENT_NODE) continue;
      tell(node as Element);
      tellAll(node as Element);
    }
  }).observe(document, { childList: true, subtree: true });
}
