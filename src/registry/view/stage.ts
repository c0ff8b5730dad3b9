import { isCustom } from '../../bindings/dom/custom-elements.js';
import { append, childNodes, emptyNode } from '../../bindings/dom/virtual-elements.js';
import { authoredChildren, copyAsWritten } from '../../bindings/templating/authored.js';
import { findMount, outerMount } from '../tags/mounts.js';
import type { Layout } from './layout.js';

/** The DOM around a component: where it renders, and what becomes of the children that it was given. */
export class Stage {
  readonly #node: Node;
  /** The children that the node came with, once they have had to make room. */
  #given?: Node[];
  /** Where the component renders. */
  #container?: Node;
  /** The elements that hold the slotted children, which belong to the page and not to the component. */
  #contentHolders: Element[] = [];
  #isTag = false;

  constructor(node: Node) {
    this.#node = node;
  }

  get container(): Node | undefined {
    return this.#container;
  }

  get contentHolders(): readonly Element[] {
    return this.#contentHolders;
  }

  /** The children that the node came with, as they were written. */
  get templateNodes(): Node[] {
    return this.#given ?? childNodes(this.#node).map((child) => copyAsWritten(child));
  }

  /** Makes room, and returns the empty container to render in. `isTag`: the node is the component's own element. */
  prepare({ shadow, slots }: Layout, isTag: boolean): Node {
    const node = this.#node;
    this.#isTag = isTag;
    this.clear();
    const ownShadow = shadow && isTag && isCustom(node);
    if (ownShadow && slots) this.keepChildren();
    else this.takeChildren(isTag && slots);
    // A tag cannot lose the shadow root of an earlier life, which would show its old content and hide the new.
    const earlier = isTag && (node as Element).shadowRoot;
    if (earlier) emptyNode(earlier);
    if (earlier && !shadow) earlier.append(document.createElement('slot'));
    if (!shadow) {
      this.#container = node;
      return node;
    }

    // Few elements can have a shadow root, and one that is given one keeps it when the component changes.
    const host = ownShadow ? (node as Element) : this.place(document.createElement('div'), slots);
    const { shadowRootOptions = { mode: 'open' } } = host.constructor as {
      shadowRootOptions?: ShadowRootInit;
    };
    this.#container = host.shadowRoot ?? host.attachShadow(shadowRootOptions);
    return this.#container;
  }

  /** Leaves the children where they are, for the node's own slots to show. */
  keepChildren(): void {
    this.#contentHolders = [this.#node as Element];
  }

  /** Puts `element` in the node, in place of the children; with `slots`, those go into it. */
  place<T extends Element>(element: T, slots: boolean): T {
    if (!this.#given) this.takeChildren(false);
    if (slots) element.append(...this.#pageNodes());
    this.#contentHolders = slots ? [element] : [];
    append(this.#node, element);
    return element;
  }

  /** Does for slots with no shadow root what the browser does for those in one. */
  project(): void {
    const around = this.#node.nodeType === Node.ELEMENT_NODE ? findMount(this.#node) : outerMount(this.#node);
    const slots = childNodes(this.#node)
      .filter((child): child is Element => child.nodeType === Node.ELEMENT_NODE)
      .flatMap((child) => [child, ...child.querySelectorAll('slot')])
      .filter((slot): slot is HTMLSlotElement => slot.localName === 'slot' && outerMount(slot) === around);
    const pageNodes = this.#pageNodes();
    const filled = new Set<string>();
    this.#contentHolders = slots.filter((slot) => {
      const nodes = pageNodes.filter((node) => ((node as Partial<Element>).slot ?? '') === slot.name);
      if (
        filled.has(slot.name) ||
        !nodes.some((node) => node.nodeType !== Node.TEXT_NODE || node.nodeValue?.trim())
      )
        return false;
      filled.add(slot.name);
      emptyNode(slot);
      slot.append(...nodes);
      return true;
    });
  }

  /** Removes what was rendered. */
  clear(): void {
    const node = this.#node;
    if (this.#isTag && this.#given) {
      // The page's own nodes are spared, with whatever its bindings have made of them.
      const shown = this.#contentHolders.flatMap((parent) => [...parent.childNodes]);
      const detached = this.#given.filter((child) => !child.parentNode);
      for (const child of shown) child.remove();
      if (shown.length) this.#given = [...shown, ...detached];
    }
    this.#contentHolders = [];
    if (this.#container?.nodeType === Node.DOCUMENT_FRAGMENT_NODE) emptyNode(this.#container);
    if (this.#given) emptyNode(node);
    this.#container = undefined;
  }

  /** Leaves the node with the children that it came with. */
  restore(): void {
    this.clear();
    for (const child of this.#given ?? []) append(this.#node, child);
    authoredChildren.delete(this.#node);
    this.#given = undefined;
  }

  /** Takes the node's own children out, unless that has been done. */
  takeChildren(keepBindings: boolean): void {
    if (this.#given) return;
    const node = this.#node;
    const children = childNodes(node);
    // A node that was cleaned and bound again holds what was rendered before, not what was written.
    this.#given = [...(authoredChildren.get(node) ?? children)];
    if (keepBindings) for (const child of children) child.remove();
    else emptyNode(node);
    authoredChildren.set(node, keepBindings ? this.#given.map((child) => copyAsWritten(child)) : this.#given);
  }

  /** A tag shows its own children. Under the `component` binding each component gets a fresh copy. */
  #pageNodes(): Node[] {
    const given = this.#given ?? [];
    return this.#isTag ? given : given.map((child) => document.importNode(copyAsWritten(child), true));
  }
}
