import { detached } from '../../../signals/context.js';
import type { Subscribable } from '../../../signals/types.js';
import { nodeEffect } from '../../apply/node-effect.js';
import { canLink } from '../../apply/properties.js';
import { isCustom, isReady } from '../../dom/custom-elements.js';
import { ownByNode } from '../../dom/node-state.js';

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

/** Calls `start` now, or once the element has been upgraded. */
export function whenUpgraded(element: Element, start: () => void): void {
  if (!isCustom(element)) {
    detached(start);
    return;
  }
  nodeEffect(element, () => {
    if (isReady(element)) detached(start);
  });
}

/** A Knockon element that is no form control need not fire events, so its property is followed instead. */
export function followProperty(field: Field, name: string, changed: () => void): void {
  if (field.signals && !field.modelProperty && canLink(field, name)) {
    ownByNode(field, field.signals[name].subscribe(changed));
  }
}
