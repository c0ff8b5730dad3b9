// Runs in Node. A sample is `{ tag, attributes, content, properties }`.
import { isDeepStrictEqual } from 'node:util';
import { render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { html, unsafeStatic } from 'lit/static-html.js';
import { renderHtml } from '../../adapters/ssr/index.js';
import './ssr-elements.js';

export { renderHtml };

/** Imports modules that define more tags. */
export async function load(...files) {
  for (const file of files) await import(`../../${file}`);
}

/** Renders `markup` as a template of Lit's own `render()`. */
export function renderWithLit(markup, options) {
  return collectResult(render(html`${unsafeStatic(markup)}`, options));
}

/** A sample comes as JSON, in which the members of a list's value are only copies of its items. */
function withOwnItems(properties) {
  const items = properties?.items ?? properties?.rows;
  if (!Array.isArray(items) || !Array.isArray(properties.value)) return properties;
  const own = (member) => items.find((item) => isDeepStrictEqual(item, member)) ?? member;
  return { ...properties, value: properties.value.map(own) };
}

export function asText({ tag, attributes = '', content = '', properties }) {
  return renderHtml(`<${tag} data-sample ${attributes}>${content}</${tag}>`, {
    lang: 'en',
    properties: (each) => (each.getAttribute('data-sample') === null ? undefined : withOwnItems(properties)),
  });
}

export function asTemplate({ tag, attributes = '', content = '', properties = {} }) {
  const strings = [`<${tag} data-sample ${attributes}`];
  for (const name of Object.keys(properties)) strings.push(`${strings.pop()} .${name}=`, '');
  strings.push(`${strings.pop()}>${content}</${tag}>`);
  const parts = Object.values(withOwnItems(properties)).flatMap((value, index) => [
    unsafeStatic(strings[index]),
    value,
  ]);
  const template = [...parts, unsafeStatic(strings.at(-1))];
  const gaps = Array(template.length + 1).fill('');
  return collectResult(render(html(Object.assign(gaps, { raw: gaps }), ...template)));
}
