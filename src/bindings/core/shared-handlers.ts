import { builtIn, type BindingHandler } from './handler.js';
import { handlerFor, hooks } from './hooks.js';

/**
 * What an application has put in place of the `init` or `update` of the binding `key`, if anything. In Knockout a
 * change to `enable` also changes `disable`, and so on for the other bindings that are forms of another.
 */
export function replacementOf(key: string, member: 'init' | 'update'): BindingHandler['update'] {
  const method = hooks.sharesHandlers ? handlerFor(key)?.[member] : undefined;
  return method && !builtIn.has(method) ? (method as BindingHandler['update']) : undefined;
}

/** Calls the application's `update` for the binding `key`, or else `own`, with an element and a value alone. */
export function updateAs<Target extends HTMLElement>(
  key: string,
  own: (element: Target, valueAccessor: () => unknown) => void,
  element: Target,
  valueAccessor: () => unknown,
): void {
  const update = (replacementOf(key, 'update') as typeof own | undefined) ?? own;
  update(element, valueAccessor);
}
