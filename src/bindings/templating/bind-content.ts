import { bindChildren } from '../apply/walk.js';
import type { BindingContext } from '../core/context.js';
import { hooks } from '../core/hooks.js';

/** Binds the content of a binding such as `if` or `let`, as `ko.applyBindingsToDescendants` does or by that. */
export function bindContent(container: Node, context: BindingContext): void {
  const replacement = hooks.replaced?.applyBindingsToDescendants;
  if (replacement) replacement(context, container);
  else bindChildren(container, context);
}
