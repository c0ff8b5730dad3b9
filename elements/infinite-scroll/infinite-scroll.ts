import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { each } from '../../src/element/directives/each.js';
import { seesChildren } from '../../src/element/hydration/unseen-children.js';
import { KnockonElement } from '../../src/element/knockon-element.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { follow } from '../../src/signals/foreign.js';
import { observable } from '../../src/signals/observable.js';
import { readField } from '../shared/data/field-path.js';
import { toText } from '../shared/data/to-text.js';
import { customContent } from '../shared/lists/custom-content.js';
import { ItemTemplates } from '../shared/lists/item-templates.js';
import { baseStyles } from '../shared/styles/base.styles.js';
import { readBlock, type Block, type BlockRequest } from './block.js';
import { styles } from './infinite-scroll.styles.js';

export type { Block, BlockRequest };

const STATUSES = ['idle', 'loading', 'error', 'end'] as const;

/** After this many blocks in a row that add nothing, it waits for the user, so as not to flood a server. */
const MAX_EMPTY_LOADS = 20;

/**
 * Loads content block by block as its end comes into view.
 *
 * @tagname infinite-scroll
 * @slot - Content that the page draws itself.
 * @slot loading - Shown while a block is on its way.
 * @slot error - Shown when a block has failed.
 * @slot end - Shown after the last block.
 * @slot empty - Shown in place of `end` when there was nothing at all.
 * @csspart list - The list of items.
 * @csspart item - Each item.
 * @csspart footer - The box around the status and the button.
 * @csspart status - The box around the `loading`, `error`, `end` or `empty` slot.
 * @csspart button - The button that loads more or tries again.
 * @cssstate idle - There may be more, and nothing is on its way.
 * @cssstate loading - A block is on its way.
 * @cssstate error - The last request failed.
 * @cssstate end - There is no more.
 * @fires {CustomEvent<{ error: unknown }>} error - A request failed.
 * @fires {Event} end - The last block has arrived.
 */
@shipped
export class InfiniteScroll<Item = unknown> extends KnockonElement {
  static override styles: CSSResultGroup = [baseStyles, styles];

  /** Fetches the next block: an array, of which an empty one is the end, or `{ items, done }`. */
  @property({ type: Function, attribute: false })
  accessor load!:
    ((request: BlockRequest<Item>) => Block<Item> | PromiseLike<Block<Item>>) | null | undefined;

  /** The items so far. Each block is added to them. Assign an observable array to share them. */
  @property({ type: Array, default: [] }) accessor items!: readonly Item[] | null;

  /** Draws an item, in place of a `<template>` child. Returns a Lit template, a node or text. */
  @property({ type: Function, attribute: false })
  accessor renderItem!: ((item: Item, index: number) => unknown) | null | undefined;

  /** How near to view the end must be for the next block to load, in pixels. */
  @property({ type: Number, default: 200, validator: Number.isFinite }) accessor distance!: number;

  /** Loads only when the button is pressed or `loadMore()` is called. */
  @property({ type: Boolean, default: false }) accessor manual!: boolean;

  /** Shown while a block is on its way, if the `loading` slot is not filled. */
  @property({ type: String, default: 'Loading' }) accessor loadingLabel!: string;

  /** The text of the button. */
  @property({ type: String, default: 'Load more' }) accessor loadMoreLabel!: string;

  /** Shown when a block has failed, if the `error` slot is not filled. */
  @property({ type: String, default: 'Could not load more.' }) accessor loadMoreFailedLabel!: string;

  /** The text of the button after a failure. */
  @property({ type: String, default: 'Try again' }) accessor retryLabel!: string;

  /** Shown after the last block, if the `end` slot is not filled. */
  @property({ type: String, default: 'No more items' }) accessor endLabel!: string;

  /** Shown when there was nothing at all, if the `empty` slot is not filled. */
  @property({ type: String, default: 'No items' }) accessor emptyLabel!: string;

  readonly #status = observable<(typeof STATUSES)[number]>('idle');
  #request?: AbortController;
  #pending?: Promise<void>;
  #observer?: IntersectionObserver;
  #page = 0;
  #emptyLoads = 0;
  /** How far the content reached when the last request began. */
  #contentHeight?: number;
  readonly #templates = new ItemTemplates(this);
  /** `renderItem`, or else what draws the `<template>` child. */
  #renderer?: (item: Item, index: number) => unknown;
  #itemTemplate!: (item: Item, index: number) => unknown;

  /** Whether a block is on its way, has failed, or was the last. */
  get status(): 'idle' | 'loading' | 'error' | 'end' {
    return this.#status();
  }

  /** Loads the next block, or tries again. Resolves when that request, or the one already under way, is over. */
  async loadMore(): Promise<void> {
    const status = this.#status.peek();
    if (status === 'idle' || status === 'error') this.#pending = this.#fetch();
    return this.#pending;
  }

  /**
   * Drops the items and any request, and starts again from the first block. A new `load` alone does not, so call
   * this when the query changes.
   */
  reset(): void {
    this.#request?.abort();
    this.#page = 0;
    this.#emptyLoads = 0;
    this.items = [];
    this.#status('idle');
  }

  async #fetch(): Promise<void> {
    const { load } = this;
    if (!load) return;
    this.#request = new AbortController();
    const { signal } = this.#request;
    const before = this.items ?? [];
    this.#status('loading');
    try {
      const answer = await load({ offset: before.length, page: this.#page, last: before.at(-1), signal });
      if (signal.aborted) return;
      const { items, done } = readBlock(this.localName, answer);
      this.#page++;
      if (items.length) this.items = [...(this.items ?? []), ...items];
      // A subscriber to the items may have called `reset()`.
      if (signal.aborted) return;
      this.#request = undefined;
      this.#status(done ? 'end' : 'idle');
      if (done) this.dispatchEvent(new Event('end'));
    } catch (error) {
      if (signal.aborted) return;
      this.#request = undefined;
      this.#status('error');
      this.dispatchEvent(new CustomEvent('error', { detail: { error } }));
    }
  }

  #part(name: string): HTMLElement {
    return this.renderRoot.querySelector(`[part=${name}]`) as HTMLElement;
  }

  /**
   * Loads the next block when the footer comes near view. The observer is replaced each time because a new one
   * reports at once, so a block that leaves the footer in view is followed by the next.
   */
  #watchEnd(): void {
    this.#observer?.disconnect();
    if (!this.isConnected || !this.load || this.manual || this.#status.peek() !== 'idle') return;
    const margin = `${this.distance ?? 0}px`;
    const options = { rootMargin: margin, scrollMargin: margin };
    // The callback's second argument will not do for this, because under zone.js it is another object.
    const observer = new IntersectionObserver((entries) => {
      if (!entries.at(-1)?.isIntersecting || observer !== this.#observer || !this.isConnected) return;
      const height = this.#part('footer').offsetTop;
      this.#emptyLoads = height === this.#contentHeight ? this.#emptyLoads + 1 : 0;
      this.#contentHeight = height;
      if (this.#emptyLoads < MAX_EMPTY_LOADS) void this.loadMore();
    }, options);
    this.#observer = observer;
    observer.observe(this.#part('footer'));
  }

  #contentOf(given: Item, index: number): unknown {
    const item = follow(given) as Item;
    const renderer = this.#renderer;
    const text = (): string => toText(readField(item, 'label') ?? item);
    return renderer ? this.#templates.show(customContent(() => renderer(item, index), text)) : text();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.disconnect();
    // Wait for a microtask, so that an element which is only being moved keeps its request.
    queueMicrotask(() => {
      if (this.isConnected || this.#status.peek() !== 'loading') return;
      this.#request?.abort();
      this.#status('idle');
    });
  }

  protected override willUpdate(changed: PropertyValues): void {
    for (const name of STATUSES) this.toggleState(name, name === this.#status.peek());
    if (!this.#templates.refresh() && this.hasUpdated && !changed.has('renderItem')) return;
    this.#renderer = this.renderItem ?? this.#templates.rendererFor('');
    this.#itemTemplate = (item, index): unknown =>
      html`<div part="item" role="listitem">${this.#contentOf(item, index)}</div>`;
  }

  #renderStatus(empty: boolean): unknown {
    switch (this.status) {
      case 'loading':
        return html`<slot name="loading"><span class="spinner"></span>${this.loadingLabel}</slot>`;
      case 'error':
        return html`<slot name="error">${this.loadMoreFailedLabel}</slot>`;
      case 'end':
        return empty
          ? html`<slot name="empty">${this.emptyLabel}</slot>`
          : html`<slot name="end">${this.endLabel}</slot>`;
      default:
        return nothing;
    }
  }

  protected override render(): TemplateResult {
    const { status, items } = this;
    const children = seesChildren(this) ? Array.from(this.children) : [];
    const slotted = children.some((child) => !child.slot && child.localName !== 'template');
    const listed = items?.length && (this.#renderer || !slotted);
    // The button stays while it has focus, because hiding it would drop the focus.
    const buttonFocused = this.hasUpdated && this.shadowRoot?.activeElement === this.#part('button');
    const canLoad = status === 'idle' || status === 'error';
    return html`
      <slot @slotchange=${() => this.requestUpdate()}></slot>
      ${listed ? html`<div part="list" role="list">${each(items, this.#itemTemplate)}</div>` : nothing}
      <div part="footer">
        <div part="status" role="status" tabindex="-1">${this.#renderStatus(!items?.length && !slotted)}</div>
        <button
          part="button"
          type="button"
          aria-disabled=${canLoad ? nothing : 'true'}
          .hidden=${live(!this.load || !(canLoad || buttonFocused))}
          @click=${() => this.loadMore()}
        >
          ${status === 'error' ? this.retryLabel : this.loadMoreLabel}
        </button>
      </div>
    `;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const settled = await super.getUpdateComplete();
    return this.#templates.loading?.then(() => super.getUpdateComplete()) ?? settled;
  }

  protected override updated(): void {
    const status = this.#status.peek();
    if (status === 'end' && this.shadowRoot?.activeElement === this.#part('button')) {
      this.#part('status').focus({ preventScroll: true });
      this.#part('button').hidden = true;
    }
    this.#watchEnd();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'infinite-scroll': InfiniteScroll;
  }
}
