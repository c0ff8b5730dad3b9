import {
  configuration,
  reset as restoreDefaults,
  withOptions,
  type ValidationOptions,
} from '../../model/validation/configuration.js';
import {
  addAnonymousRule,
  addExtender,
  addRule,
  registerExtenders,
  setRules,
} from '../../model/validation/extenders.js';
import { group, isObject } from '../../model/validation/group.js';
import { defineLocale, formatMessage, locale, localize } from '../../model/validation/messages.js';
import { getValue, isEmptyVal, rules } from '../../model/validation/rules.js';
import { isValidatable, usage, validateObservable } from '../../model/validation/validatable.js';
import { isObservableArray } from '../../signals/checks.js';
import { parseInputValidationAttributes, writeInputValidationAttributes } from './attributes.js';
import { contextFor, getConfigOptions, getDomData, setDomData } from './element-options.js';
import { getOriginalElementTitle } from './handlers.js';

/** The bindings that show messages, and have yet to be wrapped to do so. */
export const bindingsToWrap = new Set(['value', 'checked', 'textInput', 'selectedOptions']);

let isInitialised = false;
let lastId = 0;

/** Sets options for the whole page. */
export function configure(options?: ValidationOptions): void {
  usage.started = true;
  Object.assign(configuration, withOptions(configuration, options));
  if (configuration.registerExtenders) validation.registerExtenders();
}

/** As `configure`, but only the first call counts, unless `force` is true. */
export function init(options?: ValidationOptions, force?: boolean): void {
  if (!isInitialised || force) configure(options);
  isInitialised = true;
}

/** Goes back to the default options, and lets `init` count again. */
export function reset(): void {
  restoreDefaults();
  isInitialised = false;
}

/** Makes a binding of your own show messages as `value` does. */
export function makeBindingHandlerValidatable(name: string): void {
  bindingsToWrap.add(name);
}

/** Does what the plugin does when the page is first bound, except that a later `init` still counts. */
export function prepareForBinding(): void {
  if (validation.init !== init) validation.init();
  else if (!isInitialised && configuration.registerExtenders) validation.registerExtenders();
}

export function runLater(work: () => void): void {
  setTimeout(work, 0);
}

export const utils = {
  isArray: Array.isArray,
  isObject,
  isNumber: (value: unknown): boolean => !isNaN(value as number),
  isObservableArray,
  isValidatable,
  isEmptyVal,
  getValue,
  values: ((value?: object | null): unknown[] => Object.values(value ?? {})) as typeof Object.values,
  forEach<T>(items: T[] | Record<string, T>, action: (item: T, key: string | number) => void): void {
    if (Array.isArray(items)) items.forEach(action);
    else for (const [key, item] of Object.entries(items ?? {})) action(item, key);
  },
  newId: (): number => {
    lastId++;
    return lastId;
  },
  async: runLater,
  hasAttribute: (element: Element, name: string): boolean => element.hasAttribute(name),
  getAttribute: (element: Element, name: string): string | null => element.getAttribute(name),
  setAttribute: (element: Element, name: string, value: string): void => element.setAttribute(name, value),
  insertAfter: (node: ChildNode, added: Node): void => node.after(added),
  getOriginalElementTitle,
  getConfigOptions,
  contextFor,
  getDomData,
  setDomData,
};

/** knockout.validation's namespace. It is a plain object, because pages replace its members. */
export const validation = {
  addAnonymousRule,
  addExtender,
  addRule,
  configuration,
  configure,
  defineLocale,
  formatMessage,
  group,
  init,
  locale,
  localize,
  makeBindingHandlerValidatable,
  parseInputValidationAttributes,
  registerExtenders,
  reset,
  rules,
  setRules,
  utils,
  validateObservable,
  writeInputValidationAttributes,

  /** Adds the element that is to hold the message of a field. */
  insertValidationMessage(field: Element): HTMLElement {
    const span = field.ownerDocument.createElement('span');
    span.className = validation.utils.getConfigOptions(field).errorMessageClass;
    validation.utils.insertAfter(field, span);
    return span;
  },
};
