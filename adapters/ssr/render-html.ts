import { LitElement, type TemplateResult } from 'lit';
import { isTemplateResult } from 'lit/directive-helpers.js';
import { onServer } from '../../src/element/hydration/on-server.js';
import { detached } from '../../src/signals/context.js';
import { describe } from '../../src/signals/describe.js';
import { scope } from '../../src/signals/scope.js';
import { asOnePage } from './components/page.js';
import { LightElement } from './light-dom.js';
import { Markup, startTagText, type Attributes } from './markup.js';
import { pageInfo } from './page-info.js';
import { prepare } from './prepare.js';
import { renderContent } from './render-content.js';
import { isRenderable, renderTag, templateText } from './render-tag.js';

export interface RenderHtmlOptions {
  /** Goes on each `<style>`, for a policy such as `style-src 'nonce-…'`. */
  nonce?: string;
  /** The language where the markup has no `lang`. */
  lang?: string;
  /** Gives a tag in HTML text what attributes cannot hold, such as rows or observables. */
  properties?(tag: Pick<Element, 'localName' | 'id' | 'getAttribute'>): object | undefined;
}

function refuse(expected: string, given: unknown): never {
  throw new TypeError(`renderHtml: expected ${expected}, got ${describe(given)}.`);
}

function checkArguments(html: unknown, options: RenderHtmlOptions): void {
  if (!onServer(LitElement.prototype))
    throw new Error(
      'renderHtml: this is for a server, and cannot run where there is a DOM, as in a browser or jsdom.',
    );
  if (typeof html !== 'string' && !isTemplateResult(html)) refuse('HTML text or a Lit template', html);
  if (typeof options !== 'object' || !options) refuse('an object of options', options);
  for (const [name, type] of [
    ['nonce', 'string'],
    ['lang', 'string'],
    ['properties', 'function'],
  ] as const) {
    if (options[name] != null && typeof options[name] !== type)
      refuse(`${name} to be a ${type}`, options[name]);
  }
  if (options.properties && typeof html !== 'string')
    throw new TypeError(
      'renderHtml: the properties option is for HTML text; a Lit template binds them itself.',
    );
}

function propertiesOf(tag: LightElement, options: RenderHtmlOptions): object | undefined {
  const properties: unknown = options.properties?.(tag);
  // This lets the function be written as `tag.id === 'orders' && { rows }`.
  if (!properties) return undefined;
  if (typeof properties !== 'object' || properties instanceof Promise || Array.isArray(properties))
    refuse(`properties() to return an object for <${tag.localName}>`, properties);
  return properties;
}

function areSame(a: Attributes, b: Attributes): boolean {
  return (
    a.length === b.length &&
    a.every(({ name, value }, index) => name === b[index].name && value === b[index].value)
  );
}

function expandText(text: string, page: LightElement, options: RenderHtmlOptions): string {
  const markup = new Markup(text, page);
  for (const { tag, isHtml, startTag, shadowRoot } of markup.tags) {
    if (!isHtml || shadowRoot || !isRenderable(tag.localName)) continue;
    const given = tag.attributes;
    const takesContent = tag.childNodes.every(
      (node) => !(node instanceof LightElement || node.textContent.trim()),
    );
    const rendered = renderTag(tag, {
      nonce: options.nonce,
      properties: propertiesOf(tag, options),
      takesContent,
    });
    const { attributes, content } = rendered;
    const start = areSame(given, attributes)
      ? markup.textOf(startTag)
      : startTagText(tag.localName, attributes);
    markup.replace(startTag, start + templateText(rendered) + content);
  }
  return markup.toString();
}

function expandTemplate(template: TemplateResult, page: LightElement, { nonce }: RenderHtmlOptions): string {
  let text = '';
  // The scope ends the elements that a failure leaves unfinished.
  scope(() => {
    text = renderContent(prepare(template), pageInfo(nonce), page);
  }).dispose();
  return text;
}

/**
 * Gives each defined tag in a page, or in a part of one, its shadow root. The rest of the text stays as it is. All of
 * the work is done before this returns, so no other request can run in between, unless a component has to be loaded first.
 */
export async function renderHtml(
  html: string | TemplateResult,
  options: RenderHtmlOptions = {},
): Promise<string> {
  checkArguments(html, options);
  return asOnePage(() => {
    const page = new LightElement('', options.lang ? [{ name: 'lang', value: options.lang }] : []);
    return detached(() =>
      typeof html === 'string' ? expandText(html, page, options) : expandTemplate(html, page, options),
    );
  });
}
