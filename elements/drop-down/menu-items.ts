import { html, nothing, type TemplateResult } from 'lit';
import { readField } from '../shared/data/field-path.js';
import { follow } from '../shared/data/follow.js';
import { toText } from '../shared/data/to-text.js';

/** The element of an item. One that was made from data knows its entry. */
export type ItemElement = HTMLElement & { entry?: Choice };

/** The `detail` of a `select` event. */
interface Choice {
  value: unknown;
  /** The member of `items`, or the child element. */
  item: unknown;
}

const NO_ITEM = 'hr, template, script, style, [role]:not([role^=menuitem])';

/** The children whose `aria-disabled` follows their `disabled` attribute. */
const marked = /* @__PURE__ */ new WeakSet<Element>();

export function isItem(element: Element): element is ItemElement {
  return !element.matches(NO_ITEM);
}

export function isDisabled(item: Element): boolean {
  return item.matches('[disabled], :disabled, [aria-disabled=true]');
}

/** Gives a slotted child the semantics of a menu item. */
export function adopt(item: HTMLElement): void {
  item.role ??= 'menuitem';
  item.tabIndex = -1;
  if (item.hasAttribute('disabled')) {
    marked.add(item);
    item.ariaDisabled = 'true';
  } else if (marked.delete(item)) item.ariaDisabled = null;
}

export function selectionOf(item: ItemElement): Choice {
  if (item.entry) return item.entry;
  // A `value` that is built in, as an `<li>`'s is, says nothing of what the author meant.
  const value: unknown = Object.hasOwn(item, 'value')
    ? Reflect.get(item, 'value')
    : (item.getAttribute('value') ?? item.dataset.value ?? item.textContent?.trim());
  return { value, item };
}

export function renderItem(given: unknown, labelField: string, valueField: string): TemplateResult {
  const item = follow(given);
  if (item === '-' || readField(item, 'separator') || readField(item, 'type') === 'separator')
    return html`<hr part="separator" />`;
  const value = readField(item, valueField);
  return html`<div
    part="item"
    role="menuitem"
    tabindex="-1"
    aria-disabled=${readField(item, 'disabled') ? 'true' : nothing}
    .entry=${{ value: value === undefined ? item : value, item }}
  >
    ${toText(readField(item, labelField) ?? value ?? item)}
  </div>`;
}
