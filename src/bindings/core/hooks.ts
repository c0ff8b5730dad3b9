import type { BindingContext } from './context.js';
import type { AnyHandler } from './handler.js';

/** Where the layers above, which this one cannot import, take part in binding. */
export const hooks: {
  getBindingHandler?: (key: string) => AnyHandler | null | undefined;
  /** Called before a handler is looked up, for an optional part that has to wrap some first. */
  beforeLookup?: () => void;
  /** Present once `components` is in use. */
  components?: {
    /** The component that an element stands for, if any. */
    nameFor(node: Element): string | null | undefined;
    /** The attributes of a component's element that are expressions, as the text of a `params` attribute. */
    attributeParams(node: Element, name: string): string | undefined;
    show(node: Node, name: string, params: unknown, context: BindingContext): void;
  };
} = {};

/** The handlers of optional entry points. Listing one here does not pull the rest of the bindings into a bundle. */
export const optionalHandlers = /* @__PURE__ */ new Map<string, AnyHandler>();

export function handlerFor(key: string): AnyHandler | undefined {
  hooks.beforeLookup?.();
  return hooks.getBindingHandler?.(key) ?? optionalHandlers.get(key);
}
