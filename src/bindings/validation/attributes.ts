import { api } from '../../model/validation/replaceable.js';
import { getValue, isEmptyVal, plainParams } from '../../model/validation/rules.js';
import { isObservable } from '../../signals/checks.js';
import { nodeEffect } from '../apply/node-effect.js';
import type { Accessor } from '../core/handler.js';

/** Makes rules of the constraint attributes and the type of a field. */
export function parseInputValidationAttributes(element: Element, valueAccessor: Accessor): void {
  const target = valueAccessor();
  if (!isObservable(target)) return;
  const { html5Attributes, html5InputTypes } = api.utils.getConfigOptions(element);
  const type = element.getAttribute('type') ?? 'text';
  for (const rule of html5Attributes) {
    if (!api.utils.hasAttribute(element, rule)) continue;
    const value = element.getAttribute(rule);
    const isLimit = rule === 'min' || rule === 'max';
    api.addRule(target, { rule, params: isLimit ? { typeAttr: type, value } : value || true });
  }
  if (html5InputTypes.includes(type))
    api.addRule(target, { rule: type === 'date' ? 'dateISO' : type, params: true });
}

/** Keeps the constraint attributes of a field in step with the rules. */
export function writeInputValidationAttributes(element: Element, valueAccessor: Accessor): void {
  const target = valueAccessor();
  if (!api.utils.isValidatable(target)) return;
  const { html5Attributes } = api.utils.getConfigOptions(element);
  nodeEffect(element, () => {
    for (const { rule = '', params, condition } of target.rules()) {
      if (!html5Attributes.includes(rule)) continue;
      const value = getValue(plainParams(params));
      // The browser takes required="false" for required.
      if (value === false || isEmptyVal(value) || (condition && !condition())) element.removeAttribute(rule);
      else api.utils.setAttribute(element, rule, value instanceof RegExp ? value.source : String(value));
    }
  });
}
