// Reads a shadow root that has been rendered to text and parsed.
import type { DefaultTreeAdapterTypes as Tree } from 'parse5';
import { collapsed, readNode } from './outer-text.js';

const attributeOf = (element: Tree.Element, name: string): string | undefined =>
  element.attrs.find((attribute) => attribute.name === name)?.value;

/** The elements whose attribute has this value, without those in nested shadow roots. */
export function findAll(parent: Tree.ParentNode, name: string, value: string | undefined): Tree.Element[] {
  return parent.childNodes.flatMap((node) => {
    if (value === undefined || !('tagName' in node)) return [];
    return [...(attributeOf(node, name) === value ? [node] : []), ...findAll(node, name, value)];
  });
}

function read(node: Tree.ChildNode, host: Element): string {
  if (!('tagName' in node)) return 'value' in node ? node.value : '';
  const slot = node.tagName === 'slot' ? (attributeOf(node, 'name') ?? '') : undefined;
  const assigned = [...host.childNodes].filter((child) => ((child as Partial<Element>).slot ?? '') === slot);
  if (assigned.length > 0) return assigned.map((child) => readNode(child, host)).join('');
  return node.childNodes.map((child) => read(child, host)).join('');
}

/** The text of `element`, with the children of `host` in its slots. */
export function shownText(element: Tree.Element, host: Element): string {
  return collapsed(read(element, host));
}
