// A container is an element, or the comment that opens a `<!-- ko -->` … `<!-- /ko -->` block.
import { discardNode } from './disposal.js';

const START = /^\s*ko(?:\s+([\s\S]+))?\s*$/;
const END = /^\s*\/ko\s*$/;

/** Where an opening comment remembers its closing one, which may be thousands of rows away. */
const CLOSING_COMMENT = /* @__PURE__ */ Symbol();

type OpeningComment = Node & { [CLOSING_COMMENT]?: ChildNode };

/** Where an element keeps its content while something else is shown in it. */
const CONTENT = /* @__PURE__ */ Symbol();

type Redirected = Node & { [CONTENT]?: Node };

/** Makes the bindings of `element` work on the children of `parent`, or with none on its own again. */
export function redirectContent(element: Redirected, parent: Node | undefined): void {
  element[CONTENT] = parent;
}

export function isBlockStart(node: Node): boolean {
  return node.nodeType === Node.COMMENT_NODE && START.test((node as Comment).data);
}

export function isBlockEnd(node: Node): boolean {
  return node.nodeType === Node.COMMENT_NODE && END.test((node as Comment).data);
}

/** The bindings in an opening comment. */
export function blockBindings(node: Node): string | undefined {
  return START.exec((node as Comment).data)?.[1];
}

function findEnd(start: Node): ChildNode | undefined {
  let depth = 1;
  for (let node = start.nextSibling; node; node = node.nextSibling) {
    if (isBlockStart(node)) depth++;
    else if (isBlockEnd(node)) depth--;
    if (depth === 0) return node;
  }
  return undefined;
}

/** The comment that closes `container`; null if that is not a block. */
export function endOf(container: OpeningComment): ChildNode | null {
  if (container.nodeType !== Node.COMMENT_NODE) return null;
  const known = container[CLOSING_COMMENT];
  if (known && known.parentNode === container.parentNode) return known;
  if (!isBlockStart(container)) return null;
  const end = findEnd(container);
  if (!end) throw new Error(`Cannot find closing comment tag to match: ${(container as Comment).data}`);
  container[CLOSING_COMMENT] = end;
  return end;
}

/** The DOM parent of the children of `container`: the element itself, or the parent of a block's comments. */
export function parentFor(container: Redirected): Node {
  return endOf(container) ? (container.parentNode as Node) : (container[CONTENT] ?? container);
}

export function childNodes(container: Node): ChildNode[] {
  const end = endOf(container);
  const nodes: ChildNode[] = [];
  let node = end ? container.nextSibling : parentFor(container).firstChild;
  for (; node && node !== end; node = node.nextSibling) nodes.push(node);
  return nodes;
}

export function firstChild(container: Node): ChildNode | null {
  const end = endOf(container);
  if (end) return container.nextSibling === end ? null : container.nextSibling;
  const first = parentFor(container).firstChild;
  return first && isBlockEnd(first) ? null : first;
}

/** The next node in the same container; a block counts as one node. */
export function nextSibling(node: Node): ChildNode | null {
  const next = (endOf(node) ?? node).nextSibling;
  return next && isBlockEnd(next) ? null : next;
}

export function emptyNode(container: Node): void {
  childNodes(container).forEach(discardNode);
}

export function append(container: Node, node: Node): void {
  parentFor(container).insertBefore(node, endOf(container));
}

export function prepend(container: Node, node: Node): void {
  const parent = parentFor(container);
  parent.insertBefore(node, endOf(container) ? container.nextSibling : parent.firstChild);
}

export function insertAfter(container: Node, node: Node, after?: Node | null): void {
  if (after) parentFor(container).insertBefore(node, after.nextSibling);
  else prepend(container, node);
}

export function setDomNodeChildren(container: Node, nodes?: ArrayLike<Node> | null): void {
  const list = Array.from(nodes ?? []);
  emptyNode(container);
  for (const node of list) append(container, node);
}

/** The first child of `parent` that opens or closes a block whose other end is not in `parent`. */
function firstUnmatchedComment(parent: Node): ChildNode | undefined {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (isBlockEnd(node)) return node;
    if (!isBlockStart(node)) continue;
    const end = findEnd(node);
    if (!end) return node;
    node = end;
  }
  return undefined;
}

/** Where `</li>` is left out, the parser puts the comments that follow inside the item. This takes them out. */
export function hoistListComments(container: Node): void {
  const list = container as Element;
  if (list.localName !== 'ul' && list.localName !== 'ol') return;
  for (let item = list.firstElementChild; item; item = item.nextElementSibling) {
    const unmatched = firstUnmatchedComment(item);
    if (!unmatched) continue;
    const rest: Node[] = [];
    for (let node: Node | null = unmatched; node; node = node.nextSibling) rest.push(node);
    item.after(...rest);
  }
}
