import { cleanNode, discardNode } from '../../bindings/dom/disposal.js';
import { unwrap } from '../../signals/checks.js';
import { arrayMap, makeArray } from './arrays.js';

/** The nodes of some markup, which may be rows or cells. It may be data, so it passes no Trusted Types policy. */
export function parseHtmlFragment(html: string, owner?: Document | null): ChildNode[] {
  const template = document.createElement('template');
  template.innerHTML = unwrap(html) ?? '';
  return [...(owner ?? document).adoptNode(template.content).childNodes];
}

export function cloneNodes<T extends Node>(nodes: ArrayLike<T>, clean?: boolean): T[] {
  return arrayMap(nodes, (node) => (clean ? cleanNode(node.cloneNode(true)) : node.cloneNode(true)) as T);
}

/** Puts `replacements` where the first of `old` is, and cleans and removes all of `old`. */
export function replaceDomNodes(old: Node | ArrayLike<Node>, replacements: ArrayLike<Node>): void {
  const nodes = 'nodeType' in old ? [old] : makeArray(old);
  (nodes[0] as ChildNode | undefined)?.before(...makeArray(replacements));
  nodes.forEach(discardNode);
}

/** Cleans the nodes and moves them into a new `<div>`. */
export function moveCleanedNodesToContainerElement(nodes: ArrayLike<Node>): HTMLElement {
  const container = document.createElement('div');
  container.append(...arrayMap(nodes, cleanNode));
  return container;
}
