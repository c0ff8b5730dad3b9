import { configuration } from '../../model/validation/configuration.js';
import { installExtenders } from '../../model/validation/extenders.js';
import { usage } from '../../model/validation/validatable.js';
import type { AnyHandler, BindingHandler } from '../handler.js';
import { handlerFor, hooks, optionalHandlers } from '../hooks.js';
import { unwrapped } from './api.js';
import { validationCore } from './core.js';
import { validationElement, validationMessage, validationOptions } from './handlers.js';

export const validationHandlers = { validationCore, validationElement, validationMessage, validationOptions };

function wrap(handler: BindingHandler): void {
  const { init } = handler;
  handler.init = (...args) => {
    const result = init?.(...args);
    (handlerFor('validationCore') as BindingHandler).init?.(...args);
    return result;
  };
}

/**
 * Wraps the fields' handlers as the engine looks them up. Importing them would pull the engine into every bundle,
 * and a page that validates nothing keeps the quicker path of the built-in handlers.
 */
function wrapOnLookup(): void {
  let find = hooks.getBindingHandler;
  const wrapAndFind = (key: string): AnyHandler | null | undefined => {
    if (usage.started || configuration.parseInputAttributes) {
      for (const name of unwrapped) {
        const handler = find?.(name);
        if (handler && unwrapped.delete(name)) wrap(handler as BindingHandler);
      }
    }
    return find?.(key);
  };
  Object.defineProperty(hooks, 'getBindingHandler', {
    get: () => find && wrapAndFind,
    set: (replacement) => (find = replacement),
  });
}

export function installValidation(): void {
  if (optionalHandlers.has('validationCore')) return;
  installExtenders();
  for (const [name, handler] of Object.entries(validationHandlers)) optionalHandlers.set(name, handler);
  wrapOnLookup();
}
