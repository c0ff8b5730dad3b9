import { componentError } from '../../bindings/core/fault-messages.js';
import { hooks } from '../../bindings/core/hooks.js';
import { describe } from '../../signals/describe.js';
import { isLazy, type ComponentConfig, type Members } from './config.js';
import { needsTemplate } from './features.js';

type Check = (what: string, value: unknown, expected: string, test: (value: never) => unknown) => void;

const isFunction = (value: unknown): boolean => typeof value === 'function';
const isObject = (value: unknown): boolean => !!value && typeof value === 'object';
const isRecord = (value: unknown): boolean => isObject(value) && !Array.isArray(value);
const isEvaluator = (value: { read?: unknown } | null): boolean =>
  isFunction(value) || isFunction(value?.read);
const isProp = (value: unknown): boolean => isFunction(value) || isObject(value);

function isStyle(value: object | string): boolean {
  if (Array.isArray(value)) return value.every(isStyle);
  // A single word is the name of a file or a class.
  if (typeof value === 'string') return !/^[^\s{]+$/.test(value);
  return isObject(value) && ('cssText' in value || 'cssRules' in value);
}

/** Makes a function that throws if a part of the definition fails a test. An optional part may be missing. */
function checker(name: string, optional = true): Check {
  return (what, value, expected, test) => {
    if ((optional && value === undefined) || test(value as never)) return;
    throw componentError(name, `${what} must be ${expected}, but is ${describe(value)}.`);
  };
}

function checkMembers(name: string, members: Members, path: string): void {
  const check = checker(name);
  const checkItem = checker(name, false);
  const groups = [
    ['props', 'a type or an object of options', isProp],
    ['methods', 'a function', isFunction],
    ['computed', 'a function or { read, write }', isEvaluator],
    ['pureComputed', 'a function or { read, write }', isEvaluator],
  ] as const;
  for (const [group, expected, test] of groups) {
    check(path + group, members[group], 'an object', isRecord);
    for (const [key, value] of Object.entries(members[group] ?? {})) {
      checkItem(`${path}${group}.${key}`, value, expected, test);
    }
  }
  check(`${path}mixins`, members.mixins, 'an array', Array.isArray);
  members.mixins?.forEach((mixin, index) => {
    checkItem(`${path}mixins[${index}]`, mixin, 'an object', isRecord);
    checkMembers(name, mixin, `${path}mixins[${index}].`);
  });
}

/** Returns `config`, or throws if an option that only Knockon reads has the wrong form. */
export function checkOptions(name: string, config: ComponentConfig): ComponentConfig {
  const check = checker(name);
  checkMembers(name, config, '');
  check('style', config.style, 'CSS text, a css`` result, a style sheet or an array of those', isStyle);
  check('load', config.load, 'a function', isFunction);
  return config;
}

/** The part of a definition that is to be acted on. A wrong option throws, unless `knockon/ko` passes over it. */
export function readDefinition(name: string, config: ComponentConfig): ComponentConfig {
  return hooks.readDefinition ? hooks.readDefinition(name, config) : checkOptions(name, config);
}

/** Throws if the default loader would find no template or view model in `config`. */
export function checkLoadable(name: string, config: ComponentConfig): void {
  const check = checker(name);
  const hasKey = (value: object, ...keys: string[]): boolean =>
    isFunction(value) || (isObject(value) && keys.some((key) => key in value));
  check('the definition', config, 'an object or an element class', isRecord);
  if (isLazy(config)) return;
  check(
    'viewModel',
    config.viewModel ?? undefined,
    'a constructor, { instance }, { createViewModel } or { require }',
    (value) => hasKey(value, 'instance', 'createViewModel', 'require', 'viewModel'),
  );
  if (config.template == null && needsTemplate(config))
    throw new Error(`Component '${name}' has no template`);
  check(
    'template',
    config.template ?? undefined,
    'markup, a function, nodes, { element } or { require }',
    (value) =>
      typeof value === 'string' ||
      Array.isArray(value) ||
      hasKey(value, 'element', 'require', 'nodeType', 'strings'),
  );
}
