/** Fires `paste` with this text. The data is added afterwards, since Firefox's constructor drops it. */
export function paste(target: EventTarget, text: string) {
  const value = new DataTransfer();
  value.setData('text/plain', text);
  const event = new ClipboardEvent('paste', { bubbles: true, cancelable: true, composed: true });
  target.dispatchEvent(Object.defineProperty(event, 'clipboardData', { value }));
}
