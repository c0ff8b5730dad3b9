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

/** What the sanitizer gave a replaced `setHtml` that is running, and which is not to be cleaned a second time. */
let handedOn: unknown;

function sanitize(element: Element, value: unknown): unknown {
  const markup = unwrap(value);
  if (markup == null || markup === handedOn || isTrusted(markup) || !options.sanitizeHtml) return markup;
  return options.sanitizeHtml(String(markup), element);
}

/** Replaces the content of `element` with markup. That is data, so it does not pass our Trusted Types policy. */
export function setHtml(element: Element, value: unknown): void {
  const markup = sanitize(element, value);
  emptyNode(element);
  if (markup == null || markup === '') return;
  // A `<template>` parses rows and cells that most elements would drop. SVG and MathML are parsed in place, to get
  // their namespace.
  if (element.namespaceURI !== 'http://www.w3.org/1999/xhtml') {
    element.innerHTML = markup as string;
    return;
  }
  const parent = parentFor(element) as Element;
  // jQuery before 3.5 rewrites markup as it inserts it, which can make an element of what a sanitizer took for text.
  const isVetted = isTrusted(markup) || !!options.sanitizeHtml;
  if (!isVetted && hooks.setHtmlWithJQuery?.(parent, String(markup))) return;
  const parser = document.createElement('template');
  const parse = hooks.replaced?.parseHtmlFragment;
  if (parse) parser.content.append(...Array.from(parse(markup as string, element.ownerDocument)));
  else parser.innerHTML = markup as string;
  parent.append(upgradedFor(element, parser.content));
}

/** As `setHtml`, and nothing in the markup starts as a component or serves as a template. */
export function showHtml(element: Element, value: unknown): void {
  const replacement = hooks.replaced?.setHtml;
  try {
    if (replacement && options.sanitizeHtml) {
      // The replacement need not call `setHtml`, so it gets only markup that is clean.
      handedOn = sanitize(element, value);
      replacement(element, handedOn);
    } else (replacement ?? setHtml)(element, value);
  } finally {
    handedOn = undefined;
    markInserted(parentFor(element) as Element);
  }
}

export const html: BindingHandler = {
  init: () => CONTROLS_DESCENDANTS,
  update: (element, valueAccessor) => showHtml(element, valueAccessor()),
};
