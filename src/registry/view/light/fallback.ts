import { cleanNode } from '../../../bindings/dom/disposal.js';
import { redirectContent } from '../../../bindings/dom/virtual-elements.js';
import { occupiedSlots } from '../own-slots.js';
import { createStore, put } from './child-list.js';

/** A slot's own content, kept up to date out of sight while the slot shows something else. */
export class Fallback {
  readonly #slot: Element;
  readonly #store: DocumentFragment;

  constructor(slot: Element) {
    this.#slot = slot;
    this.#store = createStore(slot);
    this.#store.append(...slot.childNodes);
    redirectContent(slot, this.#store);
    occupiedSlots.add(slot);
  }

  restore(): void {
    occupiedSlots.delete(this.#slot);
    redirectContent(this.#slot, undefined);
    put(this.#slot, this.#store);
  }

  clean(): void {
    cleanNode(this.#store);
  }
}
