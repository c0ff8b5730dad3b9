import { inertDocument, parseTemplate } from '../../bindings/dom/markup.js';
import { domData } from '../../bindings/dom/node-state.js';
import { setDomNodeChildren } from '../../bindings/dom/virtual-elements.js';
import { holderOf, KEPT, templateOf } from '../../bindings/templating/sources.js';
import { Template } from '../../bindings/templating/template.js';
import { inheritable } from './constructor.js';

/** Where an engine reads a template from. Each method reads, or with one more argument writes. */
export interface TemplateSource {
  text(value?: string): string | undefined;
  /** What engines remember about the template. */
  data(key: string, value?: unknown): unknown;
  /** A node whose children are the template. */
  nodes?(container?: Node): Node | undefined;
}

export interface NodeSource extends Required<TemplateSource> {
  domElement: Node;
}

const TEXT = Symbol();
const TEXT_PROPERTIES: Record<string, 'text' | 'value' | undefined> = { SCRIPT: 'text', TEXTAREA: 'value' };

function setNode(this: NodeSource, node: Node): void {
  this.domElement = node;
}

function keptNodes(node: Node): Element | undefined {
  const kept = domData.get<Template | Element>(node, KEPT);
  if (!(kept instanceof Template)) return kept;
  // The holder replaces the prepared template, so that the caller's changes to its nodes are rendered.
  const holder = holderOf(kept);
  domData.set(node, KEPT, holder);
  return holder;
}

const holders = new WeakMap<Template, Element>();

/** The template in a `<script>`, a `<textarea>`, a `<template>` or any other element. */
const domElement = inheritable<NodeSource, [element: Node]>(setNode, {
  text(...written) {
    const element = this.domElement as HTMLTemplateElement & Record<'text' | 'value', string>;
    const property = TEXT_PROPERTIES[element.nodeName];
    if (!written.length) return element[property ?? 'innerHTML'];
    const text = written[0] ?? '';
    domData.set(element, KEPT, undefined);
    if (property) element[property] = text;
    else
      setDomNodeChildren(
        element.nodeName === 'TEMPLATE' ? element.content : element,
        parseTemplate(text).childNodes,
      );
    return undefined;
  },

  data(key, ...written) {
    const name = `templateSource:${key}`;
    return written.length
      ? domData.set(this.domElement, name, written[0])
      : domData.get(this.domElement, name);
  },

  nodes(...written) {
    const node = this.domElement;
    if (written.length) {
      domData.set(node, TEXT, undefined);
      domData.set(node, KEPT, written[0]);
      return undefined;
    }
    const kept = keptNodes(node);
    if (kept) return kept;
    if (!TEXT_PROPERTIES[node.nodeName])
      return node.nodeName === 'TEMPLATE' ? (node as HTMLTemplateElement).content : node;
    const template = templateOf(node);
    if (!holders.has(template)) holders.set(template, holderOf(template));
    return holders.get(template);
  },
});

/** The template that a `template` binding has made of its own content, or of its `nodes`. */
const anonymousTemplate = inheritable<NodeSource, [container: Node]>(
  function (node) {
    setNode.call(this, node);
  },
  {
    text(...written) {
      const node = this.domElement;
      if (!written.length) return domData.get<string>(node, TEXT) ?? keptNodes(node)?.innerHTML;
      const holder = inertDocument().createElement('div');
      holder.append(parseTemplate(written[0] ?? ''));
      this.nodes(holder);
      // An engine's own syntax would not survive being parsed as HTML.
      domData.set(node, TEXT, written[0]);
      return undefined;
    },
  },
  domElement,
);

export const templateSources = { domElement, anonymousTemplate };
