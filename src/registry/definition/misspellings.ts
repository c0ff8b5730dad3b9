// Warnings of what would otherwise do nothing and say nothing. Only the development build has them.
import { missingTypes } from '../../element/missing-types.js';
import { isFields, isOptionsOrFields, OPTION_KEYS } from '../../element/shape.js';
import { describe } from '../../signals/describe.js';
import { warn } from '../../signals/warn.js';
import type { ComponentConfig, Members } from './config.js';
import { baseOf, FEATURE_FORMS, type Features } from './features.js';

const KEYS: Record<keyof ComponentConfig, true> = {
  name: true,
  template: true,
  viewModel: true,
  props: true,
  methods: true,
  computed: true,
  pureComputed: true,
  mixins: true,
  extends: true,
  emits: true,
  expose: true,
  states: true,
  provide: true,
  inject: true,
  transition: true,
  style: true,
  shadow: true,
  synchronous: true,
  keepAlive: true,
  attributeExpressions: true,
  load: true,
  formAssociated: true,
  require: true,
};

const EXPECTED: Record<keyof Features, string> = {
  emits: 'an array of names or an object of types',
  expose: 'an array of the names of methods',
  states: 'an object of functions',
  provide: 'an object of functions',
  inject: 'an array of names or an object of contexts',
};

/** Whether the two differ by no more than case and one letter that is added, dropped, replaced or swapped. */
function isSlipFor(given: string, wanted: string): boolean {
  const [a, b] = [given.toLowerCase(), wanted.toLowerCase()];
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  const sameAfter = (inA: number, inB: number): boolean => a.slice(start + inA) === b.slice(start + inB);
  const isSwap = a[start] === b[start + 1] && a[start + 1] === b[start] && sameAfter(2, 2);
  return sameAfter(1, 1) || sameAfter(1, 0) || sameAfter(0, 1) || isSwap;
}

function warnOfKey(name: string, key: string, place: string, keys: string[], onlySlips: boolean): void {
  if (keys.includes(key)) return;
  const meant = keys.find((each) => isSlipFor(key, each));
  if (onlySlips && !meant) return;
  const hint = meant ? ` Did you mean "${meant}"?` : '';
  warn(name, `ignores "${key}" in ${place}; expected one of ${keys.join(', ')}.${hint}`);
}

function warnOfType(name: string, path: string, type: unknown): void {
  if (isFields(type)) {
    for (const [key, field] of Object.entries(type)) warnOfDeclaration(name, `${path}.${key}`, field);
  } else if (Array.isArray(type)) {
    type.forEach((member, index) => warnOfType(name, `${path}[${index}]`, member));
  } else if (Object(type) !== type || isOptionsOrFields(type)) {
    const problem = `${path} is ${describe(type)}, which is not a type such as String or types.string.`;
    warn(name, problem, missingTypes());
  }
}

function warnOfDeclaration(name: string, path: string, given: unknown): void {
  if (isFields(given) || !isOptionsOrFields(given)) {
    warnOfType(name, path, given);
    return;
  }
  for (const key of Object.keys(given)) warnOfKey(name, key, path, OPTION_KEYS, false);
  // A converter takes any value as its hint.
  if ('type' in given && given.type !== null && !given.converter)
    warnOfType(name, `${path}.type`, given.type);
}

function warnOfMembers(name: string, members: Members, path: string): void {
  for (const key of Object.keys(FEATURE_FORMS) as (keyof Features)[]) {
    const value: unknown = members[key];
    // Any function on a mixin is a method.
    if (value === undefined || FEATURE_FORMS[key](value) || (path && typeof value === 'function')) continue;
    warn(
      name,
      `ignores its option "${path}${key}": expected ${EXPECTED[key]}, but it is ${describe(value)}.`,
    );
  }
  for (const group of ['props', 'emits'] as const) {
    const declarations: unknown = members[group];
    if (!declarations || typeof declarations !== 'object' || Array.isArray(declarations)) continue;
    for (const [key, given] of Object.entries(declarations))
      if (given !== null) warnOfDeclaration(name, `${path}${group}.${key}`, given);
  }
  if (!Array.isArray(members.mixins)) return;
  for (const [index, mixin] of (members.mixins as (Members | undefined)[]).entries()) {
    const place = `${path}mixins[${index}]`;
    for (const [key, value] of Object.entries(mixin ?? {}))
      if (typeof value !== 'function') warnOfKey(name, key, place, Object.keys(KEYS), true);
    warnOfMembers(name, mixin ?? {}, `${place}.`);
  }
}

/**
 * Warns of the keys and types in `config` that nothing reads. With `onlySlips`, a key has to look like one of
 * ours: a definition for Knockout, or a module, may hold anything else for the application.
 */
export function warnOfMisspellings(name: string, config: ComponentConfig, onlySlips: boolean): void {
  for (const key in config) warnOfKey(name, key, 'its definition', Object.keys(KEYS), onlySlips);
  warnOfMembers(name, config, '');
  if (config.extends !== undefined && !baseOf(config)) {
    const problem = `expected a name or a definition, but it is ${describe(config.extends)}.`;
    warn(name, `ignores its option "extends": ${problem}`);
  }
}
