import { isObservable, unwrap } from '../../signals/checks.js';
import { extenders, type Extender } from '../../signals/extenders/index.js';
import type { ReadonlyObservable } from '../../signals/types.js';
import { isSchema } from './check.js';
import { api } from './replaceable.js';
import { isEmptyVal, ruleNamed, rules } from './rules.js';
import type { AnonymousRule, AppliedRule, RuleOptions, Validatable } from './types.js';
import { makeValidatable, removeValidation } from './validatable.js';

/** The extenders that were made here. */
const made = new Set<Extender>();

function defineExtender(name: string, extender: Extender): void {
  extenders[name] = extender;
  made.add(extender);
}

/** Takes away the extenders that were made here, and leaves those that the page has put in their place. */
export function removeExtenders(): void {
  for (const [name, extender] of Object.entries(extenders))
    if (made.has(extender)) Reflect.deleteProperty(extenders, name);
}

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
  // The object itself is the rule, because its validator may write the message to it.
  const { onlyIf: condition } = rule as RuleOptions;
  const isUsable = !condition || Reflect.set(rule, 'condition', condition);
  api.addRule(target, isUsable ? rule : { ...rule, condition });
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

function addNamedRule(target: ReadonlyObservable, rule: string, given: unknown): unknown {
  return api.addRule(target, { rule, ...readOptions(given) });
}

export function addExtender(name: string): void {
  defineExtender(name, (target, given) => addNamedRule(target, name, given));
}

/** Makes an extender for each rule that has none. */
export function registerExtenders(): void {
  for (const name of Object.keys({ ...rules, ...api.rules })) if (!extenders[name]) api.addExtender(name);
}

/** A rule needs no extender to be named in a definition. */
function applyRule(target: ReadonlyObservable, name: string, given: unknown): void {
  if (extenders[name]) target.extend({ [name]: given });
  else addNamedRule(target, name, given);
}

/** Applies rules to a model from an object of the same shape. The rules for an array are for each row. */
export function setRules(model: unknown, definition: object): void {
  const value = unwrap(model);
  if (Array.isArray(value)) {
    value.forEach((row) => setRules(row, definition));
    return;
  }
  for (const [key, given] of Object.entries(definition ?? {})) {
    const member = Object(value)[key];
    if (!member || !given) continue;
    const nested: Record<string, unknown> = {};
    for (const [name, params] of Object.entries(given)) {
      if (isObservable(member) && (ruleNamed(name) || name === 'validation')) applyRule(member, name, params);
      else nested[name] = params;
    }
    setRules(member, nested);
  }
}

export function installExtenders(): void {
  defineExtender('validation', (target, given: AnonymousRule | AnonymousRule[]) => {
    for (const rule of api.utils.isArray(given) ? given : [given])
      api.addAnonymousRule(target, rule as AnonymousRule);
    return target;
  });
  defineExtender('schema', (target, given) => {
    // The page may have a rule of its own by this name.
    if (ruleNamed('schema')) return addNamedRule(target, 'schema', given);
    const { params, ...rest } = readOptions(given);
    if (!isSchema(params)) throw new TypeError('schema: expected a Standard Schema, such as one from Zod.');
    return api.addRule(target, { ...rest, validator: params });
  });
  defineExtender('validatable', (target, given) => {
    const { enable = !!given, throttle } = Object(given);
    if (enable) makeValidatable(target, throttle);
    else removeValidation(target);
    return target;
  });
  registerExtenders();
}
