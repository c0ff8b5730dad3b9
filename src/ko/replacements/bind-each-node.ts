import type { BindingContext } from '../../bindings/core/context.js';
import { holdFault } from '../../bindings/core/faults.js';
import type { Replacements } from '../../bindings/core/replacements.js';
import { endOf } from '../../bindings/dom/virtual-elements.js';
import { bindingProvider } from '../../bindings/parsing/provider.js';

export type ApplyBindings = (context: BindingContext, node: Node) => void;

/** Binds a template's output with a call for each top-level element and comment. A block counts as one node. */
export function bindEachNode(applyBindings: ApplyBindings): Replacements['bindRendered'] {
  return (parent, previous, stop, context) => {
    const visit = (action: (node: Node) => unknown): void => {
      let next: Node | null;
      for (
        let node: Node | null = previous ? previous.nextSibling : parent.firstChild;
        node && node !== stop;
        node = next
      ) {
        // The next node is noted first, because a binding may add nodes after its own, which it has bound itself.
        next = (endOf(node) ?? node).nextSibling;
        action(node);
      }
    };
    const provider = bindingProvider.instance;
    if (provider.preprocessNode) visit((node) => provider.preprocessNode?.(node));
    visit((node) => {
      if (node.nodeType === Node.ELEMENT_NODE || node.nodeType === Node.COMMENT_NODE)
        holdFault(() => applyBindings(context, node));
    });
  };
}
