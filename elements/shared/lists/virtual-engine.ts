// virtual-rows.ts imports this module on demand. It uses the virtualizer's directive and not its element, because
// importing the element would define a tag.
import { FlowLayout } from '@lit-labs/virtualizer/layouts/flow.js';
import { virtualize, type VirtualizeDirectiveConfig } from '@lit-labs/virtualizer/virtualize.js';
import { nothing, type ChildPart } from 'lit';
import { getDirectiveClass } from 'lit/directive-helpers.js';
import { directive, type DirectiveResult } from 'lit/directive.js';
import { guard } from 'lit/directives/guard.js';
import { ROW_HEIGHT, SERVED_ROWS, windowRow } from './window-row.js';

/**
 * The stock layout moves rows from inside a `ResizeObserver`, which browsers report to the page as an error. This
 * one waits for an animation frame instead. Scroll events fire just before that frame, so scrolling does not lag.
 */
class FrameLayout extends FlowLayout {
  override _itemSize = { width: 100, height: ROW_HEIGHT };
  protected override _overhang = 600;
  #laidOut?: unknown[];
  #frame = 0;

  override reflowIfNeeded(force?: boolean): void {
    if (force || this.items !== this.#laidOut) {
      this.#laidOut = this.items;
      super.reflowIfNeeded(force);
      return;
    }
    if (this.#frame) return;
    this.#frame = requestAnimationFrame(() => {
      this.#frame = 0;
      super.reflowIfNeeded();
    });
  }

  /**
   * The stock layout keeps to one anchor row until two passes agree, and scrolls back to it if need be. That would
   * undo any scroll that leaves the row behind between two passes.
   */
  override _getActiveItems(): void {
    const lower = this._scrollPosition - this._overhang;
    const upper = this._scrollPosition + this._viewDim1 + this._overhang;
    const anchor = this._anchorPos ?? lower;
    const jumped = this._physicalMax < lower || this._physicalMin > upper;
    if (jumped) this._clearItems();
    if (jumped || anchor < lower || anchor > upper) this._resetReflowState();
    super._getActiveItems();
  }

  /** The stock choice is the row that was first in view, even when a scroll up has left that behind. */
  override _getAnchor(lower: number, upper: number): number {
    const index = super._getAnchor(lower, upper);
    return index === this._firstVisible && this._first >= 0 && this._getPosition(index) > upper
      ? this._first
      : index;
  }
}

type Virtualizing = ReturnType<typeof virtualize> extends DirectiveResult<infer Class> ? Class : never;

/** The stock directive starts with no rows. This one starts with those that a server has drawn. */
class ServedWindow extends (getDirectiveClass(virtualize()) as Virtualizing) {
  override update(part: ChildPart, [config]: [VirtualizeDirectiveConfig<unknown>]): unknown {
    const isFirst = !this._virtualizer;
    const result = super.update(part, [config]);
    if (!isFirst) return result;
    this._first = 0;
    this._last = Math.min(SERVED_ROWS, this._items.length) - 1;
    return this.render();
  }
}

const servedWindow = directive(ServedWindow) as typeof virtualize;

/** Draws the rows that are in or near view. `items` must be a new array whenever its content has changed. */
export function renderWindow<T>(
  items: T[],
  template: (item: T, index: number) => unknown,
  isServed: boolean,
): unknown {
  return (isServed ? servedWindow : virtualize)({
    items,
    layout: { type: FrameLayout },
    keyFunction: (item: T, index: number) => (item && typeof item === 'object' ? item : index),
    renderItem: (item: T, index: number) =>
      // When the array shrinks, the rendered range may reach past its end for a moment.
      guard([item, index, template], () =>
        index < items.length ? windowRow(() => template(item, index)) : nothing,
      ) as never,
  });
}
