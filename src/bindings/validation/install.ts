import { configuration } from '../../model/validation/configuration.js';
import { installExtenders } from '../../model/validation/extenders.js';
import { usage } from '../../model/validation/validatable.js';
import type { BindingHandler } from '../core/handler.js';
import { handlerFor, hooks, installBeforeLookup, installOptionalHandlers } from '../core/hooks.js';
import { bindingsToWrap } from './api.js';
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
function wrapFields(): void {
  if (!usage.started && !configuration.parseInputAttributes) return;
  for (const name of bindingsToWrap) {
    const handler = hooks.getBindingHandler?.(name);
    if (!handler) continue;
    bindingsToWrap.delete(name);
    wrap(handler as BindingHandler);
  }
}

let isInstalled = false;

/** Adds the extenders and the bindings. Both `knockon/validation` and `knockon/ko` call this. */
export function installValidation(): void {
  if (isInstalled) return;
  isInstalled = true;
  installExtenders();
  installOptionalHandlers(validationHandlers);
  installBeforeLookup(wrapFields);
}
