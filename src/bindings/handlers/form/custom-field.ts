import { detached } from '../../../signals/context.js';
import type { Subscribable } from '../../../signals/types.js';
import { ownByNode } from '../../dom/node-state.js';
import { nodeEffect } from '../../node-effect.js';
import { canLink, isDefined } from '../../params.js';

/** A native field, or a custom element that acts as one. */
export interface Field extends HTMLElement {
  value?: unknown;
  checked?: boolean;
  disabled?: boolean;
  name?: string;
  type?: string;
  /** On a Knockon form control, the property that holds the user's answer. */
  modelProperty?: string;
  signals?: Record<string, Subscribable>;
}

export function isCustom(element: Element): boolean {
  return element.localName.includes('-');
}

/** Whether properties can be set yet, as a dependency. One set before the upgrade would hide the class's own. */
export function isReady(element: Element): boolean {
  if (!isCustom(element)) return true;
  customElements.upgrade(element);
  return isDefined(element.localName);
}

/** Calls `start` now, or once the element has been upgraded. */
export function whenUpgraded(element: Element, start: () => void): void {
  if (isCustom(element)) nodeEffect(element, () => isReady(element) && detached(start));
  else detached(start);
}

/** A Knockon element that is no form control need not fire events, so its property is followed instead. */
export function followProperty(field: Field, name: string, changed: () => void): void {
  if (field.signals && !field.modelProperty && canLink(field, name)) {
    ownByNode(field, field.signals[name].subscribe(changed));
  }
}
