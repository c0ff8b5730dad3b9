import { binding } from '../../bindings/apply-bindings.js';
import { bindBetween } from '../../bindings/apply/walk.js';
import { expectContent } from '../../bindings/apply/completion.js';
import { childContext, type BindingContext } from '../../bindings/core/context.js';
import { COMPLETION, COMPONENT_NAME, SLOTS } from '../../bindings/core/context-keys.js';
import { hooks } from '../../bindings/core/hooks.js';
import { LateParent } from '../../bindings/core/late-parent.js';
import { peekState } from '../../bindings/dom/node-state.js';
import { endOf, parentFor } from '../../bindings/dom/virtual-elements.js';
import { DEV_MODE } from '../../signals/dev-mode.js';
import { warn } from '../../signals/warn.js';
import { contextOf, isBoundAsContent, type Outer, type Subject, type View } from '../view/view.js';

/** Binds the `data-bind` markup in a container. Its bindings end when their nodes are cleaned. */
export class MarkupView implements View {
  readonly #subject: Subject;
  readonly #container: Node;
  readonly #outer: Outer;

  constructor(subject: Subject, container: Node, outer: Outer) {
    this.#subject = subject;
    this.#container = container;
    this.#outer = outer;
  }

  render(): void {
    const container = this.#container;
    const { misses } = LateParent;
    const end = endOf(container);
    try {
      binding(() => {
        const context = this.#createContext();
        const replacement = hooks.replaced?.applyBindingsToDescendants;
        if (replacement && isBoundAsContent(this.#subject.info.element, container))
          replacement(context, container);
        else bindBetween(parentFor(container), end && container, end, context);
      });
    } catch (error) {
      if (misses === LateParent.misses) throw error;
      // The markup is bound again when the context that it asked for arrives.
      if (DEV_MODE) {
        warn(this.#subject.name, `uses $root or $parent, and is waiting for applyBindings. ${String(error)}`);
      }
    }
  }

  #createContext(): BindingContext {
    const { name, viewModel, info } = this.#subject;
    const outer = this.#outer;
    const completion = expectContent(info.element, contextOf(outer));
    const slotsAdded = peekState(info.element)?.slotsAdded;
    const extend = (context: BindingContext): void => {
      context.$component = viewModel;
      context.$componentTemplateNodes = info.templateNodes;
      context[COMPLETION] = completion;
      context[COMPONENT_NAME] = name;
      if (slotsAdded ?? context[SLOTS]) context[SLOTS] = slotsAdded;
    };
    const isPlain = typeof viewModel !== 'function' && !hooks.replaced?.createsContexts;
    if (isPlain || outer instanceof LateParent) return childContext(outer, viewModel, extend);
    return outer.createChildContext(viewModel, { extend });
  }
}
