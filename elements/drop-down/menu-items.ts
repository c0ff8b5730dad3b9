import { html, nothing, type TemplateResult } from 'lit';
import { matches } from '../../src/element/built-in.js';
import { follow } from '../../src/signals/foreign.js';
import { readField } from '../shared/data/field-path.js';
import { toText } from '../shared/data/to-text.js';
import { isAnyDialog, textOutsideDialogs } from '../shared/overlay/inner-dialog.js';

/** The element of a menu item. One that was rendered from `items` carries its data in `entry`. */
export type ItemElement = HTMLElement & { entry?: Choice };

/** The `detail` of a `select` event. */
interface Choice {
  value: unknown;
  /** The member of `items`, or the child element. */
  item: unknown;
}

const NOT_AN_ITEM = 'hr, template, script, style, [role]:not([role^=menuitem])';

/** The children whose `aria-disabled` follows their `disabled` attribute. */
const ariaDisabledByMenu = /* @__PURE__ */ new WeakSet<Element>();

export function isItem(element: Element): element is ItemElement {
  return !matches(element, NOT_AN_ITEM) && !isAnyDialog(element);
}

export function labelOf(item: Element): string {
  return textOutsideDialogs(item).trim();
}

export function isDisabled(item: Element): boolean {
  return item.matches('[disabled], :disabled, [aria-disabled=true]');
}

/** A button with no type would submit the form around the menu, unless it is there to send a command. */
export function keepFromSubmitting(event: Event, element: Element): void {
  if (element.matches('form button:not([type], [commandfor])')) event.preventDefault();
}

/** Gives a slotted child the semantics of a menu item. */
export function adopt(item: HTMLElement): void {
  item.role ??= 'menuitem';
  item.tabIndex = -1;
  if (item.hasAttribute('disabled')) {
    ariaDisabledByMenu.add(item);
    item.ariaDisabled = 'true';
  } else if (ariaDisabledByMenu.delete(item)) {
    item.ariaDisabled = null;
  }
}

export function selectionOf(item: ItemElement): Choice {
  if (item.entry) return item.entry;
  // Only a `value` that the author assigned counts. A built-in one, such as that of an `<li>`, means something
  // else.
  const value: unknown = Object.hasOwn(item, 'value')
    ? Reflect.get(item, 'value')
    : (item.getAttribute('value') ?? item.dataset.value ?? labelOf(item));
  return { value, item };
}

export function renderItem(given: unknown, labelField: string, valueField: string): TemplateResult {
  const item = follow(given);
  if (item === '-' || readField(item, 'separator') || readField(item, 'type') === 'separator') {
    return html`<hr part="separator" />`;
  }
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
