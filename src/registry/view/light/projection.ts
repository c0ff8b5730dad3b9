import { cleanNode, domNodeDisposal } from '../../../bindings/dom/disposal.js';
import { ownSlots, scopedSlots } from '../own-slots.js';
import { createStore, isContent, put, slotNameOf, type ChildList } from './child-list.js';
import { CHILDREN_OF } from './copies.js';
import { Fallback } from './fallback.js';
import { keepingFocus } from './focus.js';
import { authoredName, hideFromShadowRoot } from './slot-names.js';

interface Filled {
  fallback: Fallback;
  onClean: () => void;
}

/** Does for slots with no shadow root what the browser does for those in one. */
export class Projection {
  /** Where the children are that name a slot which is not there. */
  readonly parked: DocumentFragment;
  readonly #container: Node;
  readonly #list: ChildList;
  readonly #id: string;
  readonly #onChange: () => void;
  readonly #filled = new Map<HTMLSlotElement, Filled>();
  /** The first slot of each name. */
  #slots = new Map<string, HTMLSlotElement>();

  /** `onChange` is called when the children have been moved. */
  constructor(container: Node, list: ChildList, id: string, onChange: () => void) {
    this.#container = container;
    this.#list = list;
    this.#id = id;
    this.#onChange = onChange;
    this.parked = createStore(container);
    list.annexes.add(this.parked);
    this.#route(this.parked);
    this.#route(list.store);
  }

  /** Whether there are children that a new slot of this name would show. */
  awaits(name: string): boolean {
    const nodes = name ? this.parked.childNodes : this.#list.store.childNodes;
    return [...nodes].some((node) => slotNameOf(node) === name && isContent(node));
  }

  /** Looks for the slots again. */
  findSlots(): void {
    const all = ownSlots(this.#container);
    hideFromShadowRoot(all);
    const slots = all.filter((slot) => !scopedSlots.has(slot));
    this.#slots = new Map(slots.reverse().map((slot) => [authoredName(slot), slot]));
  }

  /** Moves each child that is not in its slot. */
  distribute(): void {
    keepingFocus(this.#container, () => this.#distribute());
    this.#onChange();
  }

  /** Takes the children out of all the slots. */
  withdraw(): void {
    this.#list.gather();
    this.#slots.clear();
    for (const slot of this.#filled.keys()) this.#vacate(slot);
  }

  clean(): void {
    cleanNode(this.parked);
    for (const { fallback } of this.#filled.values()) fallback.clean();
  }

  #distribute(): void {
    const list = this.#list;
    list.reconcile();
    const shown = new Map<ParentNode, ChildNode[]>();
    let home: HTMLSlotElement | undefined;
    for (const node of list.nodes) {
      const name = slotNameOf(node);
      if (name) {
        const parent = this.#slots.get(name) ?? this.parked;
        if (!shown.has(parent)) shown.set(parent, []);
        shown.get(parent)?.push(node);
        list.displace(node);
      } else if (isContent(node)) home = this.#slots.get('');
    }
    for (const slot of this.#filled.keys()) {
      if (slot === list.home ? slot !== home : !shown.has(slot)) this.#vacate(slot);
    }
    for (const [parent, nodes] of shown) {
      if (parent !== this.parked) this.#fill(parent as HTMLSlotElement);
      list.annexes.add(parent);
      let next = parent.firstChild;
      for (const node of nodes) {
        if (node === next) next = node.nextSibling;
        else put(parent, node, next);
      }
    }
    if (!home) return;
    this.#fill(home);
    list.moveHome(home);
  }

  #fill(slot: HTMLSlotElement): void {
    if (this.#filled.has(slot)) return;
    // A binding that removes the slot cleans all that is in it, and the children are not its to end.
    const onClean = (): void => {
      if (this.#list.hasEnded || this.#filled.get(slot)?.onClean !== onClean) return;
      this.#filled.get(slot)?.fallback.clean();
      if (this.#slots.get(authoredName(slot)) === slot) this.#slots.delete(authoredName(slot));
      this.#vacate(slot);
      this.#onChange();
    };
    this.#filled.set(slot, { fallback: new Fallback(slot), onClean });
    domNodeDisposal.addDisposeCallback(slot, onClean);
    slot.setAttribute(CHILDREN_OF, this.#id);
    this.#route(slot);
  }

  #vacate(slot: HTMLSlotElement): void {
    const list = this.#list;
    const { fallback, onClean } = this.#filled.get(slot) as Filled;
    this.#filled.delete(slot);
    if (slot === list.home) list.moveHome(list.store);
    else this.parked.append(...slot.childNodes);
    list.annexes.delete(slot);
    for (const method of ['insertBefore', 'removeChild']) Reflect.deleteProperty(slot, method);
    domNodeDisposal.removeDisposeCallback(slot, onClean);
    slot.removeAttribute(CHILDREN_OF);
    fallback.restore();
  }

  /** Vue and Angular take the parent of one child for the parent of all. */
  #route(parent: ParentNode): void {
    const list = this.#list;
    Object.assign(parent, {
      insertBefore(node: Node, before: Node | null): Node {
        if (before && !list.has(before)) put(parent, node, before);
        else list.insert(node, before, list.annexes.has(parent) ? parent : undefined);
        return node;
      },
      removeChild(node: ChildNode): Node {
        if (!list.has(node)) return Node.prototype.removeChild.call(parent, node);
        list.remove(node);
        return node;
      },
    });
  }
}
