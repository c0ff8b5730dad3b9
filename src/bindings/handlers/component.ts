import { unwrap } from '../../signals/checks.js';
import { detached } from '../../signals/context.js';
import { excerpt } from '../../signals/excerpt.js';
import { notifyBindingEvent } from '../apply/completion.js';
import { nodeEffect } from '../apply/node-effect.js';
import { setProperties } from '../apply/properties.js';
import type { BindingContext } from '../core/context.js';
import { CONTROLS_DESCENDANTS, type BindingHandler } from '../core/handler.js';
import { hooks } from '../core/hooks.js';
import { append, emptyNode } from '../dom/virtual-elements.js';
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

export const component: BindingHandler<unknown, Node> = {
  init(container, valueAccessor, _allBindings, _viewModel, context) {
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
    return CONTROLS_DESCENDANTS;
  },
};
