import type { BindingContext } from './context.js';

/**
 * The members of `ko` that an application has replaced, for the engine to call where Knockout would. Each is
 * undefined while the member is our own, so the engine then goes its quick way.
 */
export interface Replacements {
  /** Binds what a template has put between two nodes, by `ko.applyBindings`. */
  bindRendered?(parent: Node, previous: Node | null, stop: Node | null, context: BindingContext): void;
  applyBindingsToDescendants?(context: BindingContext, container: Node): void;
  /** Whether contexts have another `createChildContext`, so that a row's has to be made by that. */
  createsContexts?: boolean;
  cleanNode?(node: Node): unknown;
  removeNode?(node: Node): unknown;
  registerEventHandler?(target: EventTarget, type: string, listener: (event: never) => unknown): unknown;
  setHtml?(element: Element, value: unknown): void;
  setTextContent?(container: Node, value: unknown): void;
  parseHtmlFragment?(markup: string, owner?: Document): ArrayLike<Node>;
  /** The text of bindings after `preProcessBindings`, which has run the `preprocess` hooks and added the writers. */
  rewriteBindings?(text: string, isParams: boolean): string;
  /** For each item of `after`, its index in `before` or -1, as `utils.compareArrays` sees it. */
  matchItems?(before: readonly unknown[], after: readonly unknown[], options: object): number[];
  renderTemplate?(name: unknown, context: BindingContext, options: object, container: Node): unknown;
  renderTemplateForEach?(
    name: unknown,
    items: unknown,
    options: object,
    container: Node,
    context: BindingContext,
  ): unknown;
  getComponent?(name: string, callback: (definition: never) => void): void;
  isRegistered?(name: string): unknown;
}
