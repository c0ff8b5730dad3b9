/**
 * Offers `take` the text that is pasted or dropped into a field, while it still has its line breaks, which the field
 * would turn into spaces. If `take` returns true, the browser inserts nothing.
 */
export function takeInsertedText(event: ClipboardEvent | DragEvent, take: (text: string) => boolean): void {
  const field = event.currentTarget as HTMLInputElement;
  const transfer = 'clipboardData' in event ? event.clipboardData : event.dataTransfer;
  if (field.readOnly || field.disabled || event.defaultPrevented) return;
  if (!take(transfer?.getData('text/plain') ?? '')) return;
  event.preventDefault();
  if (event.type === 'drop') field.focus();
}

/** Puts semicolons between pasted or dropped lines. With spaces, the cells 12 and 345 would be one number. */
export function keepLinesApart(field: HTMLInputElement): void {
  const insert = (text: string): boolean => {
    const lines = text.trim().split(/[\r\n]+/);
    if (lines.length < 2) return false;
    field.setRangeText(lines.join('; '), field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
    field.dispatchEvent(
      new InputEvent('input', { inputType: 'insertFromPaste', bubbles: true, composed: true }),
    );
    return true;
  };
  field.addEventListener('paste', (event) => takeInsertedText(event, insert));
  field.addEventListener('drop', (event) => takeInsertedText(event, insert));
}
