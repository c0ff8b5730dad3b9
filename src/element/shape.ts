import { unwrap } from '../signals/checks.js';
import type { PropDeclaration, PropOptions, PropValue } from './declaration.js';
import {
  anyType,
  objectType,
  parseJson,
  propType,
  toPropType,
  type PropType,
  type TypeSpec,
} from './prop-type.js';

/** A plain object of types, which stands for `types.shape` of that object. */
export interface Fields {
  readonly [field: string]: PropDeclaration | Fields;
}

export type ShapeValue<Given> = { -readonly [Key in keyof Given]: FieldValue<Given[Key]> };

type IsFields<Given> = Given extends TypeSpec
  ? false
  : [Exclude<keyof Given, keyof PropOptions>] extends [never]
    ? false
    : Given extends Fields
      ? true
      : false;

/** What a prop or a field holds, where a plain object of types may stand for a shape. */
export type FieldValue<Given> =
  IsFields<Given> extends true
    ? ShapeValue<Given> | undefined
    : Given extends { type: infer Inner }
      ? IsFields<Inner> extends true
        ? PropValue<Omit<Given, 'type'> & { type: PropType<ShapeValue<Inner>> }>
        : PropValue<Given>
      : PropValue<Given>;

export const OPTION_KEYS = [
  'type',
  'default',
  'required',
  'validator',
  'attribute',
  'reflect',
  'converter',
  'hasChanged',
  'state',
  'noAccessor',
  'useDefault',
];

/** Whether it is an object of options or of fields, and not a type or a list of types. */
export function isOptionsOrFields(value: unknown): value is Record<string, unknown> {
  return (
    !!value &&
    typeof value === 'object' &&
    !Array.isArray(value) &&
    typeof (value as PropType).test !== 'function'
  );
}

/** Whether an entry can only be a field. A function with a lower-case name may be a misspelt `validator` or `default`. */
function isField([key, value]: [string, unknown]): boolean {
  if (!value || OPTION_KEYS.includes(key)) return false;
  return typeof value === 'function' ? /^[A-Z]/.test(value.name) : typeof value === 'object';
}

/** Tells a plain object of types from an object of options. */
export function isFields(value: unknown): value is Fields {
  if (!isOptionsOrFields(value)) return false;
  const entries = Object.entries(value);
  // `{ typ: String }` is far more likely to be a slip than a shape.
  if (entries.length === 1 && /^t[ype]{2,4}$/i.test(entries[0][0])) return false;
  return entries.every(([, field]) => field === undefined || couldBeType(field)) && entries.some(isField);
}

function couldBeType(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0 && value.every(couldBeType);
  return isOptionsOrFields(value) ? 'type' in value || isFields(value) : Object(value) === value;
}

/** The declaration, with a shape in place of a plain object of types. */
export function withShapes(given: PropDeclaration | Fields): PropDeclaration {
  if (isFields(given)) return shape(given);
  const type = (given as PropOptions | undefined)?.type;
  return isFields(type) && !(given as PropOptions).converter ? { ...given, type: shape(type) } : given;
}

/** An object with the given fields. A field may be an observable, and may be missing unless it is `required`. */
export function shape<const T extends Fields>(fields: T): PropType<ShapeValue<T>> {
  const checks = Object.entries(fields).map(([key, given]) => {
    const field = withShapes(given);
    const options = isOptionsOrFields(field) ? { type: anyType, ...field } : { type: field };
    const { type, required } = options as PropOptions;
    return { key, required, type: toPropType(type as TypeSpec) };
  });
  return propType(
    `an object { ${checks.map(({ key, type }) => `${key}: ${type.expected}`).join(', ')} }`,
    (value) =>
      objectType.test(value) &&
      checks.every(({ key, required, type }) => {
        const field = unwrap(value[key]);
        return field == null ? !required : type.test(field);
      }),
    parseJson,
  );
}
