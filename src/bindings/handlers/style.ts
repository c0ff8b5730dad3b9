import { unwrap } from '../../signals/checks.js';
import type { BindingHandler } from '../core/handler.js';
import { hooks } from '../core/hooks.js';
import { camelCase } from '../dom/camel-case.js';

function takesNumber(style: CSSStyleDeclaration, name: string, number: string): boolean {
  const property = name.replace(/[A-Z]/g, '-$&').toLowerCase();
  if (typeof globalThis.CSS?.supports === 'function') return CSS.supports(property, number);
  // jsdom has no `CSS`, but it drops a value that it does not accept.
  style.removeProperty(property);
  Reflect.set(style, camelCase(name), number);
  return !!Reflect.get(style, camelCase(name));
}

function setStyle(element: HTMLElement, name: string, given: unknown): void {
  const { style } = element;
  const value = given == null || given === false ? '' : String(given);
  if (name.startsWith('--')) {
    style.setProperty(name, value);
    return;
  }
  const properties = style as unknown as Record<string, string>;
  // A bare number is in pixels, unless the property takes one as it is.
  const needsUnit = value.trim() && !isNaN(Number(value)) && !takesNumber(style, name, value);
  const text = needsUnit ? `${value}px` : value;
  // jQuery has rules of its own for numbers and functions.
  const isRaw = typeof given === 'number' || typeof given === 'function';
  if (hooks.setStyleWithJQuery?.(element, name, isRaw ? given : text)) return;
  properties[camelCase(name)] = text;
}

/** Styles are set through the CSS object model, which a strict `style-src` allows. */
export const style: BindingHandler = {
  update(element, valueAccessor) {
    const styles = unwrap(valueAccessor());
    if (!styles || typeof styles !== 'object') return;
    for (const [name, value] of Object.entries(styles)) setStyle(element, name, unwrap(value));
  },
};
