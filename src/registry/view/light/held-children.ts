import { cleanNode } from '../../../bindings/dom/disposal.js';
import { peekState } from '../../../bindings/dom/node-state.js';
import { isBlockStart, redirectContent } from '../../../bindings/dom/virtual-elements.js';
import { RENDERED } from '../../../bindings/templating/authored.js';
import { reportingErrors } from '../../../signals/errors.js';
import { isHost } from '../../tags/hosting.js';
import { lightChildren, scopedSlots } from '../own-slots.js';
import type { Held, Use } from '../view.js';
import { ChildList, createStore, isContent, put } from './child-list.js';
import { createId, createStash } from './copies.js';
import { focusedIn, keepingFocus, restoreFocus } from './focus.js';
import { afterHydration, isBeingHydrated, listenForVue } from './hydrators.js';
import { prepareClass, setHolder, type Intercepted } from './intercept.js';
import { Projection } from './projection.js';
import { authoredName, hideFromShadowRoot } from './slot-names.js';

const SLOT_CHANGES = { childList: true, subtree: true, attributeFilter: ['slot', 'name'] };
const EVERYTHING = { childList: true, subtree: true, characterData: true, attributes: true };

/** The top-level nodes that a component has rendered in `host`, but for blank text. */
function outputOf(host: Node): Node[] {
  const nodes: Node[] = [];
  for (let node = host.firstChild; node; node = node.nextSibling)
    if (node.nodeType !== Node.TEXT_NODE || isContent(node)) nodes.push(node);
  return nodes;
}

/** The children of a component that renders in their place. To the code that gave them, they are still its children. */
export class HeldChildren implements Held, Intercepted {
  readonly #node: Node;
  readonly #first: readonly Node[];
  #madeList?: ChildList;
  #use?: Use;
  #projection?: Projection;
  #observer?: MutationObserver;
  /** Set while the element carries the marks that a copy of it needs. */
  #id?: string;
  #stash?: Element;
  /** The top-level nodes of the output. When all have gone, other code has removed it. */
  #output: Node[] = [];
  /** Ends the morph that is going on. */
  #endMorph?: () => void;

  constructor(node: Node, children: readonly Node[]) {
    this.#node = node;
    this.#first = children;
    if (isHost(node)) prepareClass(node);
    if (!children.length) return;
    if (!peekState(node)?.bound) listenForVue();
    this.#madeList = new ChildList(node, children);
    setHolder(node, this);
  }

  /** Most components are given no children, and never need it. */
  get #list(): ChildList {
    if (!this.#madeList) {
      this.#madeList = new ChildList(this.#node, []);
      this.#observeStore();
    }
    return this.#madeList;
  }

  get nodes(): ChildNode[] {
    return this.#madeList?.nodes ?? [];
  }

  get takesAdded(): boolean {
    const use = this.#use;
    if (!use || use.isStarting()) return false;
    // A view model may add to its own element, so a node is taken only where there is a sign that it is a child.
    return use.slots || (!use.isExact && (use.stampsThem || this.#first.some(isContent)));
  }

  get takesText(): boolean {
    return this.takesAdded || (this.#use?.slots === false && !this.#use.isExact && this.#output.length > 0);
  }

  owns(node: Node): boolean {
    return node.parentNode !== this.#node && (this.#madeList?.has(node) || this.#first.includes(node));
  }

  change(edit: (list: ChildList) => void): void {
    edit(this.#list);
    this.#projection?.distribute();
  }

  forgetOutput(): void {
    this.#output = [];
  }

  /** Says that the slots of the component, which is about to render, are not those of a component around it. */
  expectSlots(): void {
    lightChildren.set(this.#node, this);
  }

  /** The component has rendered. */
  show(use: Use): void {
    const node = this.#node;
    const isTag = isHost(node);
    this.#use = use;
    this.#id = use.isExact ? undefined : createId();
    if (isTag) {
      setHolder(node, this);
      this.#output = outputOf(node);
    }
    if (use.slots) {
      this.#projection = new Projection(node, this.#list, this.#id ?? '', () => this.#redirect());
      this.#observe(node.nodeType === Node.COMMENT_NODE ? (node.parentNode as Node) : node, SLOT_CHANGES);
      this.#observe(this.#projection.parked, EVERYTHING);
    }
    this.#observeStore();
    this.update();
  }

  suspectMorph(): void {
    if (!this.#use?.isExact || this.#hasLostOutput()) return;
    const host = this.#node as Element;
    const bound = [...host.querySelectorAll('[data-bind]')].filter((element) => peekState(element)?.bound);
    // A morph may use the output's elements again for the server's children, and then takes their bindings off.
    const isStripped = (element: Element): boolean =>
      host.contains(element) && !element.hasAttribute('data-bind');
    const use = this.#use;
    queueMicrotask(() => {
      if (use !== this.#use) return;
      // Knockout code that removes the output cleans it first.
      const wasCleaned = this.#output.some((node) => node.nodeType === Node.ELEMENT_NODE && !peekState(node));
      const wasMorphed =
        this.#hasLostOutput() ||
        (bound.some(isStripped) && bound.every((each) => isStripped(each) || !each.isConnected));
      if (!wasCleaned && wasMorphed) reportingErrors(() => this.#recover());
    });
  }

  suspectHydration(): void {
    const host = this.#node as Element;
    if (!this.#use || peekState(host)?.bound || !isBeingHydrated(host)) return;
    const hasChildren = this.nodes.some(isContent);
    this.yieldToMorph((done) => afterHydration(host, hasChildren, done));
  }

  /** Brings the slots and the marks up to date. */
  update(): void {
    if (!this.#use || this.#endMorph) return;
    this.#projection?.findSlots();
    this.#projection?.distribute();
    this.#mark();
    this.#observer?.takeRecords();
  }

  /** Bindings have added these slots. */
  slotsAdded(slots: readonly HTMLSlotElement[]): void {
    hideFromShadowRoot(slots);
    if (slots.some((slot) => !scopedSlots.has(slot) && this.#projection?.awaits(authoredName(slot))))
      this.update();
  }

  /** Calls `bind` with the parents of the children. A block is bound with all of its nodes between its comments. */
  bind(bind: (parents: ParentNode[]) => void): void {
    const list = this.#list;
    keepingFocus(this.#node, () => {
      if (list.nodes.some(isBlockStart)) list.gather();
      try {
        bind([list.home, ...list.annexes]);
      } finally {
        this.update();
      }
    });
  }

  /** `applyBindings` has reached a component that started by itself. */
  adopt(): void {
    if (!this.#use || this.#use.slots) return;
    this.#use.isExact = true;
    this.#observer?.disconnect();
    this.#unmark();
    this.#id = undefined;
  }

  /** Shows a morph the children in place of the output, as a shadow root would, until the morph has returned. */
  yieldToMorph(whenOver: (done: () => void) => void = queueMicrotask): void {
    const host = this.#node as Element;
    const focused = focusedIn(host);
    const output = createStore(host);
    const before = this.nodes.map((node) => node.cloneNode(!this.#projection));
    this.#unmark();
    this.#projection?.withdraw();
    setHolder(host, undefined);
    output.append(...host.childNodes);
    put(host, this.#list.store);
    restoreFocus(focused);
    this.#endMorph = (): void => {
      const focusedNow = focusedIn(host) ?? focused;
      this.#endMorph = undefined;
      this.#list.store.append(...host.childNodes);
      put(host, output);
      setHolder(host, this);
      this.update();
      restoreFocus(focusedNow);
    };
    whenOver(() => {
      if (!this.#endMorph) return;
      this.#endMorph();
      const { nodes } = this;
      const isSame = nodes.length === before.length && nodes.every((node, i) => node.isEqualNode(before[i]));
      if (!isSame && this.#use?.stampsThem) reportingErrors(this.#use.renderAgain);
    });
  }

  /** Gives up the children, which are left out of the document. */
  release(): Node[] {
    this.#endMorph?.();
    this.#stop();
    this.#projection?.withdraw();
    lightChildren.delete(this.#node);
    const { nodes } = this;
    // A view model may have put its template's nodes somewhere, which is not the page removing them.
    const used = this.#projection ? [] : this.#first.filter((node) => this.#node.contains(node));
    if (!used.length) return nodes;
    return [
      ...new Set([...this.#first.filter((node) => used.includes(node) || this.#list.has(node)), ...nodes]),
    ];
  }

  /** The component's node is being cleaned. What is shown stays, and the rest is cleaned here. */
  clean(): void {
    this.#endMorph?.();
    this.#stop();
    if (!this.#madeList) return;
    this.#list.hasEnded = true;
    this.#projection?.clean();
    cleanNode(this.#list.store);
  }

  #stop(): void {
    this.#observer?.disconnect();
    this.#unmark();
    this.#use = undefined;
    setHolder(this.#node, undefined);
    if (peekState(this.#node)?.contentBinding) redirectContent(this.#node, undefined);
  }

  /** Lets a binding such as `text` on the component's element work on the children, and not on the output. */
  #redirect(): void {
    if (peekState(this.#node)?.contentBinding) redirectContent(this.#node, this.#list.home);
  }

  #changed(records: MutationRecord[]): void {
    const use = this.#use;
    if (!use || this.#endMorph) return;
    if (use.slots && this.#isReplaced()) this.#recover();
    else if (use.stampsThem) use.renderAgain();
    else if (!use.slots || records.some((record) => this.#concernsSlots(record))) this.update();
  }

  #observe(node: Node, options: MutationObserverInit): void {
    this.#observer ??= new MutationObserver((records) => reportingErrors(() => this.#changed(records)));
    this.#observer.observe(node, options);
  }

  #observeStore(): void {
    if (this.#madeList && this.#use?.isExact === false) this.#observe(this.#madeList.store, EVERYTHING);
  }

  #hasLostOutput(): boolean {
    const output = this.#output;
    return output.length > 0 && output.every((node) => node.parentNode !== this.#node && !node.isConnected);
  }

  /** Whether other code has put children in the place of the output, as a morph of only the content does. */
  #isReplaced(): boolean {
    if (!this.#hasLostOutput()) return false;
    return [...this.#node.childNodes].some((node) => node !== this.#stash && isContent(node));
  }

  /** Takes what is in the place of the output for the children, and renders again. */
  #recover(): void {
    const use = this.#use;
    if (!use) return;
    const children = [...this.#node.childNodes].filter((child) => child !== this.#stash);
    for (const node of this.nodes) this.#list.remove(node);
    for (const node of this.#output) cleanNode(node);
    for (const node of children) this.#list.insert(node, null);
    use.renderAgain();
  }

  #concernsSlots({ target, type, addedNodes, removedNodes }: MutationRecord): boolean {
    const list = this.#list;
    if (type === 'attributes' || target === list.home || list.annexes.has(target as ParentNode)) return true;
    if (list.store.contains(target) || this.#projection?.parked.contains(target)) return true;
    return [...addedNodes, ...removedNodes].some(
      (node) => node.nodeName === 'SLOT' || (node as Partial<Element>).querySelector?.('slot'),
    );
  }

  #mark(): void {
    const host = this.#node;
    if (!this.#id || !isHost(host)) return;
    if (!host.hasAttribute(RENDERED)) host.setAttribute(RENDERED, this.#id);
    if (!this.#madeList) return;
    const hidden = [...this.#list.store.childNodes, ...(this.#projection?.parked.childNodes ?? [])];
    this.#stash?.remove();
    this.#stash = createStash(host, this.#id, hidden);
    if (this.#stash) put(host, this.#stash);
  }

  #unmark(): void {
    if (this.#id && isHost(this.#node)) Element.prototype.removeAttribute.call(this.#node, RENDERED);
    this.#stash?.remove();
    this.#stash = undefined;
  }
}
