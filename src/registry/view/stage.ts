import { isCustom } from '../../bindings/dom/custom-elements.js';
import { removeNode } from '../../bindings/dom/disposal.js';
import { append, childNodes, emptyNode } from '../../bindings/dom/virtual-elements.js';
import { authoredChildren, copyAsWritten, isSlotRow } from '../../bindings/templating/authored.js';
import { passingThrough, servedRootOf } from '../tags/view-root.js';
import type { Layout } from './layout.js';
import { lightDom, markup, type Held, type LightDom } from './view.js';

function support(): LightDom | undefined {
  return lightDom.value ?? markup.value?.lightDom;
}

/** Whether one of the children of `node` is a `<template>`, which its slots may have to show. */
export function hasTemplateChild(node: Node): boolean {
  let child = (node as Partial<Element>).firstElementChild;
  while (child && child.localName !== 'template') child = child.nextElementSibling;
  return !!child;
}

/** The DOM around a component: where it renders, and what becomes of the children that it was given. */
export class Stage {
  readonly #node: Node;
  /** The children that the node came with, once they have had to make room. */
  #given?: Node[];
  /** Where the component renders. */
  #container?: Node;
  /** The elements that hold the slotted children, which belong to the page and not to the component. */
  #contentHolders: Element[] = [];
  #held?: Held;
  #isTag = false;

  constructor(node: Node) {
    this.#node = node;
  }

  get container(): Node | undefined {
    return this.#container;
  }

  /** The children, while the component renders in their place. */
  get held(): Held | undefined {
    return this.#held;
  }

  get contentHolders(): readonly Element[] {
    return this.#contentHolders;
  }

  /** The children that the node came with, as they were written. */
  get templateNodes(): Node[] {
    return this.#given ?? childNodes(this.#node).map((child) => copyAsWritten(child));
  }

  /** Makes room, and returns the empty container to render in. `isTag`: the node is the component's own element. */
  prepare({ shadow, slots, template }: Layout, isTag: boolean): Node {
    const node = this.#node;
    this.#isTag = isTag;
    this.clear();
    // What a server has rendered is no child of the page's. It stays for a Lit template to hydrate.
    const served = servedRootOf(node);
    const hydrates = served && isTag && !template && !(shadow && served === node);
    if (served && !hydrates) emptyNode(served);
    if (served === node) {
      this.#given = [];
      authoredChildren.set(node, []);
    }
    const ownShadow = shadow && isTag && isCustom(node);
    if (ownShadow && slots) this.keepChildren();
    else this.takeChildren(isTag && slots);
    // A tag cannot lose the shadow root of an earlier life, which would show its old content and hide the new.
    const earlier = isTag && (node as Element).shadowRoot;
    if (earlier && shadow) passingThrough.delete(node);
    else if (earlier) passingThrough.add(node);
    if (earlier && !hydrates) {
      emptyNode(earlier);
      if (!shadow) earlier.append(document.createElement('slot'));
    }
    if (slots ? !shadow : isTag && isCustom(node) && (!shadow || this.#given?.length)) this.#hold();
    if (slots) this.#held?.expectSlots();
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
    const element = this.#node as Element;
    if (this.#given) this.restore();
    this.#contentHolders = [element];
    // A cached copy of the page has the rows that the original had made of a template.
    if (!hasTemplateChild(element)) return;
    for (const row of [...element.children].filter(isSlotRow)) removeNode(row);
  }

  /** Puts `element` in the node, in place of the children; with `slots`, those go into it. */
  place<T extends Element>(element: T, slots: boolean): T {
    if (!this.#given) this.takeChildren(false);
    if (slots) element.append(...this.#pageNodes());
    this.#contentHolders = slots ? [element] : [];
    append(this.#node, element);
    return element;
  }

  /** Removes what was rendered. */
  clear(): void {
    const node = this.#node;
    const held = this.#held?.release();
    this.#held = undefined;
    if (held && this.#isTag) this.#given = held;
    else if (held) held.forEach(removeNode);
    else if (this.#isTag && this.#given) {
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
    // A node that was cleaned and bound again holds what was rendered before, not what was written. So does a copy.
    const written =
      authoredChildren.get(node) ??
      (isCustom(node) ? support()?.childrenOfOriginal(node as Element) : undefined);
    this.#given = [...(written ?? children)];
    if (keepBindings || written) for (const child of this.#given) (child as ChildNode).remove();
    emptyNode(node);
    authoredChildren.set(node, keepBindings ? this.#given.map((child) => copyAsWritten(child)) : this.#given);
  }

  /** Takes out the children of a tag that will use them as a template, while its component loads. */
  setChildrenAside(): void {
    this.#isTag = true;
    this.takeChildren(false);
    if (isCustom(this.#node) && this.#given?.length) this.#hold();
  }

  /** Keeps the children that were taken out where the code that gave them can go on changing them. */
  #hold(): void {
    this.#held ??= support()?.hold(this.#node, this.#pageNodes());
  }

  /** A tag shows its own children. Under the `component` binding each component gets a fresh copy. */
  #pageNodes(): Node[] {
    const given = this.#given ?? [];
    return this.#isTag ? given : given.map((child) => document.importNode(copyAsWritten(child), true));
  }
}
