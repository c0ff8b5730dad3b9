/**
 * How a list has its `<template>` children bound without importing the binding engine. A page may hold several copies
 * of Knockon, such as ko.js beside knockon.js, and the rows belong to the engine that has bound the list. So the keys
 * are registered symbols, which every copy shares.
 */

/** The key of a method that an engine calls on an element to which it has just given a context. */
export const ON_BOUND = /* @__PURE__ */ Symbol.for('knockon.onBound');

const BINDERS = /* @__PURE__ */ Symbol.for('knockon.itemBinders');

/** The nodes that show one item, with their bindings. */
export interface BoundItem {
  /** Holds the nodes until they are put in place. */
  readonly fragment: DocumentFragment;
  /**
   * Takes note of the item's place and of what is around the list now. Returns false if the bindings cannot follow,
   * and the item has to be bound afresh.
   */
  follow(index: number | undefined): boolean;
  /** Notes which nodes are the item's now, and returns the function that ends their bindings. */
  release(): () => void;
}

/** Makes the nodes for one item. `host` is the element that shows it. */
export type BindItem = (item: unknown, index: number | undefined, host: Node | undefined) => BoundItem;

/** What a list needs of a binding engine. */
export interface ItemBinder {
  /** The context in which this engine has bound `host`. */
  contextOf(host: Node): object | undefined;
  /** Whether this engine has made a template from data, as the `html` binding does. Such a one is never bound. */
  isData(template: Element): boolean;
  /** Whether the page lets markup be bound before `applyBindings` has reached it. */
  startsAlone(): boolean;
  /** Takes a copy of the markup, to bind it for each item. */
  prepare(nodes: Iterable<Node>): BindItem;
}

/** The engines that are in use on the page. */
export function itemBinders(): Set<ItemBinder> {
  const page = globalThis as { [BINDERS]?: Set<ItemBinder> };
  page[BINDERS] ??= new Set();
  return page[BINDERS];
}

/** Tells a list that has rendered before `applyBindings` reached it that its rows have a parent now. */
export function announceBound(node: Node): void {
  (node as { [ON_BOUND]?: () => void })[ON_BOUND]?.();
}
