import { nothing, type LitElement, type ReactiveController } from 'lit';
import { onServer } from '../../../src/element/hydration/on-server.js';
import { serverRootOf } from '../../../src/element/hydration/server-root.js';
import { reportUnhandled } from '../../../src/signals/errors.js';
import { hasSlottedFocus } from './slotted.js';
import type * as Engine from './virtual-engine.js';
import { ROW_HEIGHT, SERVED_ROWS, windowRow } from './window-row.js';

/** How long a jump to a distant row is corrected for. */
const SETTLING_FRAMES = 6;

let engine: typeof Engine | undefined;

async function loadEngine(): Promise<void> {
  engine = await import('./virtual-engine.js');
}

/** What the rows need of the element that renders them. */
interface VirtualRowsOptions {
  /** The parent of the rows. A virtual one is an element of its own, with the class `virtual`. */
  body(): HTMLElement;
  scroller(): HTMLElement;
  /** What takes the focus from a row that scrolls out of the DOM. */
  focusTarget(): HTMLElement;
  /** Called when other rows have come into the DOM. */
  rangeChanged(): void;
}

/** Finds rows by index, whether all of them are in the DOM or only those near view, and draws the latter kind. */
export class VirtualRows implements ReactiveController {
  /** Settles when the virtualizer has been fetched, if it is being. */
  loading?: Promise<void>;
  readonly #host: LitElement;
  readonly #options: VirtualRowsOptions;
  /** The body, once it is ready for the virtualizer, which looks for its scrolling ancestors as it starts. */
  #body?: HTMLElement;
  /** The body that a server has drawn the first rows in. */
  #served?: HTMLElement;
  #first = 0;
  #count = 0;
  #frame = 0;

  constructor(host: LitElement, options: VirtualRowsOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  get #view(): Window | null {
    return this.#host.ownerDocument.defaultView;
  }

  /** The content of a virtual body. `items` must be a new array whenever its content has changed. */
  render<T>(items: T[], template: (item: T, index: number) => unknown): unknown {
    this.#count = items.length;
    // The server's body goes if it cannot be hydrated.
    const isServed = !!this.#served && this.#host.renderRoot.contains(this.#served);
    const isReady = this.#body && (isServed || this.#body !== this.#served);
    if (engine && isReady) return engine.renderWindow(items, template, isServed);
    if (!isServed && !onServer(this.#host)) return nothing;
    return items.slice(0, SERVED_ROWS).map((item, index) => windowRow(() => template(item, index)));
  }

  /** Keeps room for the rows that a server leaves out. */
  get serverStyles(): string {
    const missing = this.#count - SERVED_ROWS;
    return missing > 0 ? `.virtual{padding-block-end:${missing * ROW_HEIGHT}px}` : '';
  }

  /** What the first update has to wait for, so that the virtualizer can take over a server's rows as they are. */
  beforeHydration(): Promise<void> | undefined {
    const body = this.#servedBody;
    if (!body) return undefined;
    // The server's styles are about to go, and the list is not to lose its height and its scroll position.
    body.style.minBlockSize = `${body.offsetHeight}px`;
    return engine ? undefined : loadEngine().catch(() => undefined);
  }

  get #servedBody(): HTMLElement | undefined {
    const root = this.#host.hasUpdated ? undefined : serverRootOf(this.#host);
    return root?.querySelector<HTMLElement>('.virtual') ?? undefined;
  }

  hostUpdate(): void {
    const body = this.#servedBody;
    if (!body) return;
    this.#served = body;
    if (engine) this.#use(body);
  }

  rowAt(index: number): Element | undefined {
    return this.#options.body().children[index - this.#first];
  }

  /** The index of a row, or -1 for anything else. */
  indexOf(row: Element): number {
    const body = this.#options.body();
    return row.parentNode === body ? this.#first + Array.from(body.children).indexOf(row) : -1;
  }

  reveal(index: number): void {
    this.#view?.cancelAnimationFrame(this.#frame);
    const row = this.rowAt(index);
    if (row) row.scrollIntoView({ block: 'nearest' });
    else this.#approach(index, SETTLING_FRAMES);
  }

  /**
   * Scrolls to where a row should be, and corrects that as rows are drawn and measured. The virtualizer's own way
   * loses its place when the body is not itself the scroller.
   */
  #approach(index: number, frames: number): void {
    const body = this.#body;
    if (!body?.isConnected || !frames) return;
    const row = this.rowAt(index);
    if (row) row.scrollIntoView({ block: 'nearest' });
    else {
      const scroller = this.#options.scroller();
      const { top } = (body.firstElementChild ?? body).getBoundingClientRect();
      const distance = ((index - this.#first) * body.offsetHeight) / this.#count;
      scroller.scrollTop += top - scroller.getBoundingClientRect().top + distance - scroller.clientHeight / 2;
    }
    this.#frame = this.#view?.requestAnimationFrame(() => this.#approach(index, frames - 1)) ?? 0;
  }

  /** For `keydown` on the scroller. The browser's own Home and End aim at a height that is only an estimate. */
  readonly onKeyDown = (event: KeyboardEvent): void => {
    if (!this.#body || event.defaultPrevented || event.target !== event.currentTarget) return;
    if (event.key !== 'Home' && event.key !== 'End') return;
    event.preventDefault();
    this.reveal(event.key === 'Home' ? 0 : this.#count - 1);
  };

  /** Hears of a new range just before it is drawn. */
  readonly #onRangeChanged = (event: Event): void => {
    if (event.target !== this.#body) return;
    this.#first = Math.max(0, (event as Event & { first: number }).first);
    const body = this.#body;
    // From now on the virtualizer sizes a server's body.
    if (body === this.#served) body.style.removeProperty('min-block-size');
    const focused = body.matches(':focus-within');
    queueMicrotask(() => {
      if (focused && !this.#host.shadowRoot?.activeElement && !hasSlottedFocus(body))
        this.#options.focusTarget().focus({ preventScroll: true });
      this.#options.rangeChanged();
    });
  };

  hostConnected(): void {
    if (this.#host.hasUpdated) this.hostUpdated();
  }

  hostUpdated(): void {
    const body = this.#options.body();
    if (body === this.#body) return;
    this.#body = undefined;
    this.#first = 0;
    if (body.classList.contains('virtual')) this.loading ??= this.#start().catch(reportUnhandled);
  }

  async #start(): Promise<void> {
    try {
      await loadEngine();
    } finally {
      this.loading = undefined;
    }
    const body = this.#options.body();
    if (!this.#host.isConnected || !body.classList.contains('virtual')) return;
    this.#use(body);
    this.#host.requestUpdate();
  }

  #use(body: HTMLElement): void {
    this.#body = body;
    body.addEventListener('rangeChanged', this.#onRangeChanged);
  }
}
