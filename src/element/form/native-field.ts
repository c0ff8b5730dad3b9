// A control makes its native field outside its template, so that it can validate before the first render. A server has
// no DOM to make one with, and a page from a server has one already, which the user may be typing in.
import { onServer } from '../hydration/on-server.js';

export type NativeField = HTMLInputElement | HTMLTextAreaElement;
type FieldTag = 'input' | 'textarea';

/** Filled in by `knockon/ssr`: makes an object that acts as a field, and that a template renders as one. */
export const standIns: { create?(host: Element, tag: FieldTag): NativeField } = {};

/** A new native field for `host`, or on a server a stand-in. The one that `host` renders has the id `control`. */
export function createField<Tag extends FieldTag>(host: Element, tag: Tag): HTMLElementTagNameMap[Tag] {
  if (!onServer(host)) return host.ownerDocument.createElement(tag);
  if (!standIns.create) throw new Error(`<${host.localName}> cannot render on a server; import knockon/ssr.`);
  return standIns.create(host, tag) as HTMLElementTagNameMap[Tag];
}

/** Whether the user has changed what a server wrote in the field. A half-typed date has no value to tell it by. */
export function isEdited(field: NativeField): boolean {
  return field.value !== field.defaultValue || field.validity.badInput;
}

/**
 * Returns the field that a server wrote in `root`, to be used in place of `own`. It gets the attributes of `own`, and
 * its text too unless the user has edited it: writing to a field would cost its caret, its undo history and a word
 * that is being composed.
 */
export function adoptField<Field extends NativeField>(
  root: ShadowRoot,
  own: Field,
): { field: Field; edited: boolean } {
  const field = root.getElementById('control') as Field | null;
  if (field?.localName !== own.localName) {
    field?.replaceWith(own);
    return { field: own, edited: false };
  }
  const edited = isEdited(field);
  for (const name of new Set([...field.getAttributeNames(), ...own.getAttributeNames()])) {
    const text = own.getAttribute(name);
    // An untouched field shows its `value` attribute, and a strict policy refuses a `style` attribute.
    if (name === 'value' || name === 'style' || text === field.getAttribute(name)) continue;
    if (text === null) field.removeAttribute(name);
    else field.setAttribute(name, text);
  }
  const isSecret = field.type === 'password';
  if (!edited && (isSecret || field.value !== own.value)) field.value = own.value;
  if (isSecret) field.removeAttribute('value');
  return { field, edited };
}
