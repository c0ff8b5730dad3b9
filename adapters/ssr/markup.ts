// Reads HTML text into the tree that elements on a server see, and changes that text in place.
import { escapeHtml } from '@lit-labs/ssr/lib/util/escape-html.js';
import { html, parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { LightElement, LightText } from './light-dom.js';

export type Attributes = LightElement['attributes'];

interface Span {
  startOffset: number;
  endOffset: number;
}

/** A tag that is written in the text, unlike one that the parser implies. */
export interface WrittenTag {
  tag: LightElement;
  /** False in `<svg>` and `<math>`, where a browser upgrades nothing. */
  isHtml: boolean;
  startTag: Span;
  endTag?: Span;
  /** Its `<template shadowrootmode>`, which is not among its children. */
  shadowRoot?: Span;
}

/**
 * A document drops the rows and cells that are in no table, and a template takes any content. This stands before a
 * fragment, because `parseFragment` takes quadratic time over a long list of tags.
 */
const FRAGMENT_START = '<template>';

function isDocument(text: string): boolean {
  const firstTag = text.replaceAll(/<!--.*?(-->|$)/gs, '').match(/<[!a-z][a-z\d-]*/i)?.[0];
  return /^<(!doctype|html|head|body)$/i.test(firstTag ?? '');
}

function isShadowRoot(node: Tree.ChildNode): boolean {
  return (
    node.nodeName === 'template' &&
    (node as Tree.Element).attrs.some(
      ({ name, value }) => name === 'shadowrootmode' && /^(open|closed)$/i.test(value),
    )
  );
}

/** The nodes of a fragment. A stray `</template>` ends the one that it was parsed in, and puts the rest in the body. */
function fragmentNodes(page: Tree.Document): Tree.ChildNode[] {
  const [head, body] = (page.childNodes[0] as Tree.Element).childNodes.filter((node) => 'tagName' in node);
  return [...(head.childNodes[0] as Tree.Template).content.childNodes, ...body.childNodes];
}

export function startTagText(name: string, attributes: Attributes): string {
  return `<${name}${attributes.map((each) => ` ${each.name}="${escapeHtml(each.value)}"`).join('')}>`;
}

/** A page or a part of one. Whatever is not replaced comes out as it went in. */
export class Markup {
  /** In tree order, without what is inside a `<template>`. */
  readonly tags: WrittenTag[] = [];
  readonly #start: string;
  readonly #text: string;
  readonly #edits = new Map<Span, string>();

  /** The nodes of `text` become the children of `root`. */
  constructor(text: string, root = new LightElement('')) {
    this.#start = isDocument(text) ? '' : FRAGMENT_START;
    this.#text = this.#start + text;
    const page = parse(this.#text, { sourceCodeLocationInfo: true });
    // A page may be nested deeper than calls can be, so the walk keeps a stack of its own.
    const levels = [{ parent: root, nodes: (this.#start ? fragmentNodes(page) : page.childNodes).values() }];
    while (levels.length > 0) {
      const { parent, nodes } = levels[levels.length - 1];
      const { value: node } = nodes.next();
      if (!node) levels.pop();
      else if ('value' in node) parent.append(new LightText(node.value));
      else if ('tagName' in node && !isShadowRoot(node))
        levels.push({ parent: this.#copy(node, parent), nodes: node.childNodes.values() });
    }
  }

  textOf({ startOffset, endOffset }: Span): string {
    return this.#text.slice(startOffset, endOffset);
  }

  /** Spans may not overlap, but one may be replaced again. */
  replace(span: Span, text: string): void {
    this.#edits.set(span, text);
  }

  toString(): string {
    const edits = [...this.#edits].sort(([a], [b]) => a.startOffset - b.startOffset);
    let result = '';
    let position = this.#start.length;
    for (const [{ startOffset, endOffset }, text] of edits) {
      result += this.#text.slice(position, startOffset) + text;
      position = endOffset;
    }
    return result + this.#text.slice(position);
  }

  #copy(node: Tree.Element, parent: LightElement): LightElement {
    const tag = new LightElement(node.tagName, node.attrs);
    parent.append(tag);
    const { startTag, endTag } = node.sourceCodeLocation ?? {};
    if (startTag) {
      const shadowRoot = node.childNodes.find(isShadowRoot)?.sourceCodeLocation ?? undefined;
      this.tags.push({ tag, isHtml: node.namespaceURI === html.NS.HTML, startTag, endTag, shadowRoot });
    }
    return tag;
  }
}
