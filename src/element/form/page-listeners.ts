interface Use {
  elements: number;
  listening: AbortController;
}

/** Listeners that the controls of a page share. They come with its first control, and go with its last. */
export class PageListeners {
  readonly #listen: (page: Document, signal: AbortSignal) => void;
  readonly #uses = new WeakMap<Document, Use>();
  /** Remembered, because an element that is moved to another document has its new owner when it hears of that. */
  readonly #pages = new WeakMap<Element, Document>();

  constructor(listen: (page: Document, signal: AbortSignal) => void) {
    this.#listen = listen;
  }

  connect(element: Element): void {
    this.disconnect(element);
    const page = element.ownerDocument;
    const use = this.#uses.get(page) ?? { elements: 0, listening: new AbortController() };
    if (use.elements === 0) this.#listen(page, use.listening.signal);
    use.elements++;
    this.#uses.set(page, use);
    this.#pages.set(element, page);
  }

  disconnect(element: Element): void {
    const page = this.#pages.get(element);
    const use = page && this.#uses.get(page);
    if (!use) return;
    this.#pages.delete(element);
    use.elements--;
    if (use.elements > 0) return;
    use.listening.abort();
    this.#uses.delete(page);
  }
}
