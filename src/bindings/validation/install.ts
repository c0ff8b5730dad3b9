import { installExtenders } from '../../model/validation/extenders.js';
import { api, callThrough } from '../../model/validation/replaceable.js';
import { usage } from '../../model/validation/validatable.js';
import type { BindingHandler } from '../core/handler.js';
import { handlerFor, hooks, installBeforeLookup, installOptionalHandlers } from '../core/hooks.js';
import { bindingsToWrap, prepareForBinding, validation } from './api.js';
import { validationCore } from './core.js';
import { validationElement, validationMessage, validationOptions } from './handlers.js';

export const validationHandlers = { validationCore, validationElement, validationMessage, validationOptions };

const FIELD_BINDINGS = [...bindingsToWrap];

/** The bindings that are wrapped and show messages. */
const wrapped = new Set<string>();

/** Leaves the fields' bindings to the original plugin, which wraps them itself. */
export function stopWrappingFields(): void {
  for (const name of FIELD_BINDINGS) {
    bindingsToWrap.delete(name);
    wrapped.delete(name);
  }
}

function wrap(name: string, handler: BindingHandler): void {
  wrapped.add(name);
  const { init } = handler;
  handler.init = (...args) => {
    const result = init?.(...args);
    if (wrapped.has(name)) (handlerFor('validationCore') as BindingHandler).init?.(...args);
    return result;
  };
}

/**
 * Wraps the fields' handlers as the engine looks them up. Importing them would pull the engine into every bundle,
 * and a page that validates nothing keeps the quicker path of the built-in handlers.
 */
export function wrapFields(): void {
  if (!usage.started && !api.configuration.parseInputAttributes) return;
  for (const name of bindingsToWrap) {
    const handler = hooks.getBindingHandler?.(name);
    if (!handler) continue;
    bindingsToWrap.delete(name);
    wrap(name, handler as BindingHandler);
  }
}

function beforeFirstLookup(): void {
  installBeforeLookup(wrapFields);
  prepareForBinding();
  wrapFields();
}

let isInstalled = false;

/** Adds the extenders and the bindings. Both `knockon/validation` and `knockon/ko` call this. */
export function installValidation(): void {
  if (isInstalled) return;
  isInstalled = true;
  callThrough(validation);
  installExtenders();
  installOptionalHandlers(validationHandlers);
  installBeforeLookup(beforeFirstLookup);
}
