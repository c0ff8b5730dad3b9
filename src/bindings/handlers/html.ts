import { unwrap } from '../../signals/checks.js';
import { options } from '../../signals/options.js';
import { CONTROLS_DESCENDANTS, type BindingHandler } from '../core/handler.js';
import { hooks } from '../core/hooks.js';
import { upgradedFor } from '../dom/custom-elements.js';
import { markInserted } from '../dom/inserted.js';
import { emptyNode, parentFor } from '../dom/virtual-elements.js';

declare module '../../signals/options.js' {
  interface Options {
    /** Cleans each string that the `html` binding is about to insert. It may return `TrustedHTML`. */
    sanitizeHtml?: ((html: string, element: Element) => unknown) | null;
  }
}

function isTrusted(value: unknown): boolean {
  return !!(globalThis as { trustedTypes?: { isHTML(value: unknown): boolean } }).trustedTypes?.isHTML(value);
}

/** Replaces the content of `element` with markup. That is data, so it does not pass our Trusted Types policy. */
export function setHtml(element: Element, value: unknown): void {
  let markup = unwrap(value);
  if (markup != null && !isTrusted(markup) && options.sanitizeHtml) {
    markup = options.sanitizeHtml(String(markup), element);
  }
  emptyNode(element);
  if (markup == null || markup === '') return;
  // A `<template>` parses rows and cells that most elements would drop. SVG and MathML are parsed in place, to get
  // their namespace.
  if (element.namespaceURI !== 'http://www.w3.org/1999/xhtml') {
    element.innerHTML = markup as string;
    return;
  }
  const parent = parentFor(element) as Element;
  if (!isTrusted(markup) && hooks.setHtmlWithJQuery?.(parent, String(markup))) return;
  const parser = document.createElement('template');
  const parse = hooks.replaced?.parseHtmlFragment;
  if (parse) parser.content.append(...Array.from(parse(markup as string, element.ownerDocument)));
  else parser.innerHTML = markup as string;
  parent.append(upgradedFor(element, parser.content));
}

/** As `setHtml`, and nothing in the markup starts as a component or serves as a template. */
export function showHtml(element: Element, value: unknown): void {
  (hooks.replaced?.setHtml ?? setHtml)(element, value);
  markInserted(parentFor(element) as Element);
}

export const html: BindingHandler = {
  init: () => CONTROLS_DESCENDANTS,
  update: (element, valueAccessor) => showHtml(element, valueAccessor()),
};
