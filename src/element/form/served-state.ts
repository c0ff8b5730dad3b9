// A control between a server's render and its own first one.
import { SERVER_STATES, serverRootOf } from '../hydration/server-root.js';
import { isHeld } from '../hydration/waiting.js';

/** A server may not see a control's fieldset, and it cannot know that a script has reported the control as invalid. */
export interface ServedState {
  disabled: boolean;
  /** The message, unless it shows one that is not in a part named `error`. */
  error?: string;
}

type Control = Element & { hasUpdated: boolean };

/** The shadow root that a server wrote for `control`, until the control has taken it over. */
export function servedRoot(control: Control): ShadowRoot | undefined {
  return control.hasUpdated ? undefined : serverRootOf(control);
}

/** Whether `control` shows what a server wrote, and may not hydrate yet. */
export function isHeldBack(control: Control): boolean {
  return !!servedRoot(control) && isHeld(control);
}

export function servedState(control: Control): ServedState | undefined {
  const root = servedRoot(control);
  if (!root) return undefined;
  const states = control.getAttribute(SERVER_STATES)?.split(' ') ?? [];
  const error = states.includes('user-invalid') ? root.querySelector('[part~=error]')?.textContent : '';
  return { disabled: states.includes('disabled'), error };
}

/** Takes back what the user has done to the server's fields, which belong to no form. */
export function resetServedFields(control: Control): void {
  for (const field of servedRoot(control)?.querySelectorAll<HTMLInputElement>('input, textarea') ?? []) {
    if (/^(checkbox|radio)$/.test(field.type)) field.checked = field.defaultChecked;
    else field.value = field.defaultValue;
  }
}

/** For a server, where no browser says so. What is in a fieldset's first legend stays enabled. */
export function isInDisabledFieldset(element: Element): boolean {
  const parent = element.parentElement;
  if (!parent) return false;
  const disables = parent.matches('fieldset[disabled]') && element !== parent.querySelector(':scope>legend');
  return disables || isInDisabledFieldset(parent);
}
