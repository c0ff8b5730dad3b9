import { BindingContext as bindingContext } from '../bindings/core/context.js';
import { installKnockout } from '../bindings/core/hooks.js';
import { selectExtensions } from '../bindings/handlers/form/select-extensions.js';
import { getBindingHandler } from '../bindings/handlers/index.js';
import * as bindings from '../bindings/index.js';
import { types as propTypes } from '../element/types.js';
import { useComponents } from '../registry/create-components.js';
import * as registry from '../registry/index.js';
import { options, type Options } from '../signals/options.js';
import { bindingHooks } from './bindings/hooks.js';
import { listContextVariables } from './bindings/listed-context.js';
import { components } from './components.js';
import { addDebugMembers } from './debug/index.js';
import { expressionRewriting } from './expression-rewriting.js';
import * as models from './models.js';
import { currentOptions, replaceOptions } from './options.js';
import { yieldToOriginalPlugins } from './original-plugins.js';
import { adaptOutsideBrowser } from './outside-browser.js';
import { readDefinition } from './read-definition.js';
import { handlerToRun } from './replacements/foreach.js';
import { watchReplacements, type Replaceable } from './replacements/index.js';
import { signals } from './signals.js';
import { engineRenderer } from './templating/engine-renderer.js';
import { templating } from './templating/index.js';
import { utils } from './utils/index.js';
import * as validation from './validation.js';

/** Knockout's namespace. It is a plain object, because plugins add members to it and replace them. */
const ko = {
  ...signals,
  ...bindings,
  ...templating,
  ...models,
  ...validation,
  bindingContext,
  bindingTemplate: registry.bindingTemplate,
  components,
  expressionRewriting,
  /** Finds the handler for a binding's name. Replace it to make handlers up on demand. */
  getBindingHandler,
  jsonExpressionRewriting: expressionRewriting,
  selectExtensions,
  types: propTypes,
  utils,
  /** The version of Knockout that this stands in for, which is what plugins check. */
  version: '3.5.3',
  whenReady: registry.whenReady,

  get options(): Options {
    return currentOptions();
  },
  set options(given) {
    replaceOptions(given);
  },

  /** The same as `options.onError`. */
  get onError(): Options['onError'] {
    return options.onError;
  },
  set onError(handler) {
    options.onError = handler;
  },
};

options.bindingGlobals = globalThis;
options.foreachHidesDestroyed ??= false;
options.useOnlyNativeEvents ??= false;
addDebugMembers(ko);
// This wraps some members, so it comes before they are watched for replacements.
adaptOutsideBrowser(ko);
installKnockout({
  ...bindingHooks,
  getBindingHandler: (key) => handlerToRun(ko.getBindingHandler(key)),
  readDefinition,
  replaced: watchReplacements(ko as unknown as Replaceable),
  templateRendererFor: engineRenderer,
});
listContextVariables();
bindingContext.prototype.ko = ko;
useComponents();
yieldToOriginalPlugins(ko);

export default ko;
