import { isDate } from '../../signals/is-date.js';
import { unwrap } from '../../signals/checks.js';
import { api } from './replaceable.js';
import type { Message, Rule, StandardSchema } from './types.js';

export const isEmptyVal = (value: unknown): boolean => value == null || value === '';

/** The value of an observable or a function; anything else as it is. */
export const getValue = (value: unknown): unknown => (typeof value === 'function' ? value() : value);

/** The `min` and `max` attributes arrive as `{ typeAttr, value }`. */
export function plainParams(params: unknown): unknown {
  const { typeAttr, value } = Object(params);
  return typeAttr ? value : params;
}

const toNumber = (value: unknown): number => (isNaN(value as number) ? NaN : parseFloat(value as string));
const toTime = (value: unknown): number => +new Date(value as string);
const lengthOf = (value: unknown): number => (value as string).length ?? String(value).length;

/** Negative if `value` is below `bound`, and NaN if the two cannot be compared. */
function compare(value: unknown, bound: unknown): number {
  if (isDate(value) || isDate(bound)) return toTime(value) - toTime(bound);
  if (!isNaN(bound as number)) return toNumber(value) - toNumber(bound);
  // The values of date, month, week and time fields sort as text.
  const [text, limit] = [value, bound] as string[];
  if (text === limit) return 0;
  if (text > limit) return 1;
  return text < limit ? -1 : NaN;
}

/** A rule that leaves empty values to `required`, and is off while its parameter is empty or false. */
function optional<Params>(message: Message, test: (value: unknown, params: Params) => boolean): BuiltInRule {
  return {
    message,
    validator(value, given) {
      const params = getValue(plainParams(given));
      const isOff = isEmptyVal(params) || params === false;
      return api.utils.isEmptyVal(value) || isOff || test(value, params as Params);
    },
  };
}

const format = (message: string, pattern: RegExp): BuiltInRule =>
  optional(message, (value, on) => !on || pattern.test(String(value)));

const ATOM = "[\\w!#$%&'*+/=?^`{|}~\\xa0-\\uffef-]+";
const LETTER = 'a-z\\xa0-\\uffef';
const EMAIL = new RegExp(
  `^(${ATOM}(\\.${ATOM})*|"([^"\\\\]|\\\\.)*")@([${LETTER}\\d]([\\w~${LETTER}-]*[${LETTER}\\d])?\\.)+` +
    `[${LETTER}]([\\w~${LETTER}-]*[${LETTER}])?$`,
  'i',
);
const PHONE = /^(1-?)?([2-9]\d\d|\([2-9]\d\d\))-?[2-9]\d\d-?\d{4}$/;
const BAD_DATE = 'Please enter a proper date.';

interface Uniqueness {
  collection?: unknown;
  externalValue?: unknown;
  valueAccessor?(item: unknown): unknown;
}

type Range = Partial<Record<'min' | 'max' | 'includeMin' | 'includeMax', unknown>>;

const readRange = ({ min, max, includeMin, includeMax }: Range): unknown[] =>
  [min, max, includeMin, includeMax].map(getValue);

export interface BuiltInRule extends Rule {
  validator: (value: unknown, params?: unknown) => boolean;
}

const builtInRules = {
  required: {
    message: 'This field is required.',
    validator: (value, on) => !getValue(on) || String(value ?? '').trim() !== '',
  } as BuiltInRule,
  min: optional(
    'Please enter a value greater than or equal to {0}.',
    (value, min) => compare(value, min) >= 0,
  ),
  max: optional('Please enter a value less than or equal to {0}.', (value, max) => compare(value, max) <= 0),
  minLength: optional(
    'Please enter at least {0} characters.',
    (value, min: number) => lengthOf(value) >= min,
  ),
  maxLength: optional(
    'Please enter no more than {0} characters.',
    (value, max: number) => lengthOf(value) <= max,
  ),
  pattern: optional(
    'Please check this value.',
    (value, pattern: RegExp) => String(value).search(pattern) >= 0,
  ),
  step: optional('The value must increment by {0}.', (value, step) => {
    const steps = Number(value) / Number(step);
    // Binary fractions are inexact: 0.3 / 0.1 is not 3.
    return step === 'any' || Math.abs(steps - Math.round(steps)) <= Math.max(1e-9, Math.abs(steps) * 1e-15);
  }),
  email: format('Please enter a proper email address.', EMAIL),
  date: optional(BAD_DATE, (value, on) => !on || !isNaN(toTime(value))),
  dateISO: format(BAD_DATE, /^\d{4}[-/](0?[1-9]|1[0-2])[-/](0?[1-9]|[12]\d|3[01])$/),
  number: format('Please enter a number.', /^-?(\d*|\d{1,3}(,\d{3})+)(\.\d+)?(?<!-)$/),
  digit: format('Please enter a digit.', /^\d+$/),
  phoneUS: optional(
    'Please specify a valid phone number.',
    (value, on) => !on || (typeof value === 'string' && PHONE.test(value.replace(/\s/g, ''))),
  ),
  equal: {
    message: 'Values must equal.',
    validator: (value, other) => value === api.utils.getValue(other),
  } as BuiltInRule,
  notEqual: {
    message: 'Please choose another value.',
    validator: (value, other) => value !== api.utils.getValue(other),
  } as BuiltInRule,
  unique: optional('Please make sure the value is unique.', (value, params: Uniqueness) => {
    const items = (api.utils.getValue(params.collection) ?? []) as unknown[];
    const same = items.filter(
      (item) => value === unwrap(params.valueAccessor ? params.valueAccessor(item) : item),
    );
    // Unless the value is from outside the collection, one match is the value itself.
    return !value || same.length < (api.utils.getValue(params.externalValue) ? 1 : 2);
  }),
  inRange: optional('Value has to be in range {0}', (value, range: Range) => {
    const [min, max, includeMin, includeMax] = readRange(range);
    const inside = (bound: unknown, side: number, included: unknown): boolean => {
      const distance = compare(value, bound) * side;
      return isEmptyVal(bound) || distance > 0 || (!!included && distance === 0);
    };
    return inside(min, 1, includeMin) && inside(max, -1, includeMax);
  }),
};

/** A range as mathematics writes it, which is the `{0}` of its message. */
export function describeRange(range: unknown): string {
  const [min, max, includeMin, includeMax] = readRange(range as Range);
  return `${includeMin ? '[' : '('}${min ?? '-∞'}, ${max ?? '∞'}${includeMax ? ']' : ')'}`;
}

/** The rules by name. Add your own, then call `registerExtenders`. */
export const rules: typeof builtInRules & Record<string, Rule | StandardSchema> = builtInRules;

export const builtInRuleNames = Object.keys(builtInRules);

/** The built-in `inRange`. Many pages have a rule of their own by that name. */
export const rangeRule: Rule = builtInRules.inRange;

/** The rule of that name. A page may have replaced the whole of `ko.validation.rules`. */
export function ruleNamed(name: string): Rule | StandardSchema | undefined {
  const holder = Object.hasOwn(api.rules, name) ? api.rules : rules;
  return Object.hasOwn(holder, name) ? holder[name] : undefined;
}
