// Reads `<option>` children. On a server they are only markup, so their attributes stand in for their properties.
import { onServer } from '../../../src/element/hydration/on-server.js';
import type { Option } from './option-model.js';

const NOT_DISPLAYED = /(^|;)\s*display\s*:\s*none\b/i;

function isHidden(element: HTMLElement | null): boolean {
  if (!element) return false;
  if (element.hasAttribute('hidden')) return true;
  return onServer(element)
    ? NOT_DISPLAYED.test(element.getAttribute('style') ?? '')
    : element.style.display === 'none';
}

/** HTML collapses only ASCII white space in an option's text, so `trim()` would take too much. */
function textOf(element: HTMLOptionElement): string {
  return onServer(element)
    ? element.textContent.replace(/[\t\n\f\r ]+/g, ' ').replace(/^ | $/g, '')
    : element.text;
}

export function valueOf(element: HTMLOptionElement): unknown {
  // Vue keeps an option's bound value, of any type, in `_value`.
  if ('_value' in element) return element._value;
  return onServer(element) ? (element.getAttribute('value') ?? textOf(element)) : element.value;
}

export function isSelected(element: HTMLOptionElement): boolean {
  return onServer(element) ? element.hasAttribute('selected') : element.selected;
}

export function optionOfElement(element: HTMLOptionElement): Option {
  const group = element.closest('optgroup');
  return {
    value: valueOf(element),
    label: element.getAttribute('label') || textOf(element),
    group: group?.getAttribute('label') ?? '',
    disabled: element.hasAttribute('disabled') || !!group?.hasAttribute('disabled'),
    hidden: isHidden(element) || isHidden(group),
    origin: element,
  };
}
