import type { ReactiveController, ReactiveElement } from 'lit';
import { Tracker } from '../../src/signals/tracker.js';

/**
 * Reads a costly computed for a render. A computed that a render follows runs again at every change, so this lets go
 * of it at the first one. It then sleeps until the next render, however many rows are pushed before that.
 */
export class LazyReader implements ReactiveController {
  readonly #host: ReactiveElement;
  #tracker?: Tracker;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  read<T>(computed: () => T): T {
    if (!this.#host.isConnected) return computed();
    this.#tracker ??= new Tracker(() => {
      this.#letGo();
      this.#host.requestUpdate();
    });
    return this.#tracker.observe(computed);
  }

  hostDisconnected(): void {
    this.#letGo();
  }

  #letGo(): void {
    this.#tracker?.dispose();
    this.#tracker = undefined;
  }
}
