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
  const listener = (event: ClipboardEvent): void => {
    const hasFocus = (field.getRootNode() as ShadowRoot).activeElement === field;
    if (event.defaultPrevented || !(hasFocus || event.currentTarget === field)) return;
    event.preventDefault();
    paste(event.clipboardData?.getData('text/plain') ?? '');
  };
  const stop = (): void => heard?.removeEventListener('paste', listener);
  field.addEventListener('focus', () => {
    heard = field.ownerDocument;
    heard.addEventListener('paste', listener);
  });
  field.addEventListener('paste', listener);
  field.addEventListener('blur', stop);
  // Not every browser fires `blur` at a field that is removed.
  host.addController({ hostDisconnected: stop });
}
