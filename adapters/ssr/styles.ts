import { escapeHtml } from '@lit-labs/ssr/lib/util/escape-html.js';
import type { CSSResult, LitElement } from 'lit';
import { SERVER_STATES } from '../../src/element/hydration/server-root.js';

const textByClass = new WeakMap<object, string>();

/** HTML cannot spell a custom state, so each selector for one also matches an attribute that lists them. */
function textOf(Class: typeof LitElement): string {
  if (!textByClass.has(Class)) {
    const text = Class.elementStyles
      .map((style) => (style as CSSResult).cssText ?? '')
      .join('\n')
      .replaceAll(/:state\(\s*([\w-]+)\s*\)/g, `:is($&,[${SERVER_STATES}~="$1"])`)
      .replaceAll(/<(?=\/style)/gi, '\\3c ');
    textByClass.set(Class, text);
  }
  return textByClass.get(Class) as string;
}

/** The `<style>` for the shadow root of an element of this class. */
export function styleTag(Class: typeof LitElement, nonce?: string): string {
  const text = textOf(Class);
  return text && `<style${nonce ? ` nonce="${escapeHtml(nonce)}"` : ''}>${text}</style>`;
}
