import type { ComplexAttributeConverter, PropertyDeclaration } from 'lit';
import { describe } from '../signals/describe.js';
import { excerpt } from '../signals/excerpt.js';
import { isDate } from '../signals/is-date.js';
import { isRounded } from '../signals/is-rounded.js';
import {
  booleanType,
  functionType,
  numberType,
  parseJson,
  stringType,
  toPropType,
  type PropType,
  type TypeSpec,
} from './prop-type.js';

/** Lit's property options, and ours. */
export interface PropOptions<T = unknown> extends Omit<PropertyDeclaration, 'type'> {
  readonly type?: TypeSpec;
  /** The value while none is set. Arrays and objects are copied for each element; a function makes the value. */
  readonly default?: T | (() => T);
  /** Warns when the element first renders without a value. */
  readonly required?: boolean;
  /** A further test, for values of the right type. */
  readonly validator?: (value: never) => unknown;
}

export type PropDeclaration = TypeSpec | PropOptions;

/** The type for a class's `properties`. An inferred one would keep a subclass from declaring others. */
export type PropDeclarations = Readonly<Record<string, object>>;

type ValueOfType<Spec> =
  Spec extends PropType<infer T>
    ? T
    : Spec extends StringConstructor | NumberConstructor | BooleanConstructor
      ? ReturnType<Spec>
      : Spec extends ArrayConstructor
        ? unknown[]
        : Spec extends ObjectConstructor
          ? Record<string, unknown>
          : Spec extends readonly (infer Member)[]
            ? ValueOfType<Member>
            : Spec extends abstract new (...args: never[]) => infer Instance
              ? Instance
              : Spec extends { type: infer Inner }
                ? ValueOfType<Inner>
                : unknown;

/** What a property with this declaration holds. */
export type PropValue<Declaration> = Declaration extends
  { default: unknown } | { required: true } | { type: { default: unknown } }
  ? ValueOfType<Declaration>
  : ValueOfType<Declaration> | undefined;

/** A declaration as Lit takes it. */
export interface Declaration extends PropertyDeclaration, Omit<PropOptions, keyof PropertyDeclaration> {
  readonly type?: PropType;
  /** Whether the first render writes the attribute, even for a default. */
  readonly reflectsAtOnce?: boolean;
  /** Whether the author's converter reads the attribute, and not the type. */
  readonly hasOwnConverter?: boolean;
}

/** Stands in for a value that a property cannot take. */
export class Refusal {
  constructor(
    readonly given: unknown,
    readonly expected: string,
    /** The attribute that held the value, if one did. */
    readonly attribute?: string,
  ) {}
}

export function kebabCase(name: string): string {
  return name.replace(/(?<=[a-z\d])[A-Z]|\B[A-Z](?=[a-z])/g, '-$&').toLowerCase();
}

function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  if (value instanceof Date || value instanceof Map || value instanceof Set)
    return new (value.constructor as new (original: object) => object)(value);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, copy(field)]));
}

export function freshDefault({ default: value, type }: Declaration): unknown {
  return typeof value === 'function' && type?.test !== functionType.test ? value() : copy(value);
}

/** Whether `value` is of `type`. An author's test may throw on a value of a kind that it does not expect. */
function isOfType(type: PropType, value: unknown): boolean {
  try {
    return type.test(value);
  } catch {
    return false;
  }
}

function runChecks(
  { type, validator }: Declaration,
  value: unknown,
  given: unknown,
  attribute?: string,
): unknown {
  if (type && !type.test(value)) {
    const isTooLong = type.test === numberType.test && typeof given === 'string' && isRounded(given);
    return new Refusal(
      given,
      isTooLong ? 'a number that can be held without rounding' : type.expected,
      attribute,
    );
  }
  if (validator && value != null && !validator(value as never))
    return new Refusal(given, 'a value that passes its validator', attribute);
  return value;
}

/** `value` if it passes the type and the validator, and otherwise a refusal, also when one of them throws. */
function checked(declaration: Declaration, value: unknown, given: unknown, attribute?: string): unknown {
  try {
    return runChecks(declaration, value, given, attribute);
  } catch (error) {
    return refusalFor(error, given, attribute);
  }
}

function refusalFor(error: unknown, given: unknown, attribute?: string): Refusal {
  const reason = error instanceof Error ? error.message : describe(error);
  return new Refusal(given, `a value that passes its validator, which threw (${reason})`, attribute);
}

function parse({ type }: Declaration, text: string): unknown {
  if (type?.parse) return type.parse(text);
  // A type that is only a test does not say how to read text, so it is offered the text and then its JSON.
  return !type || isOfType(type, text) ? text : (parseJson(text) ?? text);
}

/** The value that `text` stands for, or a refusal, which shows the text as `given`. */
function readText(declaration: Declaration, text: string, given: string, attribute?: string): unknown {
  try {
    return checked(declaration, parse(declaration, text), given, attribute);
  } catch (error) {
    return refusalFor(error, given, attribute);
  }
}

/**
 * What a property takes when it is given `value`, or a refusal. Text converts as in an attribute, because
 * frameworks assign the text of a template's attribute to the property.
 */
export function convert(declaration: Declaration, value: unknown): unknown {
  if (value === undefined) return freshDefault(declaration);
  if (value === null || value instanceof Refusal) return value;
  const { type } = declaration;
  let converted: unknown = value;
  if (type && !isOfType(type, value)) {
    if (typeof value === 'string') return readText(declaration, value, value);
    if (type.test === booleanType.test) converted = !!value;
    else if (type.test === stringType.test && /^(number|bigint)$/.test(typeof value))
      converted = String(value as number);
  }
  return checked(declaration, converted, value);
}

function toAttribute(value: unknown): string | null {
  if (value == null || value === false) return null;
  if (isDate(value)) return value.toJSON();
  if (value === true) return '';
  return typeof value === 'object' && !(value instanceof RegExp)
    ? JSON.stringify(value)
    : String(value as string);
}

/** As with an observable, an object counts as changed whenever it is assigned. */
function hasChanged(value: unknown, old: unknown): boolean {
  return !Object.is(value, old) || (!!value && typeof value === 'object');
}

/** The author's converter, as Lit would call it: on itself, and with the type as it was declared. */
function ownConverter({ converter, type }: PropOptions): ComplexAttributeConverter {
  const own: ComplexAttributeConverter | undefined =
    typeof converter === 'function' ? { fromAttribute: converter } : converter;
  return {
    ...(own?.fromAttribute && { fromAttribute: (text) => own.fromAttribute?.(text, type) }),
    ...(own?.toAttribute && { toAttribute: (value) => own.toAttribute?.(value, type) }),
  };
}

/** Lit takes any value for a type, as a hint to the converter. Only some of those can be checked. */
function isTypeSpec(spec: unknown): spec is TypeSpec {
  return (
    typeof spec === 'function' ||
    Array.isArray(spec) ||
    typeof (spec as PropType | undefined)?.test === 'function'
  );
}

export function declare(name: PropertyKey, given: PropDeclaration = {}): Declaration {
  const options: PropOptions =
    typeof given === 'function' || Array.isArray(given) ? { type: given } : (given as PropOptions);
  const spec = 'test' in options ? (options as TypeSpec) : options.type;
  const converter = ownConverter(options);
  const type = isTypeSpec(spec) ? toPropType(spec) : undefined;
  let attribute = options.attribute ?? !options.state;
  if (attribute === true) attribute = typeof name === 'string' && kebabCase(name);

  const { default: fallback = (type as PropOptions | undefined)?.default, reflect, useDefault } = options;

  const declaration: Declaration = {
    hasChanged,
    ...options,
    default: fallback,
    reflectsAtOnce: reflect && !useDefault,
    // Lit takes the first value that is assigned for the default, and would neither reflect nor render it.
    useDefault: useDefault && fallback === undefined,
    type,
    attribute,
    hasOwnConverter: !!converter.fromAttribute,
    converter: {
      toAttribute,
      fromAttribute(text: string | null): unknown {
        const isBoolean = type?.test === booleanType.test;
        if (text === null) {
          // The property's getter gives the default for `undefined`.
          if (fallback !== undefined) return undefined;
          return isBoolean ? false : null;
        }
        // The browser reads these two itself, and to it "false" is as good as any other text.
        if (isBoolean && (attribute === 'disabled' || attribute === 'hidden')) return true;
        return readText(declaration, text, excerpt(text), attribute as string);
      },
      ...converter,
    },
  };
  return declaration;
}

/**
 * The options that `declare` made, or none for a property of Lit's own decorators. Those take any hint as a type and
 * convert by it themselves, so their values are not checked.
 */
export function knockonOptionsOf(options: PropertyDeclaration): Declaration {
  return 'default' in options ? (options as Declaration) : {};
}
