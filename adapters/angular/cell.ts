import {
  Directive,
  inject,
  input,
  TemplateRef,
  ViewContainerRef,
  type DoCheck,
  type OnDestroy,
} from '@angular/core';
import type { Block } from '../../elements/infinite-scroll/block.js';
import type { AnyItem, Source } from '../shared/types.js';
import type { CellContext } from './cell-outlet.js';
import { CellViews, type CellTemplate } from './cell-views.js';

type Items<Item> = readonly Item[] | null | undefined;

/** Whatever a list gets its items from: an array, an observable, or the `load` of an `<infinite-scroll>`. */
type ItemSource<Item> =
  Items<Item> | Source<Items<Item>> | ((request: never) => Block<Item> | PromiseLike<Block<Item>>);

function viewsOfList(): CellViews {
  const views = inject(CellViews, { optional: true, host: true });
  if (views) return views;
  throw new Error(
    'knockonCell found no list around it. Put the template inside a <data-table>, <list-group> or ' +
      '<infinite-scroll>, or an element that extends one, and import the directive of that tag.',
  );
}

/** Draws the cells of a `<data-table>`'s column, or the items of a `<list-group>` or an `<infinite-scroll>`. */
@Directive({ selector: 'ng-template[knockonCell]' })
export class KnockonCell<Item = AnyItem> implements DoCheck, OnDestroy {
  /** The `slot` or else the `field` of a table's column. A list needs none. */
  readonly knockonCell = input('');

  /** What the list gets its items from. It only tells the compiler their type. */
  readonly knockonCellOf = input<ItemSource<Item>>();

  readonly #views = viewsOfList();
  readonly #source: CellTemplate = { template: inject(TemplateRef), container: inject(ViewContainerRef) };

  static ngTemplateContextGuard<Item>(
    _directive: KnockonCell<Item>,
    _context: unknown,
  ): _context is CellContext<Item> {
    return true;
  }

  /** Not `ngOnChanges`, because `*knockonCell="let item"` sets no input. */
  ngDoCheck(): void {
    this.#views.set(this.#source, this.knockonCell());
  }

  ngOnDestroy(): void {
    this.#views.delete(this.#source);
  }
}
