import { followSplices, type Splice } from '../../signals/array-edits.js';
import { isObservable, unwrap } from '../../signals/checks.js';
import { detached } from '../../signals/context.js';
import { options } from '../../signals/options.js';
import { VALUE } from '../../signals/source.js';
import { notifyBindingEvent } from '../apply/completion.js';
import { ROW } from '../core/context-keys.js';
import { childContext, type BindingContext } from '../core/context.js';
import { collectFaults, holdFault } from '../core/faults.js';
import { hooks } from '../core/hooks.js';
import type { Row } from './row.js';
import { RowNodes, type ListCallbacks, type RenderRow } from './row-nodes.js';

declare module '../../signals/options.js' {
  interface Options {
    /** Leaves items marked by `destroy` out of every list that does not say `includeDestroyed: true`. */
    foreachHidesDestroyed?: boolean;
  }
}

export interface ListOptions extends ListCallbacks {
  /** A name for the item. Its index is then also known by that name with `Index` after it. */
  as?: string;
  noChildContext?: boolean;
  includeDestroyed?: boolean;
  afterRender?(nodes: ChildNode[], item: unknown): void;
}

export function rowContext(
  outer: BindingContext,
  row: Row,
  { as, noChildContext }: ListOptions,
): BindingContext {
  const extend = (context: BindingContext): void => {
    context[ROW] = row;
    if (as) context[`${as}Index`] = row.$index;
  };
  if (!as && typeof row.item !== 'function' && !hooks.replaced?.createsContexts)
    return childContext(outer, row.item, extend);
  return outer.createChildContext(row.item, { as, noChildContext, extend });
}

/** The rows of one container, and what it knows of the array that they show. */
export class ListView {
  readonly #container: Node;
  readonly #nodes: RowNodes;
  #source?: unknown;
  #takeSplices?: () => Splice[] | undefined;

  constructor(container: Node) {
    this.#container = container;
    this.#nodes = new RowNodes(container);
  }

  /** Shows `source`, an array or an observable of one, which becomes a dependency of the caller. */
  show(source: unknown, settings: ListOptions, render: RenderRow): void {
    const items = visibleItems(source, settings);
    const followed = isObservable(source) && VALUE in source ? source : undefined;
    const splices = followed === this.#source ? this.#takeSplices?.() : undefined;
    if (followed !== this.#source) {
      this.#source = followed;
      this.#takeSplices = followed && followSplices(followed);
    }
    detached(() =>
      collectFaults(() => {
        this.#nodes.update(items, render, settings, hidesDestroyed(settings) ? undefined : splices);
        this.#catchUp(settings, render);
        notifyBindingEvent(this.#container, 'childrenComplete');
      }),
    );
  }

  /**
   * Applies the changes that a callback or a row's binding made to the array during the update. An effect is not
   * notified of its own writes, so they would otherwise be missed.
   */
  #catchUp(settings: ListOptions, render: RenderRow): void {
    unwrap(this.#source);
    if (!this.#takeSplices || this.#takeSplices()?.length === 0) return;
    this.#nodes.update(visibleItems(this.#source, settings), render, settings);
    this.#catchUp(settings, render);
  }
}

/** Whether `destroy` has marked an item. */
export function isDestroyed(item: unknown): boolean {
  return !!unwrap((item as { _destroy?: unknown } | null)?._destroy);
}

function hidesDestroyed({ includeDestroyed }: ListOptions): boolean {
  return includeDestroyed === false || (!!options.foreachHidesDestroyed && !includeDestroyed);
}

function visibleItems(source: unknown, settings: ListOptions): readonly unknown[] {
  const value = unwrap(source) as unknown[] | null | undefined;
  if (!value) return [];
  const items = typeof value.length === 'number' ? value : toArray(value);
  if (!hidesDestroyed(settings)) return items;
  return Array.from(items).filter((item) => !isDestroyed(item));
}

/** Anything that is not a list is a list of one. */
function toArray(value: object): unknown[] {
  return Symbol.iterator in Object(value) ? [...(value as Iterable<unknown>)] : [value];
}

/** Calls the `afterRender` of a row. The row counts as rendered whatever that does. */
export function afterRow(nodes: ChildNode[], row: Row, settings: ListOptions): ChildNode[] {
  holdFault(() => settings.afterRender?.(nodes, row.item));
  return nodes;
}
