// Without a shadow root, the page's children cannot stay in the component's element. Yet Lit, Vue, Angular and
// Knockout find their nodes by walking from sibling to sibling, so the children are kept as one run of siblings, in a
// parent called their home. A child that a named slot shows elsewhere leaves a comment there, its stand-in, and what
// happens to the stand-in happens to the child.
import { ROW } from '../../../bindings/core/context-keys.js';
import { cleanNode } from '../../../bindings/dom/disposal.js';
import { ownByNode, peekState, stateOf } from '../../../bindings/dom/node-state.js';

/** What the text of a stand-in starts with. The name of its child's slot follows. */
export const STAND_IN = 'knockon-slot:';

export function slotNameOf(node: Node): string {
  return (node as Partial<Element>).slot ?? '';
}

/** Whether `node` is something to show: an element, or text that is not only spaces. */
export function isContent(node: Node): boolean {
  return (
    node.nodeType === Node.ELEMENT_NODE || (node.nodeType === Node.TEXT_NODE && !!node.nodeValue?.trim())
  );
}

/** A parent outside the document, in which bindings go on. */
export function createStore(near: Node): DocumentFragment {
  const store = (near.ownerDocument as Document).createDocumentFragment();
  stateOf(store).keepsContent = true;
  return store;
}

/** Inserts as the browser does, whatever methods `parent` has been given. */
export function put(parent: Node, node: Node, before: Node | null = null): void {
  Node.prototype.insertBefore.call(parent, node, before);
}

/** A list finds its rows among the children of their home, so it has to know which node is there. */
function swapInRow(child: Node, from: Node, to: Node): void {
  const nodes = (peekState(child)?.context?.[ROW] as { nodes?: Node[] } | undefined)?.nodes;
  if (nodes?.includes(from)) nodes[nodes.indexOf(from)] = to;
}

/** The children that the page has given a component, in the page's order, wherever each of them is. */
export class ChildList {
  home: ParentNode;
  /** The home while no slot shows the children that name none. */
  readonly store: DocumentFragment;
  /** The parents of the children that have stand-ins. */
  readonly annexes = new Set<ParentNode>();
  /** Once this is set, cleaning a stand-in leaves its child in sight, to be faded out with the rest. */
  hasEnded = false;
  readonly #standIns = new Map<ChildNode, Comment>();
  readonly #children = new Map<Node, ChildNode>();
  /** The stand-in of the child that was removed last, whose place a replacement takes. */
  #vacancy?: Comment;

  constructor(near: Node, nodes: readonly Node[]) {
    this.store = createStore(near);
    this.home = this.store;
    for (const node of nodes) put(this.store, node);
  }

  get nodes(): ChildNode[] {
    const nodes: ChildNode[] = [];
    for (let node = this.home.firstChild; node; node = node.nextSibling)
      nodes.push(this.#children.get(node) ?? node);
    return nodes;
  }

  has(node: Node): boolean {
    return node.parentNode === this.home || this.annexes.has(node.parentNode as ParentNode);
  }

  /** Puts `node` before the child `before`. With none, it goes last, or last of those in `annex`. */
  insert(node: Node, before: Node | null, annex?: ParentNode): void {
    const next = before ? (this.#standIns.get(before as ChildNode) ?? before) : annex && this.#endOf(annex);
    const standIn = this.#standIns.get(node as ChildNode);
    if (standIn && !this.has(node)) this.#unlink(node as ChildNode, standIn);
    put(this.home, this.#standIns.get(node as ChildNode) ?? node, next);
  }

  remove(node: ChildNode): void {
    this.#vacancy = this.#standIns.get(node) ?? this.#vacancy;
    node.remove();
  }

  /** Leaves a stand-in for `child`, which is about to be moved to an annex. */
  displace(child: ChildNode): void {
    if (child.parentNode !== this.home) return;
    const standIn = (child.ownerDocument as Document).createComment(
      STAND_IN + encodeURIComponent(slotNameOf(child)),
    );
    put(this.home, standIn, child);
    this.#standIns.set(child, standIn);
    this.#children.set(standIn, child);
    swapInRow(child, child, standIn);
    ownByNode(standIn, {
      dispose: () => {
        if (this.hasEnded || !this.#children.has(standIn)) return;
        cleanNode(child).remove();
      },
    });
  }

  moveHome(home: ParentNode): void {
    if (home === this.home) return;
    while (this.home.firstChild) put(home, this.home.firstChild);
    this.home = home;
  }

  /** Brings every child back to its place in the home. */
  gather(): void {
    this.reconcile();
    for (const [child, standIn] of this.#standIns) this.#unlink(child, standIn, true);
  }

  /** Catches up with what other code has done to the stand-ins and in the annexes. */
  reconcile(): void {
    for (const annex of this.annexes) {
      for (const node of [...annex.childNodes]) {
        if (this.#standIns.has(node)) continue;
        let next = node.nextSibling;
        while (next && this.#standIns.get(next)?.parentNode !== this.home) next = next.nextSibling;
        this.#vacancy ??= [...this.#standIns].find(([child]) => !child.parentNode)?.[1];
        this.insert(node, next, annex);
      }
    }
    this.#vacancy = undefined;
    for (const [child, standIn] of this.#standIns) {
      if (!this.annexes.has(child.parentNode as ParentNode)) this.#unlink(child, standIn);
      else if (standIn.parentNode !== this.home || !slotNameOf(child)) this.#unlink(child, standIn, true);
    }
  }

  /** The node in the home that follows all that `annex` shows. */
  #endOf(annex: ParentNode): Node | null {
    if (this.#vacancy?.parentNode === this.home) return this.#vacancy;
    const last = [...annex.childNodes].findLast((node) => this.#standIns.get(node)?.parentNode === this.home);
    return (last && this.#standIns.get(last)?.nextSibling) ?? null;
  }

  /** Removes a stand-in. With `follows`, its child goes where it was, which may be nowhere. */
  #unlink(child: ChildNode, standIn: Comment, follows = false): void {
    this.#standIns.delete(child);
    this.#children.delete(standIn);
    swapInRow(child, standIn, child);
    if (follows && standIn.parentNode) put(standIn.parentNode, child, standIn);
    else if (follows) child.remove();
    standIn.remove();
  }
}
