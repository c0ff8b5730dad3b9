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
  /** The root's labels by their `for`, until one of them changes. */
  #labels?: Map<string, HTMLLabelElement[]>;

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

  /** The labels whose `for` is `id`. An element's own `labels` is a live list, which slows every later change. */
  labelsFor(id: string): HTMLLabelElement[] {
    const records = this.#observer.takeRecords();
    if (records.length) {
      this.#note(records);
      queueMicrotask(() => this.#notify());
    }
    const labels = this.#labels ?? this.#findLabels();
    // Without a listener the observer is off, and nothing would say that the index is out of date.
    if (this.#listeners.size) this.#labels = labels;
    return labels.get(id) ?? [];
  }

  #findLabels(): Map<string, HTMLLabelElement[]> {
    const labels = new Map<string, HTMLLabelElement[]>();
    for (const label of (this.#root as ParentNode).querySelectorAll<HTMLLabelElement>('label[for]'))
      labels.set(label.htmlFor, [...(labels.get(label.htmlFor) ?? []), label]);
    return labels;
  }

  #note(records: MutationRecord[]): void {
    this.#mark(ANY_ID);
    for (const { target, attributeName, oldValue, addedNodes, removedNodes } of records) {
      if (attributeName) {
        if (attributeName === 'for') this.#labels = undefined;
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
    this.#labels = undefined;
    this.#mark(labelled);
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
