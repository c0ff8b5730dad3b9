import type { ReactiveElement } from 'lit';
import { mutationObserver } from '../../../src/element/hydration/mutation-observer.js';

/**
 * Updates an element when other code changes attributes that it has written to the page's nodes. A morph does that:
 * it makes each node match the server's HTML, which has none of them.
 */
export class KeptAttributes {
  readonly #names: string[];
  readonly #observer: MutationObserver;
  #written = new Map<Node, string>();
  /** The element that lost the focus together with its `tabindex`. */
  #blurred?: HTMLElement;

  constructor(host: ReactiveElement, names: string[]) {
    this.#names = names;
    this.#observer = mutationObserver((records) => {
      // Comparing the values keeps two elements that write the same to one node from waking each other for ever.
      const differs = ({ target }: MutationRecord): boolean =>
        this.#read(target as Element) !== this.#written.get(target);
      if (records.some(differs)) host.requestUpdate();
    });
  }

  /** Watches these elements in place of the earlier ones. Call it once their attributes have been written. */
  keep(elements: Element[]): void {
    this.#observer.disconnect();
    for (const element of this.#written.keys()) element.removeEventListener('blur', this.#onBlur);
    this.#written = new Map(elements.map((element) => [element, this.#read(element)]));
    for (const element of elements) {
      this.#observer.observe(element, { attributeFilter: this.#names });
      element.addEventListener('blur', this.#onBlur);
    }
    const blurred = this.#blurred;
    this.#blurred = undefined;
    if (!blurred || !this.#written.has(blurred)) return;
    const { activeElement, body } = blurred.ownerDocument;
    if (activeElement === body) blurred.focus({ preventScroll: true });
  }

  /** Chromium blurs an element at the moment that its `tabindex` is removed. */
  readonly #onBlur = (event: Event): void => {
    const element = event.currentTarget as HTMLElement;
    const isStripped =
      !element.hasAttribute('tabindex') && this.#read(element) !== this.#written.get(element);
    if (isStripped) this.#blurred = element;
  };

  #read(element: Element): string {
    return JSON.stringify(this.#names.map((name) => element.getAttribute(name)));
  }
}
