type Submitter = Element & { name: string; value: string };

/** The inputs in which Enter presses the input itself. */
const PRESSABLE = /^(button|color|file|image|reset|submit)$/;

/**
 * Submits `form` on behalf of `button`, and calls `onValid` if it passes validation. Only a native button can be
 * a submitter, so one stands in for the length of the call.
 */
export function submit(form: HTMLFormElement, button: Submitter, onValid: () => void): void {
  const { name, value } = button;
  const standIn = Object.assign(document.createElement('button'), { name, value, hidden: true });
  for (const attribute of button.attributes) {
    // Copy `formaction`, `formnovalidate` and the like, but not `form` itself.
    if (/^form./.test(attribute.name)) standIn.setAttribute(attribute.name, attribute.value);
  }
  form.append(standIn);
  form.addEventListener('submit', onValid, true);
  form.requestSubmit(standIn);
  form.removeEventListener('submit', onValid, true);
  standIn.remove();
}

/** Whether a key press is an Enter that would press `button`, if the browser knew it for a submit button. */
export function pressesDefaultButton({ key, target }: KeyboardEvent, button: Element): boolean {
  if (key !== 'Enter' || !(target instanceof HTMLInputElement) || PRESSABLE.test(target.type)) return false;
  const controls = [...(target.form?.elements ?? [])];
  return controls.find((control) => (control as HTMLButtonElement).type === 'submit') === button;
}
