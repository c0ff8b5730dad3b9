import type { ThunkedRenderResult } from '@lit-labs/ssr/lib/render-result.js';
import { escapeHtml } from '@lit-labs/ssr/lib/util/escape-html.js';
import type { CSSResult, LitElement } from 'lit';
import { SERVER_STATES } from '../../src/element/hydration/server-root.js';

const textByClass = new WeakMap<object, string>();

/** HTML cannot spell a custom state, so each selector for one also matches an attribute that lists them. */
function forHtml(css: string): string {
  return css
    .replaceAll(/:state\(\s*([\w-]+)\s*\)/g, `:is($&,[${SERVER_STATES}~="$1"])`)
    .replaceAll(/<(?=\/style)/gi, '\\3c ');
}

function startTag(nonce: string | undefined, attributes = ''): string {
  return `<style${nonce ? ` nonce="${escapeHtml(nonce)}"` : ''}${attributes}>`;
}

function tagWith(text: string, nonce: string | undefined, attributes?: string): string {
  return text && `${startTag(nonce, attributes)}${text}</style>`;
}

/** Puts the nonce in a shadow root as Lit's renderer gives it. */
export function withNonce(shadow: ThunkedRenderResult, nonce?: string): ThunkedRenderResult {
  return shadow[0] === '<style>' ? [startTag(nonce), ...shadow.slice(1)] : shadow;
}

/** The `<style>` for the shadow root of an element of this class. */
export function styleTag(Class: typeof LitElement, nonce?: string): string {
  if (!textByClass.has(Class)) {
    const texts = Class.elementStyles.map((style) => (style as CSSResult).cssText ?? '');
    textByClass.set(Class, forHtml(texts.join('\n')));
  }
  return tagWith(textByClass.get(Class) as string, nonce);
}

/** The `<style>` for what one element needs until it hydrates. */
export function ownStyleTag(css = '', nonce?: string): string {
  return tagWith(forHtml(css), nonce, ' data-until-hydrated');
}
