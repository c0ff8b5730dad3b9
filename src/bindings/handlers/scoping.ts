import { CONTROLS_DESCENDANTS, type BindingHandler } from '../core/handler.js';
import { bindContent } from '../templating/bind-content.js';
import { aliasOptions } from './conditional.js';

/** Like `with`, but the content is never rendered again: its bindings follow the value. */
export const using: BindingHandler<unknown, Node> = {
  init(container, valueAccessor, allBindings, _viewModel, context) {
    bindContent(container, context.createChildContext(valueAccessor, aliasOptions(allBindings)));
    return CONTROLS_DESCENDANTS;
  },
};

/** Adds variables for the content. */
export const letHandler: BindingHandler<object, Node> = {
  init(container, valueAccessor, _allBindings, _viewModel, context) {
    const variables = (): object => {
      // Parsed JSON may have this key, and assigning it would replace the context's prototype.
      const { __proto__, ...others } = (valueAccessor() ?? {}) as Record<string, unknown>;
      return others;
    };
    bindContent(container, context.extend(variables));
    return CONTROLS_DESCENDANTS;
  },
};
