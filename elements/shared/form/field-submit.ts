import type { FormControl } from '../../../src/element/form-control.js';
import { isComposing } from '../dom/keys.js';

/** A native control, or a custom one with the same property names. */
type Control = HTMLElement & { type?: string; form?: unknown; multiline?: boolean };

const SINGLE_LINE = /^(text|search|url|tel|email|password|number|date.*|month|week|time)$/;

/** HTML's implicit submission, which the browser offers only to its own fields. */
function submitImplicitly(form: HTMLFormElement): void {
  const controls = [...form.elements] as Control[];
  // `form.elements` leaves image buttons out.
  const button =
    controls.find(({ type }) => type === 'submit') ?? form.querySelector<Control>('input[type=image]');
  if (button) {
    button.click();
    return;
  }
  // Without a submit button, Enter submits only a form that has at most one single-line field.
  const fields = controls.filter(({ type = '', multiline }) => SINGLE_LINE.test(type) && !multiline);
  if (fields.length <= 1) form.requestSubmit();
}

/** Call this for each `keydown` in a single-line field. `commit` runs just before the form is submitted. */
export function submitOnEnter(control: FormControl, event: KeyboardEvent, commit?: () => void): void {
  if (event.key !== 'Enter' || isComposing(event)) return;
  const waiting = new AbortController();
  const submit = (): void => {
    if (waiting.signal.aborted) return;
    waiting.abort();
    if (event.defaultPrevented) return;
    commit?.();
    if (control.form) submitImplicitly(control.form);
  };
  // Wait until the page has seen the event, because it may cancel it. `keyup` ends the wait too, since fast keys,
  // as from a barcode scanner, can arrive before the timer fires.
  setTimeout(submit);
  control.addEventListener('keyup', submit, { signal: waiting.signal });
}
