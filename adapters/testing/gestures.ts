// The events that a browser fires for what a user does.
import { elementsAround, focusedElement } from './tree.js';

const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [tabindex]';

const FROM_USER = { bubbles: true, cancelable: true, composed: true };

function firePointer(target: Element, type: string, buttons: number): boolean {
  const kind = type.startsWith('pointer') ? (globalThis.PointerEvent ?? MouseEvent) : MouseEvent;
  const event = new kind(type, { ...FROM_USER, buttons, detail: 1, pointerType: 'mouse', isPrimary: true });
  return target.dispatchEvent(event);
}

export function pressPointer(target: Element): void {
  firePointer(target, 'pointerdown', 1);
  if (firePointer(target, 'mousedown', 1)) {
    const focusable = elementsAround(target).find((each) => each.matches(FOCUSABLE));
    if (focusable) (focusable as HTMLElement).focus();
    else focusedElement().blur();
  }
  for (const type of ['pointerup', 'mouseup', 'click']) firePointer(target, type, 0);
}

export function pressKey(target: Element, key: string): void {
  for (const type of ['keydown', 'keyup'])
    target.dispatchEvent(new KeyboardEvent(type, { ...FROM_USER, key }));
}

export function fireInput(field: Element): void {
  field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
}

export function fireChange(field: Element): void {
  field.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Goes past the setter that React puts on a field, which would take the value for one that React has set itself. */
export function setValue(field: HTMLInputElement | HTMLTextAreaElement, value: string): void {
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', value, field);
}

/** Selects all of the field's text and types over it, in one edit. */
export function typeOver(field: HTMLInputElement | HTMLTextAreaElement, text: string): void {
  field.focus();
  field.select();
  const edit = { ...FROM_USER, inputType: text ? 'insertText' : 'deleteContentBackward', data: text || null };
  if (!field.dispatchEvent(new InputEvent('beforeinput', edit))) return;
  setValue(field, text);
  field.dispatchEvent(new InputEvent('input', { ...edit, cancelable: false }));
}
