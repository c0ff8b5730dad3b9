// Renders a template in two passes. Lit's renderer would write each element before it has come to the element's children,
// and knows nothing of the native tags around it. So it writes the template alone, and the elements are drawn afterwards.
import { LitElementRenderer } from '@lit-labs/ssr';
import { collectResultSync, type ThunkedRenderResult } from '@lit-labs/ssr/lib/render-result.js';
import { renderValue } from '@lit-labs/ssr/lib/render-value.js';
import { isHydratable } from '@lit-labs/ssr/lib/server-template.js';
import { isTemplateResult } from 'lit/directive-helpers.js';
import { requireObservable } from '../../src/element/directives/model.js';
import { peek } from '../../src/signals/checks.js';
import { LightElement } from './light-dom.js';
import { Markup, startTagText } from './markup.js';
import type { PageInfo } from './page-info.js';
import { FIELD_MARK, type FieldBinding, type Prepared } from './prepare.js';
import { draw, templateText } from './render-tag.js';
import { showValue, writeAttribute } from './show-value.js';

/** Stands in a shadow root between the passes, with the index of its renderer. */
const WAITING = /<!--waiting (\d+)-->/;

type FirstPassInfo = PageInfo & { waiting: Waiting[] };

/** Takes an element's attributes and properties in the first pass, and draws it only in the second. */
class Waiting extends LitElementRenderer {
  /** The values of its marks, which the element is not to see. */
  readonly marks: string[] = [];
  #isDue = false;

  /** Lets the next calls do their usual work. */
  resume(): this {
    this.#isDue = true;
    return this;
  }

  override setAttribute(name: string, value: string): void {
    if (name.startsWith(FIELD_MARK)) this.marks.push(value);
    else super.setAttribute(name, value);
  }

  override connectedCallback(): void {
    if (this.#isDue) super.connectedCallback();
  }

  override renderAttributes(): ThunkedRenderResult {
    return [];
  }

  override renderShadow(info: PageInfo): ThunkedRenderResult | undefined {
    if (this.#isDue) return super.renderShadow(info);
    return [`<!--waiting ${(info as FirstPassInfo).waiting.push(this) - 1}-->`];
  }
}

function firstPass({ value, digests }: Prepared, info: FirstPassInfo): string {
  const text = collectResultSync(renderValue(value, info, !isTemplateResult(value) || isHydratable(value)));
  if (digests.size === 0) return text;
  return text.replaceAll(/(?<=<!--lit-part )[\w+/=]+/g, (digest) => digests.get(digest) ?? digest);
}

/** Gives an element what `model()` would. */
function bindElement(renderer: Waiting, fields: FieldBinding[]): void {
  const element = renderer.element as { modelProperty?: string };
  for (const field of renderer.marks.map((mark): FieldBinding | undefined => fields[Number(mark)])) {
    if (!field || !('source' in field)) continue;
    requireObservable(field.source, renderer.tagName);
    const value = 'signals' in element ? field.source : peek(field.source);
    renderer.setProperty(field.name ?? element.modelProperty ?? 'value', value);
  }
}

/** Takes the marks off the tag at `index`, and makes it show the values that they stand for. */
function bindField(markup: Markup, index: number, fields: FieldBinding[]): void {
  const written = markup.tags[index];
  for (const { name, value } of written.tag.attributes.filter((each) => each.name.startsWith(FIELD_MARK))) {
    writeAttribute(markup, written, name, null);
    const field = fields[Number(value)] as FieldBinding | undefined;
    if (!field) continue;
    if ('source' in field) requireObservable(field.source, written.tag.localName);
    showValue(markup, index, 'source' in field ? peek(field.source) : field.value);
  }
}

/** The HTML of what `prepare` gave. Its tags become the children of `root`, through which they see their ancestors. */
export function renderContent(prepared: Prepared, info: PageInfo, root = new LightElement('')): string {
  const waiting: Waiting[] = [];
  const elementRenderers = info.elementRenderers.map((each) =>
    each === LitElementRenderer ? Waiting : each,
  );
  const text = firstPass(prepared, { ...info, elementRenderers, waiting });
  if (waiting.length === 0 && prepared.fields.length === 0) return text;

  const markup = new Markup(text, root);
  const found = markup.tags.flatMap((written, index) => {
    const { tag, startTag, shadowRoot } = written;
    const renderer =
      shadowRoot && (waiting[Number(WAITING.exec(markup.textOf(shadowRoot))?.[1])] as Waiting | undefined);
    bindField(markup, index, prepared.fields);
    if (!renderer) return [];
    bindElement(renderer, prepared.fields);
    // Lit has written these by itself: `defer-hydration`, and what stands for a property such as `.className`.
    const fromLit = tag.attributes;
    tag.attributes = [...renderer.element.attributes, ...fromLit];
    return [{ tag, startTag, shadowRoot, renderer, fromLit }];
  });

  const drawn = new Set(found.map(({ renderer }) => renderer));
  const misplaced = waiting.find((renderer) => !drawn.has(renderer));
  if (misplaced)
    throw new Error(
      `<${misplaced.tagName}> stands where HTML has no custom elements, such as in <svg> or <select>.`,
    );

  for (const { tag, startTag, shadowRoot, renderer, fromLit } of found) {
    const rendered = draw(renderer.resume(), { tag }, info);
    const added = fromLit.filter(({ name }) => !renderer.element.hasAttribute(name));
    markup.replace(startTag, startTagText(tag.localName, [...rendered.attributes, ...added]));
    markup.replace(shadowRoot, templateText(rendered));
  }
  return markup.toString();
}
