import type { LitElement, ReactiveController } from 'lit';

/** Keeps the table's scrolling box usable by keyboard: focusable while it overflows, and clear of the header. */
export class Scroller implements ReactiveController {
  readonly #host: LitElement;
  #observer?: ResizeObserver;

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  get element(): HTMLElement {
    return this.#host.renderRoot.querySelector('[part=scroller]') as HTMLElement;
  }

  get table(): HTMLTableElement {
    return this.element.firstElementChild as HTMLTableElement;
  }

  hostConnected(): void {
    if (this.#host.hasUpdated) this.hostUpdated();
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    // An observer runs with the frames of the window that made it.
    const view = this.#host.ownerDocument.defaultView ?? window;
    this.#observer ??= new view.ResizeObserver(() => this.#measure());
    // Observing again schedules a measurement for the next frame, which avoids forcing a layout now.
    this.#observer.disconnect();
    this.#observer.observe(this.element);
    this.#observer.observe(this.table);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  #measure(): void {
    const { element, table } = this;
    const overflows =
      element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth;
    // A grid takes the focus itself, and its keys scroll.
    element.tabIndex = overflows && table.role !== 'grid' ? 0 : -1;
    element.style.scrollPaddingBlockStart = `${table.tHead?.offsetHeight ?? 0}px`;
  }
}
