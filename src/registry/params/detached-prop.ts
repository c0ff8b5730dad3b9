// Props where there is no element to hold them: under the `component` binding, or in a tag with no hyphen.
import type { ComplexAttributeConverter, ReactiveElement } from 'lit';
import { makeSignal } from '../../element/accessors.js';
import { cellOf } from '../../element/cell.js';
import {
  convert,
  declare,
  Refusal,
  type Declaration,
  type PropDeclaration,
} from '../../element/declaration.js';
import { arrayType } from '../../element/prop-type.js';
import { warnOfReading } from '../../element/text-warnings.js';
import { isObservable } from '../../signals/checks.js';
import { describe } from '../../signals/describe.js';
import { DEV_MODE } from '../../signals/dev-mode.js';
import type { Observable } from '../../signals/types.js';
import { warn } from '../../signals/warn.js';
import { propSignal } from './prop-signal.js';

/** As much of an element as one property needs, so that it converts, refuses and links just as an element's does. */
function standIn(name: string, key: string, declaration: Declaration, initial: unknown): ReactiveElement {
  let stored = initial;
  const host = {
    localName: name,
    isConnected: false,
    constructor: { getPropertyOptions: (): Declaration => declaration },
    // This keeps the translations of elements away from a prop whose name ends in `Label`.
    hasAttribute: (): boolean => true,
    requestUpdate: (): void => undefined,
    get [key](): unknown {
      return stored;
    },
    set [key](value: unknown) {
      stored = value;
    },
  };
  makeSignal(host, key, declaration);
  return host as unknown as ReactiveElement;
}

/** What the prop starts with: `value`, or else what the attribute of `tag` says, or else its default. */
function initialValue(
  name: string,
  key: string,
  declaration: Declaration,
  value: unknown,
  tag?: Element,
): unknown {
  const { attribute } = declaration;
  const text = typeof attribute === 'string' ? tag?.getAttribute(attribute) : undefined;
  let raw = value === undefined ? (text ?? undefined) : value;
  if (value === undefined && text != null && declaration.hasOwnConverter)
    raw = (declaration.converter as ComplexAttributeConverter).fromAttribute?.(text);
  const converted = convert(declaration, raw);
  if (DEV_MODE && typeof raw === 'string') warnOfReading(name, key, declaration, raw, converted);
  if (!(converted instanceof Refusal)) return converted;
  const fallback = convert(declaration, undefined);
  if (DEV_MODE) {
    const { given, expected } = converted;
    warn(name, `${key}: ${describe(given)}: expected ${expected}; keeping ${describe(fallback)}.`);
  }
  return fallback;
}

/** The observable of the prop `key` of the component `name`. `tag` is given if its attributes hold values. */
export function detachedProp(
  name: string,
  key: string,
  given: PropDeclaration,
  value: unknown,
  tag?: Element,
): Observable {
  const declaration = declare(key, given);
  const isLinked = isObservable(value);
  const initial = initialValue(name, key, declaration, isLinked ? undefined : value, tag);
  const host = standIn(name, key, declaration, initial);
  if (isLinked) cellOf(host, key).link(value);
  const signal = propSignal(host, key, declaration.type?.test === arrayType.test);
  if (DEV_MODE && declaration.required && signal.peek() == null)
    warn(name, `${key} is required; pass it in params.`);
  return signal;
}
