import { isObservable, unwrap } from '../../signals/checks.js';
import { extenders } from '../../signals/extenders/index.js';
import type { ReadonlyObservable } from '../../signals/types.js';
import { isSchema } from './check.js';
import { isEmptyVal, rules } from './rules.js';
import type { AnonymousRule, AppliedRule, RuleOptions, Validatable } from './types.js';
import { makeValidatable, removeValidation } from './validatable.js';

/** Adds a rule, unless the observable already has one of that name. */
export function addRule<T extends ReadonlyObservable>(target: T, rule: AppliedRule): T & Validatable {
  const applied = makeValidatable(target).rules;
  if (!rule.rule || !applied.peek().some((each) => each.rule === rule.rule)) applied.push(rule);
  return target as T & Validatable;
}

export function addAnonymousRule(target: ReadonlyObservable, given: AnonymousRule): void {
  const rule = isSchema(given) || typeof given === 'function' ? { validator: given } : given;
  if (!rule?.validator)
    throw new TypeError('validation: expected a function, a Standard Schema or an object with a validator.');
  addRule(target, { condition: (rule as RuleOptions).onlyIf, ...rule });
}

/** Tells `{ params, message, onlyIf }` from a parameter that happens to be an object. */
function readOptions(given: unknown): AppliedRule {
  if (!given || typeof given !== 'object' || isSchema(given)) return { params: given };
  const { params, message, onlyIf, ...rest } = given as RuleOptions;
  const hasRest = Object.keys(rest).length > 0;
  if (!message && !onlyIf && (hasRest || !('params' in given))) return { params: given };
  // With no `params`, the other members are the parameter, as in `{ min, max, message }`, or else it is `true`.
  const implied = hasRest ? rest : true;
  return { message, params: isEmptyVal(params) ? implied : params, condition: onlyIf };
}

export function addExtender(name: string): void {
  extenders[name] = (target, given) => addRule(target, { rule: name, ...readOptions(given) });
}

/** Makes an extender for each rule that has none. */
export function registerExtenders(): void {
  for (const name of Object.keys(rules)) if (!extenders[name]) addExtender(name);
}

/** Applies rules to a model from an object of the same shape. The rules for an array are for each row. */
export function setRules(model: unknown, definition: object): void {
  const value = unwrap(model);
  if (Array.isArray(value)) {
    value.forEach((row) => setRules(row, definition));
    return;
  }
  for (const [key, given] of Object.entries(definition)) {
    const member = Object(value)[key];
    if (!member || !given) continue;
    const nested: Record<string, unknown> = {};
    for (const [name, params] of Object.entries(given)) {
      if (isObservable(member) && (Object.hasOwn(rules, name) || name === 'validation'))
        member.extend({ [name]: params });
      else nested[name] = params;
    }
    setRules(member, nested);
  }
}

export function installExtenders(): void {
  extenders.validation = (target, given: AnonymousRule | AnonymousRule[]) => {
    for (const rule of Array.isArray(given) ? given : [given]) addAnonymousRule(target, rule);
    return target;
  };
  extenders.schema = (target, given) => {
    const { params, ...rest } = readOptions(given);
    if (!isSchema(params)) throw new TypeError('schema: expected a Standard Schema, such as one from Zod.');
    return addRule(target, { ...rest, validator: params });
  };
  extenders.validatable = (target, given) => {
    const { enable = !!given, throttle } = Object(given);
    if (enable) makeValidatable(target, throttle);
    else removeValidation(target);
    return target;
  };
  registerExtenders();
}
