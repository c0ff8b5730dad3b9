import type { ReactiveControllerHost } from 'lit';

/**
 * Calls `paste` with the text that is pasted while a native date field has focus. Such a field has no caret, so
 * Firefox and WebKit fire the event at another element, and it has to be caught on the document.
 */
export function onPaste(
  host: ReactiveControllerHost,
  field: HTMLInputElement,
  paste: (text: string) => void,
): void {
  let heard: Document | undefined;
  const hasFocus = (): boolean => (field.getRootNode() as ShadowRoot).activeElement === field;
  const listener = (event: ClipboardEvent): void => {
    if (event.defaultPrevented || !(hasFocus() || event.currentTarget === field)) return;
    event.preventDefault();
    paste(event.clipboardData?.getData('text/plain') ?? '');
  };
  const stop = (): void => heard?.removeEventListener('paste', listener);
  const start = (): void => {
    heard = field.ownerDocument;
    heard.addEventListener('paste', listener);
  };
  // A server's field may have focus already.
  if (field.isConnected && hasFocus()) start();
  field.addEventListener('focus', start);
  field.addEventListener('paste', listener);
  field.addEventListener('blur', stop);
  // Not every browser fires `blur` at a field that is removed.
  host.addController({ hostDisconnected: stop });
}
