// Runs in Node.
import { render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { html, unsafeStatic } from 'lit/static-html.js';
import { renderHtml } from '../../adapters/ssr/index.js';
import { components } from '../../src/entries/index.js';
import { define } from './served-components.js';

define(components);

/** `properties` has those of each tag, by its id. */
export function asText(markup, properties = {}) {
  return renderHtml(markup, { properties: (tag) => properties[tag.id] });
}

export async function asTemplate(markup) {
  await Promise.all(['x-lazy', 'x-lazier'].map((name) => components.get(name)));
  return collectResult(render(html`${unsafeStatic(markup)}`));
}
