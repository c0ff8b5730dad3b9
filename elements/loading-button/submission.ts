import { builtIn, matches } from '../../src/element/built-in.js';
import { defaultButtonOf } from '../../src/element/form/default-button.js';

type Submitter = Element & { name: string; value: string; submitter?: HTMLButtonElement };

/** The inputs in which Enter presses the input itself. */
const PRESSABLE = /^(button|color|file|image|reset|submit)$/;

/** A native button with the `formaction`, `formnovalidate` and like attributes of `button`, but not its `form`. */
export function standInFor(
  button: Element,
  standIn = button.ownerDocument.createElement('button'),
): HTMLButtonElement {
  // A button that is used again has the attributes of last time. Its `formaction` is its lender's.
  for (const name of standIn.getAttributeNames())
    if (/^form(?!action)/.test(name)) standIn.removeAttribute(name);
  for (const { name, value } of button.attributes) if (/^form./.test(name)) standIn.setAttribute(name, value);
  return standIn;
}

/**
 * Submits `form` on behalf of `button`, and calls `onValid` if it passes validation. Only a native button can be
 * a submitter, so one stands in for the length of the call.
 */
export function submit(form: HTMLFormElement, button: Submitter, onValid: () => void): void {
  const { name, value } = button;
  const standIn = Object.assign(standInFor(button, button.submitter), { name, value, hidden: true });
  builtIn(form, 'append')(standIn);
  builtIn(form, 'addEventListener')('submit', onValid, true);
  builtIn(form, 'requestSubmit')(standIn);
  builtIn(form, 'removeEventListener')('submit', onValid, true);
  standIn.remove();
}

/** Whether a key press is an Enter that would press `button`, if the browser knew it for a submit button. */
export function pressesDefaultButton({ key, target }: KeyboardEvent, button: Element): boolean {
  if (key !== 'Enter' || !matches(target, 'input')) return false;
  const { form, type } = target as HTMLInputElement;
  return !!form && !PRESSABLE.test(type) && defaultButtonOf(form) === button;
}
