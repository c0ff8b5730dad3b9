// Turbo and htmx cache a page by copying it, and a copy of a component has its output for children. These marks
// survive both `cloneNode` and `innerHTML`, and say which nodes of the copy are the children.
import { isBlockStart } from '../../../bindings/dom/virtual-elements.js';
import { copyAsWritten, RENDERED } from '../../../bindings/templating/authored.js';
import { isContent, slotNameOf, STAND_IN } from './child-list.js';

/** On a slot that shows children, and on the `<template>` that holds copies of the others. */
export const CHILDREN_OF = 'data-knockon-children';

/** A cached copy can outlive the page that made it, so a count alone could give the same id twice. */
const session = /* @__PURE__ */ Math.random().toString(36).slice(2, 6);
let count = 0;

/** What ties the marks of one component together, as another's may be among them. */
export function createId(): string {
  count++;
  return session + count.toString(36);
}

/** A `<template>` with copies of the children that are out of the document; nothing if they are all blank. */
export function createStash(host: Element, id: string, hidden: Node[]): Element | undefined {
  if (!hidden.some((node) => isContent(node) || isBlockStart(node))) return undefined;
  const stash = host.ownerDocument.createElement('template');
  stash.setAttribute(CHILDREN_OF, id);
  for (const node of hidden) stash.content.append(copyAsWritten(node));
  return stash;
}

/** The children of the component that `copy` was copied from, in their order. Nothing if it is no such copy. */
export function childrenOfOriginal(copy: Element): Node[] | undefined {
  const id = copy.getAttribute(RENDERED);
  if (id === null) return undefined;
  copy.removeAttribute(RENDERED);
  const nodes = [...copy.querySelectorAll(`[${CHILDREN_OF}]`)]
    .filter((parent) => parent.getAttribute(CHILDREN_OF) === id)
    .flatMap((parent) => [...((parent as Partial<HTMLTemplateElement>).content ?? parent).childNodes]);
  const isStandIn = (node: Node): boolean =>
    node.nodeType === Node.COMMENT_NODE && (node as Comment).data.startsWith(STAND_IN);
  if (!nodes.some(isStandIn)) return nodes;
  const named = nodes.filter(slotNameOf);
  const inOrder = nodes.flatMap((node) => {
    if (!isStandIn(node)) return slotNameOf(node) ? [] : [node];
    const index = named.findIndex(
      (each) => STAND_IN + encodeURIComponent(slotNameOf(each)) === node.nodeValue,
    );
    return index < 0 ? [] : named.splice(index, 1);
  });
  return [...inOrder, ...named];
}
