import type { FormControl } from '../../../src/element/form-control.js';

/** A native control, or a custom one that names its properties alike. */
type Control = HTMLElement & { type?: string; form?: unknown; multiline?: boolean };

const SINGLE_LINE = /^(text|search|url|tel|email|password|number|date.*|month|week|time)$/;

/** HTML's implicit submission, which the browser offers only to its own fields. */
function submitImplicitly(form: HTMLFormElement): void {
  const controls = [...form.elements] as Control[];
  // `form.elements` leaves image buttons out.
  const button =
    controls.find(({ type }) => type === 'submit') ?? form.querySelector<Control>('input[type=image]');
  if (button) button.click();
  else if (controls.filter(({ type = '', multiline }) => SINGLE_LINE.test(type) && !multiline).length < 2)
    form.requestSubmit();
}

/** Call this for each `keydown` in a single-line field. `commit` runs just before the form is submitted. */
export function submitOnEnter(control: FormControl, event: KeyboardEvent, commit?: () => void): void {
  // Safari ends a composition before the key that ends it, and marks that key with 229.
  if (event.key !== 'Enter' || event.isComposing || event.keyCode === 229) return;
  const waiting = new AbortController();
  const submit = (): void => {
    if (waiting.signal.aborted) return;
    waiting.abort();
    if (event.defaultPrevented) return;
    commit?.();
    if (control.form) submitImplicitly(control.form);
  };
  // The page has yet to see the event, and may cancel it. Fast keys, as from a scanner, can overtake a timer.
  setTimeout(submit);
  control.addEventListener('keyup', submit, { signal: waiting.signal });
}
