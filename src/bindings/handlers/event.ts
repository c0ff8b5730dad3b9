import { inFull } from '../apply/all-bindings.js';
import type { BindingContext } from '../core/context.js';
import type { AllBindings, BindingHandler } from '../core/handler.js';
import { replacementOf } from '../core/shared-handlers.js';
import { listen } from '../dom/listen.js';

type Handler = ((...args: unknown[]) => unknown) | null | undefined;

/** The handler is looked up for each event, so it may change. Unless it returns true, the default is prevented. */
function bindEvent(
  element: Element,
  type: string,
  findHandler: () => Handler,
  allBindings: AllBindings,
  context: BindingContext,
): void {
  listen(element, type, (event, ...extra) => {
    const handler = findHandler();
    if (!handler) return;
    let result: unknown;
    try {
      if (typeof handler !== 'function') {
        throw new TypeError(`The handler of the ${type} binding is not a function.`);
      }
      result = handler.call(context.$data, context.$data, event, ...extra);
    } finally {
      if (result !== true) event.preventDefault();
    }
    if (allBindings.get(`${type}Bubble`) === false) event.stopPropagation();
  });
}

export const event: BindingHandler<Record<string, Handler> | null | undefined> = {
  init(element, valueAccessor, allBindings, _viewModel, context) {
    for (const type of Object.keys(valueAccessor() ?? {})) {
      bindEvent(element, type, () => valueAccessor()?.[type], allBindings, context);
    }
  },
};

export const click: BindingHandler<Handler> = {
  init(element, valueAccessor, allBindings, viewModel, context) {
    const init = replacementOf('event', 'init');
    if (init) init(element, () => ({ click: valueAccessor() }), inFull(allBindings), viewModel, context);
    else bindEvent(element, 'click', valueAccessor, allBindings, context);
  },
};

export const submit: BindingHandler<Handler> = {
  init(element, valueAccessor, _allBindings, _viewModel, context) {
    if (typeof valueAccessor() !== 'function') {
      throw new TypeError('The value for a submit binding must be a function');
    }
    listen(element, 'submit', (event) => {
      let result: unknown;
      try {
        result = valueAccessor()?.call(context.$data, element);
      } finally {
        if (result !== true) event.preventDefault();
      }
    });
  },
};
