import { unwrap } from '../signals/checks.js';
import { DEV_MODE } from '../signals/dev-mode.js';
import {
  anyType,
  arrayType,
  booleanType,
  dateType,
  functionType,
  instanceOf,
  numberType,
  objectType,
  parseJson,
  propType,
  stringType,
  toPropType,
  unionOf,
  type PropType,
  type TypeSpec,
} from './prop-type.js';
import { notingMissing } from './missing-types.js';
import { shape, withShapes, type Fields, type FieldValue } from './shape.js';

type WithDefault<T> = PropType<T> & { readonly default: T | (() => T) };
type Given<Spec> = Exclude<FieldValue<Spec>, undefined>;
type Choice = string | number | boolean | null;
/** The functions below take their list spread out or as one array. */
type Listed<T> = readonly T[] | readonly [readonly T[]];

function withDefault<T>(type: PropType<T>, value: T | (() => T)): WithDefault<T> {
  return { ...type, default: value };
}

/** One of the given values. An attribute is matched as HTML matches keywords: case does not count. */
export function oneOf<const T extends Choice>(...values: Listed<T>): PropType<T> {
  const choices: unknown[] = values.flat();
  const fold = (value: unknown): string => String(value).trim().toLowerCase();
  return propType(
    `one of ${choices.map((choice) => JSON.stringify(choice)).join(', ')}`,
    (value) => choices.includes(value),
    (text) => (choices.includes(text) ? text : choices.find((choice) => fold(choice) === fold(text))),
  );
}

function oneOfType<const T extends TypeSpec>(...specs: Listed<T>): PropType<Given<T>> {
  return unionOf((specs.flat() as TypeSpec[]).map(toPropType)) as PropType<Given<T>>;
}

function arrayOf<const T extends TypeSpec | Fields>(spec: T): PropType<Given<T>[]> {
  const item = toPropType(withShapes(spec) as TypeSpec);
  return propType(
    `an array in which each item is ${item.expected}`,
    (value) => Array.isArray(value) && value.every((each) => item.test(unwrap(each))),
    parseJson,
  );
}

function parseRegExp(text: string): RegExp | undefined {
  const [, source = text, flags] = /^\/(.+)\/([a-z]*)$/s.exec(text.trim()) ?? [];
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

const regExpType = /* @__PURE__ */ propType<RegExp>(
  'a regular expression',
  (value) => value instanceof RegExp,
  parseRegExp,
);
/** `Node.ELEMENT_NODE`, which a server does not have. */
const ELEMENT_NODE = 1;

// These go by node type and not by class, which would refuse a node of another frame and fail on a server.
const nodeType = /* @__PURE__ */ propType<Node>(
  'a node',
  (value) => (value as Partial<Node> | null)?.nodeType,
);
const elementType = /* @__PURE__ */ propType<Element>(
  'an element',
  (value) => (value as Partial<Node> | null)?.nodeType === ELEMENT_NODE,
);

const allTypes = {
  String: stringType,
  Number: numberType,
  Boolean: booleanType,
  Function: functionType,
  Object: objectType,
  Array: arrayType,
  Date: dateType,
  RegExp: regExpType,
  Node: nodeType,
  Element: elementType,
  any: anyType,

  string: /* @__PURE__ */ withDefault(stringType, ''),
  number: /* @__PURE__ */ withDefault(numberType, 0),
  boolean: /* @__PURE__ */ withDefault(booleanType, false),
  function: /* @__PURE__ */ withDefault(functionType, () => undefined),
  object: /* @__PURE__ */ withDefault(objectType, {}),
  array: /* @__PURE__ */ withDefault(arrayType, []),
  date: /* @__PURE__ */ withDefault(dateType, () => new Date()),
  regexp: /* @__PURE__ */ withDefault(regExpType, () => /(?:)/),
  node: /* @__PURE__ */ withDefault<Node | null>(nodeType, null),
  element: /* @__PURE__ */ withDefault<Element | null>(elementType, null),

  oneOf,
  oneOfType,
  arrayOf,
  shape,
  instanceof: instanceOf,
} as const;

/** Property types. The lower-case ones come with a default. */
export const types = DEV_MODE ? /* @__PURE__ */ notingMissing(allTypes) : allTypes;
