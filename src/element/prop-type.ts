import { describe } from '../signals/describe.js';
import { DEV_MODE } from '../signals/dev-mode.js';
import { isDate } from '../signals/is-date.js';
import { isRounded } from '../signals/is-rounded.js';
import { withPlainSpaces } from '../signals/read-json.js';
import { warn } from '../signals/warn.js';
import { missingTypes } from './missing-types.js';
import { parseDate } from './parse-date.js';

/** What a property may hold, and how its attribute is read. */
export interface PropType<T = unknown> {
  /** Completes "expected …" in a warning. */
  readonly expected: string;
  test(value: unknown): value is T;
  /** Reads an attribute. The result is tested, so it may be anything when the text is wrong. */
  parse?(text: string): unknown;
}

/** A type, a constructor, a function that accepts or refuses a value, or a choice of those. */
export type TypeSpec =
  PropType | (abstract new (...args: never[]) => unknown) | ((value: never) => unknown) | readonly TypeSpec[];

export function propType<T>(
  expected: string,
  test: (value: unknown) => unknown,
  parse?: (text: string) => unknown,
): PropType<T> {
  return { expected, test: test as PropType<T>['test'], parse };
}

/** A string or a number in JSON. Strings are matched so that the digits in them are passed over. */
const STRING_OR_NUMBER = /"(?:\\.|[^"\\]+)*"?|-?\d[\d.e+-]*/gi;

function quoteIfRounded(token: string): string {
  return /^-?[1-9]\d*$/.test(token) && String(Number(token)) !== token ? `"${token}"` : token;
}

/** Reads JSON, or gives `undefined`. An integer that would be rounded, such as a 64-bit id, is kept as a string. */
export function parseJson(text: string): unknown {
  const json = withPlainSpaces(text);
  try {
    const value: unknown = JSON.parse(json);
    return /\d{16}/.test(json) ? JSON.parse(json.replace(STRING_OR_NUMBER, quoteIfRounded)) : value;
  } catch {
    return undefined;
  }
}

/** Whether `text` is how a server's template or a database writes false or nothing. */
export function spellsFalse(text: string): boolean {
  return /^(false|f|no|n|off|0(\.0+)?|none|null|nil|undefined|nan|<nil>|<no value>)$/i.test(text.trim());
}

export const anyType = /* @__PURE__ */ propType<unknown>('anything', () => true);
export const stringType = /* @__PURE__ */ propType<string>('a string', (value) => typeof value === 'string');
export const numberType = /* @__PURE__ */ propType<number>(
  'a number',
  (value) => typeof value === 'number' && !Number.isNaN(value),
  (text) => text.trim() && !isRounded(text) && Number(text),
);
export const booleanType = /* @__PURE__ */ propType<boolean>(
  'a boolean',
  (value) => typeof value === 'boolean',
  (text) => !spellsFalse(text),
);
export const functionType = /* @__PURE__ */ propType<(...args: never[]) => unknown>(
  'a function',
  (value) => typeof value === 'function',
);
export const arrayType = /* @__PURE__ */ propType<unknown[]>(
  'an array (JSON in an attribute)',
  Array.isArray,
  parseJson,
);
export const objectType = /* @__PURE__ */ propType<Record<string, unknown>>(
  'an object (JSON in an attribute)',
  (value) => value && typeof value === 'object',
  parseJson,
);
export const dateType = /* @__PURE__ */ propType<Date>(
  'a date (ISO 8601 in an attribute)',
  (value) => isDate(value) && !Number.isNaN(+value),
  parseDate,
);

export function instanceOf<T>(constructor: abstract new (...args: never[]) => T): PropType<T> {
  return propType(`an instance of ${constructor.name}`, (value) => value instanceof constructor);
}

/** A validator may throw for a value of another type, which a later member of the union may take. */
function passes(type: PropType, value: unknown): boolean {
  try {
    return type.test(value);
  } catch {
    return false;
  }
}

export function unionOf(members: readonly PropType[]): PropType {
  return propType(
    members.map((type) => type.expected).join(' or '),
    (value) => members.some((type) => passes(type, value)),
    (text) => {
      for (const type of members) {
        const value = type.parse?.(text);
        // On its own a boolean takes any text. Here it has to leave some for the others.
        if (type.test === booleanType.test && !/^\s*(true|false)?\s*$/i.test(text)) continue;
        if (value != null && passes(type, value)) return value;
      }
      return text;
    },
  );
}

const NATIVE_TYPES = /* @__PURE__ */ new Map<unknown, PropType>([
  [String, stringType],
  [Number, numberType],
  [Boolean, booleanType],
  [Function, functionType],
  [Array, arrayType],
  [Object, objectType],
  [Date, dateType],
]);

export function toPropType(spec: TypeSpec): PropType {
  if (Array.isArray(spec)) return unionOf(spec.map(toPropType));
  if (typeof spec !== 'function') {
    if (typeof (spec as Partial<PropType> | undefined)?.test === 'function') return spec as PropType;
    if (DEV_MODE)
      warn('types', `${describe(spec)} is not a type, so any value passes for it.${missingTypes()}`);
    return anyType;
  }
  // A class's prototype is read-only. An older kind of constructor is known only by its capital.
  const isConstructor =
    Object.getOwnPropertyDescriptor(spec, 'prototype')?.writable === false ||
    (spec.prototype && /^[A-Z]/.test(spec.name));
  return (
    NATIVE_TYPES.get(spec) ??
    (isConstructor ? instanceOf(spec as never) : propType('a value that passes its validator', spec as never))
  );
}
