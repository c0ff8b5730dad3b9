import { installValidation } from '../bindings/validation/install.js';

export {
  configure,
  init,
  makeBindingHandlerValidatable,
  reset,
  utils,
  validation,
} from '../bindings/validation/api.js';
export { applyBindingsWithValidation } from '../bindings/validation/apply-with-validation.js';
export {
  configuration,
  type GroupOptions,
  type ValidationOptions,
} from '../model/validation/configuration.js';
export {
  addAnonymousRule,
  addExtender,
  addRule,
  registerExtenders,
  setRules,
} from '../model/validation/extenders.js';
export {
  group,
  validatedObservable,
  type Group,
  type ValidatedObservable,
} from '../model/validation/group.js';
export { defineLocale, formatMessage, locale, localize } from '../model/validation/messages.js';
export { rules } from '../model/validation/rules.js';
export type { Rule, RuleExtenders, Validatable, Validated } from '../model/validation/types.js';
export { validateObservable } from '../model/validation/validatable.js';

installValidation();
