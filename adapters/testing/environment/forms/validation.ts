import { hiddenMember } from '../patch.js';
import { controlState, isDisabled } from './control-state.js';

function isInvalid(control: HTMLElement): boolean {
  const { willValidate, validity } = controlState(control) ?? (control as HTMLInputElement);
  return willValidate && !isDisabled(control) && !validity.valid;
}

/** Fires `invalid` as trusted, because the elements report only the browser's own. Returns false if it was cancelled. */
function fireInvalid(control: HTMLElement): boolean {
  const event = new Event('invalid', { cancelable: true });
  // jsdom clears the flag as it starts to dispatch, and keeps it on the object behind the event.
  const inner = (hiddenMember(event, 'impl') as object | undefined) ?? event;
  Object.defineProperty(inner, 'isTrusted', { get: () => true, set: () => undefined });
  return control.dispatchEvent(event);
}

/** Whether all of `controls` are valid. To report is to focus the first one whose problem no listener has handled. */
export function validate(controls: HTMLElement[], reports: boolean): boolean {
  const invalid = controls.filter(isInvalid);
  const unhandled = invalid.filter(fireInvalid).at(0);
  if (reports && unhandled) (controlState(unhandled)?.anchor ?? unhandled).focus();
  return !invalid.length;
}
