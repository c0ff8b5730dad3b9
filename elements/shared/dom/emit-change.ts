/** Fires `input` and `change` for an element that has a value but is not a form control. */
export function emitChange(host: Element): void {
  for (const type of ['input', 'change']) {
    host.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }
}
