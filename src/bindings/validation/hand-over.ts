/** What the built-in validation does when a page loads the original knockout.validation on top of it. */
import { changedOptions } from '../../model/validation/configuration.js';
import { followInControl, linkToControl, type Control } from '../../model/validation/control-link.js';
import { removeExtenders } from '../../model/validation/extenders.js';
import { callThrough } from '../../model/validation/replaceable.js';
import { builtInRuleNames } from '../../model/validation/rules.js';
import { isValidatable } from '../../model/validation/validatable.js';
import { detached } from '../../signals/context.js';
import { subscribableMethods } from '../../signals/subscribable.js';
import type { BindingHandler } from '../core/handler.js';
import { handlerFor, installBeforeLookup } from '../core/hooks.js';
import { ownByNode } from '../dom/node-state.js';
import { validation } from './api.js';
import { stopWrappingFields, wrapFields } from './install.js';

type Plugin = typeof validation;

/** The built-in members, as they were before the first plugin came. */
let builtIn: Plugin | undefined;

/** Has a Knockon control show its message itself, in place of the element that the plugin would insert after it. */
function adaptToControls(core: BindingHandler, plugin: Plugin): void {
  const { init } = core;
  core.init = (...args) => {
    const [field, valueAccessor] = args;
    const target = (field as Control).setModelError && detached(valueAccessor);
    if (isValidatable(target)) {
      const options = plugin.utils.getConfigOptions(field);
      plugin.utils.setDomData(field, { ...options, insertMessages: false });
      ownByNode(
        field,
        detached(() => followInControl(field as Control, target, options)),
      );
    }
    return init?.apply(core, args);
  };
}

/** The plugin adds its handlers last, so they are adapted when the first binding is looked up after that. */
function adaptOnNextLookup(plugin: Plugin): void {
  installBeforeLookup(() => {
    // A binding that the page made validatable before the plugin came may still have to be wrapped.
    installBeforeLookup(wrapFields);
    // The plugin does this in its own `ko.applyBindings`, which a named import passes by.
    plugin.registerExtenders();
    const core = handlerFor('validationCore');
    if (core) adaptToControls(core as BindingHandler, plugin);
  });
}

/** Call this while the plugin loads: once it has its `configuration` and `rules`, and before it makes its extenders. */
export function handOverTo(plugin: Plugin): void {
  builtIn ??= { ...validation };
  const { configuration, rules } = validation;
  // The page may have set options and added rules already, on what it took for the plugin.
  if (plugin.configuration) Object.assign(plugin.configuration, changedOptions(configuration));
  for (const [name, rule] of Object.entries(rules))
    if (!builtInRuleNames.includes(name)) plugin.rules[name] = rule;

  // The plugin makes no extender of a name that is taken.
  removeExtenders();
  stopWrappingFields();
  adaptOnNextLookup(plugin);
  // Observables that have rules already go on as they are, but the plugin may add its own rules to them.
  callThrough({
    ...builtIn,
    configuration: plugin.configuration ?? configuration,
    rules: plugin.rules,
    utils: {
      ...builtIn.utils,
      setDomData: (node, options) => plugin.utils.setDomData(node, { ...plugin.configuration, ...options }),
    },
  });
  // The plugin's observables lack the member through which a control that is linked to one gets its message.
  Object.defineProperty(subscribableMethods, '_link', {
    value: linkToControl,
    configurable: true,
    writable: true,
  });
}
