// A server may not see a control's fieldset, and it cannot know that a script has reported the control as invalid.
import { SERVER_STATES, serverRootOf } from '../hydration/server-root.js';

export interface ServedState {
  disabled: boolean;
  error: string;
}

/** What a server has shown of `control`, if one has rendered it. Ask before its first update. */
export function servedState(control: Element): ServedState | undefined {
  const message = serverRootOf(control)?.querySelector('[part~=error]');
  if (message === undefined) return undefined;
  const states = control.getAttribute(SERVER_STATES)?.split(' ') ?? [];
  return { disabled: states.includes('disabled'), error: message?.textContent ?? '' };
}

/** For a server, where no browser says so. What is in a fieldset's first legend stays enabled. */
export function isInDisabledFieldset(element: Element): boolean {
  const parent = element.parentElement;
  if (!parent) return false;
  const disables = parent.matches('fieldset[disabled]') && element !== parent.querySelector(':scope>legend');
  return disables || isInDisabledFieldset(parent);
}
