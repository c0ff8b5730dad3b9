// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Bindable, DOM_EVENT, type Fired, ElementDirective, CellViews } from '../runtime.js';
import type { AnyItem } from '../../shared/runtime.js';
import { InfiniteScroll } from '../../../elements/infinite-scroll/infinite-scroll.js';

/** `<infinite-scroll>`. Loads content block by block as its end comes into view. */
@Directive({
  selector: 'infinite-scroll',
  inputs: [
    'load',
    'items',
    'renderItem',
    'distance',
    'manual',
    'loadingLabel',
    'loadMoreLabel',
    'loadMoreFailedLabel',
    'retryLabel',
    'endLabel',
    'emptyLabel',
  ],
  outputs: ['firesError: error', 'firesEnd: end'],
  providers: [CellViews],
})
export class InfiniteScrollDirective<Item = AnyItem> extends ElementDirective<InfiniteScroll<Item>> {
  /** A request failed. */
  protected readonly firesError: OutputRef<Fired<CustomEvent<{ error: unknown }>, InfiniteScroll<Item>>> = DOM_EVENT;

  /** The last block has arrived. */
  protected readonly firesEnd: OutputRef<Fired<Event, InfiniteScroll<Item>>> = DOM_EVENT;

  constructor() {
    super({
      tag: 'infinite-scroll',
      elementClass: InfiniteScroll,
      attributes: {
        items: 'items',
        distance: 'distance',
        manual: 'manual',
        loadingLabel: 'loading-label',
        loadMoreLabel: 'load-more-label',
        loadMoreFailedLabel: 'load-more-failed-label',
        retryLabel: 'retry-label',
        endLabel: 'end-label',
        emptyLabel: 'empty-label',
      },
    });
  }

  /** Fetches the next block: an array, of which an empty one is the end, or `{ items, done }`. */
  set load(value: Bindable<InfiniteScroll<Item>, 'load'>) {
    this.write('load', value);
  }

  /** The items so far. Each block is added to them. Assign an observable array to share them. */
  set items(value: Bindable<InfiniteScroll<Item>, 'items'>) {
    this.write('items', value);
  }

  /** Draws an item, in place of a `<template>` child. Returns a Lit template, a node or text. */
  set renderItem(value: Bindable<InfiniteScroll<Item>, 'renderItem'>) {
    this.write('renderItem', value);
  }

  /** How near to view the end must be for the next block to load, in pixels. */
  set distance(value: Bindable<InfiniteScroll<Item>, 'distance'>) {
    this.write('distance', value);
  }

  /** Loads only when the button is pressed or `loadMore()` is called. */
  set manual(value: Bindable<InfiniteScroll<Item>, 'manual'>) {
    this.write('manual', value);
  }

  /** Shown while a block is on its way, if the `loading` slot is not filled. */
  set loadingLabel(value: Bindable<InfiniteScroll<Item>, 'loadingLabel'>) {
    this.write('loadingLabel', value);
  }

  /** The text of the button. */
  set loadMoreLabel(value: Bindable<InfiniteScroll<Item>, 'loadMoreLabel'>) {
    this.write('loadMoreLabel', value);
  }

  /** Shown when a block has failed, if the `error` slot is not filled. */
  set loadMoreFailedLabel(value: Bindable<InfiniteScroll<Item>, 'loadMoreFailedLabel'>) {
    this.write('loadMoreFailedLabel', value);
  }

  /** The text of the button after a failure. */
  set retryLabel(value: Bindable<InfiniteScroll<Item>, 'retryLabel'>) {
    this.write('retryLabel', value);
  }

  /** Shown after the last block, if the `end` slot is not filled. */
  set endLabel(value: Bindable<InfiniteScroll<Item>, 'endLabel'>) {
    this.write('endLabel', value);
  }

  /** Shown when there was nothing at all, if the `empty` slot is not filled. */
  set emptyLabel(value: Bindable<InfiniteScroll<Item>, 'emptyLabel'>) {
    this.write('emptyLabel', value);
  }
}
