/** Tells the page that the user has changed the value of an element that is no form control. */
export function emitChange(host: Element): void {
  for (const type of ['input', 'change'])
    host.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
}
