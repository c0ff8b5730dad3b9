/** Stands for every id, for a listener that cannot tell which element it is waiting for. */
export const ANY_ID = '';

type Listener = () => void;

const watches = /* @__PURE__ */ new WeakMap<Node, IdWatch>();

/**
 * Tells listeners when an element with a given id, or a `<label for>` that id, enters or leaves a document or shadow
 * root. One observer serves the whole root, and runs only while something listens, so the cost of a change depends
 * on its size and not on the number of listeners.
 */
export class IdWatch {
  readonly #root: Node;
  readonly #listeners = new Map<string, Set<Listener>>();
  readonly #observer = new MutationObserver((records) => {
    this.#note(records);
    this.#notify();
  });
  readonly #due = new Set<Listener>();
  /** The root's labels by their `for`. It is made on first use, and the observer keeps it up to date. */
  #labels?: Map<string, Set<Element>>;

  private constructor(root: Node) {
    this.#root = root;
  }

  static of(root: Node): IdWatch {
    const watch = watches.get(root) ?? new IdWatch(root);
    watches.set(root, watch);
    return watch;
  }

  add(id: string, listener: Listener): void {
    if (!this.#listeners.size) {
      this.#observer.observe(this.#root, {
        subtree: true,
        childList: true,
        attributeFilter: ['id', 'for'],
        attributeOldValue: true,
      });
    }
    this.#listeners.set(id, (this.#listeners.get(id) ?? new Set<Listener>()).add(listener));
  }

  delete(id: string, listener: Listener): void {
    const listeners = this.#listeners.get(id);
    listeners?.delete(listener);
    if (!listeners?.size) this.#listeners.delete(id);
    if (this.#listeners.size) return;
    this.#observer.disconnect();
    this.#labels = undefined;
  }

  /**
   * The labels whose `for` is `id`, in no order, for one who listens for that id. An element's own `labels` is a live
   * list, which slows every later change to the document.
   */
  labelsFor(id: string): Element[] {
    const records = this.#observer.takeRecords();
    if (records.length) {
      this.#note(records);
      queueMicrotask(() => this.#notify());
    }
    if (!this.#labels) {
      this.#labels = new Map();
      for (const label of (this.#root as ParentNode).querySelectorAll<HTMLLabelElement>('label[for]'))
        this.#list(label, label.htmlFor);
    }
    return [...(this.#labels.get(id) ?? [])];
  }

  #note(records: MutationRecord[]): void {
    this.#mark(ANY_ID);
    for (const { target, attributeName, oldValue, addedNodes, removedNodes } of records) {
      if (attributeName) {
        if (attributeName === 'for' && oldValue) this.#unlist(target as Element, oldValue);
        if (oldValue) this.#mark(oldValue);
        this.#noteElement(target as Element);
      }
      for (const node of [...addedNodes, ...removedNodes]) {
        if (node.nodeType !== Node.ELEMENT_NODE) continue;
        this.#noteElement(node as Element);
        for (const each of (node as Element).querySelectorAll('[id], label[for]')) this.#noteElement(each);
      }
    }
  }

  #noteElement(element: Element): void {
    // The attribute is read because a form's `id` property may be a field of that name.
    const id = element.getAttribute('id');
    if (id) this.#mark(id);
    const labelled = element.localName === 'label' && element.getAttribute('for');
    if (!labelled) return;
    if (element.getRootNode() === this.#root) this.#list(element, labelled);
    else this.#unlist(element, labelled);
    this.#mark(labelled);
  }

  #list(label: Element, id: string): void {
    this.#labels?.set(id, (this.#labels.get(id) ?? new Set<Element>()).add(label));
  }

  #unlist(label: Element, id: string): void {
    const labels = this.#labels?.get(id);
    labels?.delete(label);
    if (!labels?.size) this.#labels?.delete(id);
  }

  #mark(id: string): void {
    for (const listener of this.#listeners.get(id) ?? []) this.#due.add(listener);
  }

  #notify(): void {
    for (const listener of this.#due) {
      this.#due.delete(listener);
      listener();
    }
  }
}
