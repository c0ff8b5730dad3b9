// In Knockout, `foreach` is the `template` binding with the native engine. Ours has a quicker way of its own, and
// takes Knockout's only when some code has changed a part of that.
import { isBuiltIn, type Accessor, type BindingHandler } from '../../bindings/core/handler.js';
import { hooks } from '../../bindings/core/hooks.js';
import { foreach } from '../../bindings/handlers/foreach.js';
import { bindingHandlers } from '../../bindings/handlers/index.js';
import type { TemplateOptions } from '../../bindings/templating/render.js';
import { peek, unwrap } from '../../signals/checks.js';
import { isPlainNative, nativeTemplateEngine } from '../templating/engines.js';

const OPTIONS = [
  'as',
  'noChildContext',
  'includeDestroyed',
  'afterAdd',
  'beforeRemove',
  'afterRender',
  'beforeMove',
  'afterMove',
];

/** Turns the value of a `foreach` binding into that of a `template` binding. */
function makeTemplateValueAccessor(valueAccessor: Accessor): Accessor<TemplateOptions> {
  return () => {
    const given = valueAccessor();
    const value = peek(given) as Record<string, unknown> | null | undefined;
    const templateEngine = nativeTemplateEngine.instance;
    if (!value || typeof value.length === 'number' || Symbol.iterator in Object(value))
      return { foreach: given, templateEngine };
    // The template binding follows the items, but not the observable that holds these options.
    unwrap(given);
    const options = Object.fromEntries(OPTIONS.map((name) => [name, value[name]]));
    return { foreach: value.data, ...options, templateEngine };
  };
}

const own = Object.assign(foreach, { makeTemplateValueAccessor });

const throughTemplate: BindingHandler = {
  init: (element, valueAccessor, ...rest) =>
    bindingHandlers.template.init?.(element, own.makeTemplateValueAccessor(valueAccessor), ...rest),
  update: (element, valueAccessor, ...rest) =>
    bindingHandlers.template.update?.(element, own.makeTemplateValueAccessor(valueAccessor), ...rest),
};

/** The handler to run for `handler`, which is that one unless it is a `foreach` that has to go Knockout's way. */
export function handlerToRun<T>(handler: T): T | BindingHandler {
  if (handler !== own || !isBuiltIn(own)) return handler;
  const isPlain =
    isBuiltIn(bindingHandlers.template) &&
    isPlainNative(nativeTemplateEngine.instance) &&
    own.makeTemplateValueAccessor === makeTemplateValueAccessor &&
    !hooks.replaced?.renderTemplateForEach;
  return isPlain ? handler : throughTemplate;
}
