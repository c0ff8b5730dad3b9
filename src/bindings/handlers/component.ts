import { unwrap } from '../../signals/checks.js';
import { detached } from '../../signals/context.js';
import { throwLater } from '../../signals/errors.js';
import { excerpt } from '../../signals/excerpt.js';
import { notifyBindingEvent } from '../apply/completion.js';
import { nodeEffect } from '../apply/node-effect.js';
import { setProperties } from '../apply/properties.js';
import type { BindingContext } from '../core/context.js';
import { CONTROLS_DESCENDANTS, type AllBindings, type BindingHandler } from '../core/handler.js';
import { hooks } from '../core/hooks.js';
import { stateOf } from '../dom/node-state.js';
import { append, emptyNode } from '../dom/virtual-elements.js';
import { componentNameOf } from '../parsing/provider.js';
import { Template } from '../templating/template.js';

/** The fallback for a page that has not imported `components`: it shows the custom element of that name. */
function showElement(
  container: Node,
  name: string,
  params: unknown,
  context: BindingContext,
  content: Template,
): void {
  if (!customElements.get(name)) throw new Error(`Unknown component '${excerpt(name)}'`);
  const element = document.createElement(name);
  emptyNode(container);
  setProperties(element, params);
  append(container, element);
  content.render(element, null, context);
  notifyBindingEvent(container, 'childrenComplete');
}

/** The bindings that can make the children of a component's element, for its slots to show. */
const CONTENT_BINDINGS = ['text', 'html', 'if', 'ifnot', 'with', 'using', 'let', 'foreach', 'template'];

/**
 * Leaves the children to such a binding, if `element` has one. The function that it then returns is for when the
 * component has been asked for, and says whether that has let the binding be.
 */
function shareChildren(element: Node, allBindings: AllBindings): (() => boolean) | undefined {
  const key = CONTENT_BINDINGS.find((each) => allBindings.has(each));
  if (!key || !componentNameOf(element)) return undefined;
  const state = stateOf(element);
  let isLate = false;
  state.contentBinding = {
    refuse(): void {
      state.contentBinding = undefined;
      if (!isLate) return;
      const conflict = `Multiple bindings (${key} and component) are trying to control descendant bindings`;
      throwLater(new Error(`${conflict} of the same element: <${componentNameOf(element)}> has no slot.`));
    },
  };
  return () => {
    isLate = true;
    return !!state.contentBinding;
  };
}

export const component: BindingHandler<unknown, Node> = {
  init(container, valueAccessor, allBindings, _viewModel, context) {
    const isShared = shareChildren(container, allBindings);
    let content: Template | undefined;
    nodeEffect(container, () => {
      const value = unwrap(valueAccessor()) as
        string | { name?: unknown; params?: unknown } | null | undefined;
      const name = typeof value === 'string' ? value : (unwrap(value?.name) as string | undefined);
      const params = typeof value === 'string' ? undefined : unwrap(value?.params);
      if (!name) throw new Error('No component name specified');
      detached(() => {
        if (hooks.components) {
          hooks.components.show(container, name, params, context);
        } else {
          content ??= Template.of(container).template;
          showElement(container, name, params, context, content);
        }
      });
    });
    return isShared?.() ? undefined : CONTROLS_DESCENDANTS;
  },
};
