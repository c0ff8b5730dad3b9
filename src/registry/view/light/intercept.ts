// React, Vue and Angular change the children that they gave an element by calling its methods. These versions of the
// methods pass such a call on to where the children are, and leave the component's own output to the browser.
import { RENDERED } from '../../../bindings/templating/authored.js';
import type { ChildList } from './child-list.js';
import { nameGetters } from './hydrators.js';

/** What the methods need of whoever holds an element's children. */
export interface Intercepted {
  /** Whether `node` is one of the children, or was until the component took it for its own use. */
  owns(node: Node): boolean;
  /** Whether a node that is added with no sibling named is a child, and not output. */
  readonly takesAdded: boolean;
  /** The same for new text. */
  readonly takesText: boolean;
  change(edit: (list: ChildList) => void): void;
  /** The output is about to be replaced on purpose. */
  forgetOutput(): void;
  /** A morph may have reached an element that has no mark. */
  suspectMorph(): void;
  /** A morph has reached the element. */
  yieldToMorph(): void;
  /** A framework that hydrates the page may have reached the element. */
  suspectHydration(): void;
}

const HOLDER = /* @__PURE__ */ Symbol();

type Holding = Node & { [HOLDER]?: Intercepted };

export function holderOf(element: Holding): Intercepted | undefined {
  return element[HOLDER];
}

export function setHolder(element: Holding, holder: Intercepted | undefined): void {
  element[HOLDER] = holder;
}

const prototypes = /* @__PURE__ */ new WeakSet<object>();

function toFragment(host: Element, nodes: (Node | string)[]): DocumentFragment {
  const fragment = host.ownerDocument.createDocumentFragment();
  fragment.append(...nodes);
  return fragment;
}

function replaceAll(held: Intercepted, content: Node): void {
  held.change((list) => {
    for (const node of list.nodes) list.remove(node);
    list.insert(content, null);
  });
}

/** Inserts a child, and says whether `node` was one. */
function insert(host: Element, node: Node, before: Node | null): boolean {
  const held = holderOf(host);
  if (!held || !(before ? held.owns(before) : held.takesAdded)) return false;
  held.change((list) => list.insert(node, before && list.has(before) ? before : null));
  return true;
}

function createMethods(native: HTMLElement): ThisType<HTMLElement> & object {
  return {
    insertBefore(node: Node, before: Node | null): Node {
      return insert(this, node, before) ? node : native.insertBefore.call(this, node, before);
    },
    appendChild(node: Node): Node {
      return insert(this, node, null) ? node : native.appendChild.call(this, node);
    },
    removeChild(node: ChildNode): Node {
      const held = holderOf(this);
      if (!held?.owns(node)) return native.removeChild.call(this, node);
      held.change((list) => list.remove(node));
      return node;
    },
    replaceChild(node: Node, old: ChildNode): Node {
      if (!holderOf(this)?.owns(old)) return native.replaceChild.call(this, node, old);
      return node === old ? old : this.insertBefore(node, old) && this.removeChild(old);
    },
    append(...nodes: (Node | string)[]): void {
      if (holderOf(this)?.takesAdded) insert(this, toFragment(this, nodes), null);
      else native.append.apply(this, nodes);
    },
    prepend(...nodes: (Node | string)[]): void {
      const held = holderOf(this);
      if (!held?.takesAdded) native.prepend.apply(this, nodes);
      else held.change((list) => list.insert(toFragment(this, nodes), list.home.firstChild));
    },
    replaceChildren(...nodes: (Node | string)[]): void {
      const held = holderOf(this);
      if (held?.takesAdded) {
        replaceAll(held, toFragment(this, nodes));
        return;
      }
      held?.forgetOutput();
      native.replaceChildren.apply(this, nodes);
    },
    // A morph makes the attributes like the server's before it looks at the children, and the server's lack this one.
    removeAttribute(name: string): void {
      if (name === RENDERED && this.hasAttribute(name)) holderOf(this)?.yieldToMorph();
      native.removeAttribute.call(this, name);
    },
    // Where there is no mark, the only sign of a morph is that it compares the attributes.
    get attributes(): NamedNodeMap {
      holderOf(this)?.suspectMorph();
      return Reflect.get(native, 'attributes', this);
    },
    get textContent(): string {
      return Reflect.get(native, 'textContent', this);
    },
    set textContent(text: string | null) {
      const held = holderOf(this);
      if (held?.takesText) {
        replaceAll(held, toFragment(this, text === '' || text == null ? [] : [String(text)]));
        return;
      }
      held?.forgetOutput();
      Reflect.set(native, 'textContent', text, this);
    },
    get innerHTML(): string {
      return Reflect.get(native, 'innerHTML', this);
    },
    set innerHTML(markup: string) {
      const held = holderOf(this);
      if (held?.takesAdded) {
        const parser = this.ownerDocument.createElement('template');
        parser.innerHTML = markup;
        replaceAll(held, parser.content);
        return;
      }
      held?.forgetOutput();
      Reflect.set(native, 'innerHTML', markup, this);
    },
  };
}

/** Gives the class of a component's element the methods. They do nothing special until it has a holder. */
export function prepareClass(host: Element): void {
  const prototype = Object.getPrototypeOf(host) as object;
  if (prototypes.has(prototype)) return;
  prototypes.add(prototype);
  const methods = {
    ...Object.getOwnPropertyDescriptors(createMethods(HTMLElement.prototype)),
    ...nameGetters((element) => holderOf(element)?.suspectHydration()),
  };
  for (const [name, descriptor] of Object.entries(methods)) {
    // A subclass's own version stays in force.
    if (!Object.hasOwn(prototype, name))
      Object.defineProperty(prototype, name, { ...descriptor, enumerable: false });
  }
}
