import { sendKeys } from '@web/test-runner-commands';

/** Presses a key with Control held down. */
export async function withControl(press: string) {
  await sendKeys({ down: 'Control' });
  await sendKeys({ press });
  await sendKeys({ up: 'Control' });
}

/** Puts text on the browser's own clipboard, with real keys. This takes focus away. */
export async function copy(text: string) {
  const area = document.body.appendChild(document.createElement('textarea'));
  area.value = text;
  area.focus();
  area.select();
  await withControl('c');
  area.remove();
}

/** Pastes text into a control with real keys, over `range` of its field if one is given. */
export async function pasteInto(control, text: string, range?: [number, number]) {
  await copy(text);
  control.focus();
  if (range) control.shadowRoot.querySelector('input').setSelectionRange(...range);
  await withControl('v');
}

/** Fires `drop` with this text. */
export function dropText(target: EventTarget, text: string) {
  const dataTransfer = new DataTransfer();
  dataTransfer.setData('text/plain', text);
  target.dispatchEvent(
    new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true, composed: true }),
  );
}
