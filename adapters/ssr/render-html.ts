import { escapeHtml } from '@lit-labs/ssr/lib/util/escape-html.js';
import { parse, type DefaultTreeAdapterTypes as Tree, type Token } from 'parse5';
import { LightElement, LightText } from './light-dom.js';
import { isRenderable, renderTag, type RenderedTag } from './render-tag.js';

export interface RenderHtmlOptions {
  /** Goes on each `<style>`, for a policy such as `style-src 'nonce-…'`. */
  nonce?: string;
  /** The language where the markup has no `lang`. */
  lang?: string;
  /** Gives a tag what attributes cannot hold, such as rows or observables. */
  properties?(tag: Pick<Element, 'localName' | 'id' | 'getAttribute'>): object | undefined;
}

interface Found {
  tag: LightElement;
  startTag: Token.Location;
}

/** Copies the children of `from` to `parent`, and notes those that can be rendered. */
function copyChildren(from: Tree.ParentNode, parent: LightElement, found: Found[]): void {
  for (const node of from.childNodes) {
    if ('value' in node) parent.append(new LightText(node.value));
    if (!('tagName' in node)) continue;
    const tag = new LightElement(node.tagName, node.attrs);
    const startTag = node.sourceCodeLocation?.startTag;
    parent.append(tag);
    if (startTag && isRenderable(node.tagName)) found.push({ tag, startTag });
    copyChildren(node, tag, found);
  }
}

function markupOf(name: string, { attributes, shadow, shadowOptions }: RenderedTag): string {
  const written = attributes.map((each) => ` ${each.name}="${escapeHtml(each.value)}"`).join('');
  if (shadow === undefined) return `<${name}${written}>`;
  const focus = shadowOptions.delegatesFocus ? ' shadowrootdelegatesfocus' : '';
  return `<${name}${written}><template shadowrootmode="${shadowOptions.mode}"${focus}>${shadow}</template>`;
}

/** Gives each defined tag in a page, or in a part of one, its shadow root. The rest of the text stays as it is. */
export async function renderHtml(html: string, options: RenderHtmlOptions = {}): Promise<string> {
  const { nonce, lang } = options;
  const found: Found[] = [];
  const page = new LightElement('', lang ? [{ name: 'lang', value: lang }] : []);
  copyChildren(parse(html, { sourceCodeLocationInfo: true }), page, found);
  found.sort((a, b) => a.startTag.startOffset - b.startTag.startOffset);

  let result = '';
  let position = 0;
  for (const { tag, startTag } of found) {
    const rendered = renderTag(tag, { nonce, properties: options.properties?.(tag) });
    result += html.slice(position, startTag.startOffset) + markupOf(tag.localName, rendered);
    position = startTag.endOffset;
  }
  return result + html.slice(position);
}
