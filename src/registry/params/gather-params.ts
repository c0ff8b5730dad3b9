import type { ComplexAttributeConverter } from 'lit';
import type { Params } from '../../bindings/parsing/params.js';
import { convert, declare, Refusal, type PropDeclaration } from '../../element/declaration.js';
import { arrayType } from '../../element/prop-type.js';
import { warnOfReading } from '../../element/text-warnings.js';
import { isObservable } from '../../signals/checks.js';
import { describe } from '../../signals/describe.js';
import { DEV_MODE } from '../../signals/dev-mode.js';
import { createObservable } from '../../signals/observable.js';
import { observableArrayMethods } from '../../signals/observable-array.js';
import type { Observable } from '../../signals/types.js';
import { warn } from '../../signals/warn.js';
import { propsOf, type ComponentConfig } from '../definition/config.js';
import { hostClassFor } from '../tags/host.js';
import type { Host as ComponentHost } from '../tags/hosting.js';
import { followAttributes } from './attribute-params.js';

type Host = ComponentHost & Record<string, unknown> & { signals: Record<string, Observable> };

/** A prop that holds an array has the methods of an observable array. */
function withMethods(signal: Observable): Observable {
  return Array.isArray(signal.peek()) ? Object.setPrototypeOf(signal, observableArrayMethods) : signal;
}

/** A prop where there is no element to hold it: under the `component` binding, or in a tag with no hyphen. */
function detachedProp(
  name: string,
  key: string,
  given: PropDeclaration,
  value: unknown,
  tag?: Element,
): Observable {
  const declaration = declare(key, given);
  const { attribute, required, type } = declaration;
  const text = typeof attribute === 'string' ? tag?.getAttribute(attribute) : undefined;
  let raw = value === undefined ? (text ?? undefined) : value;
  if (value === undefined && text != null && declaration.hasOwnConverter)
    raw = (declaration.converter as ComplexAttributeConverter).fromAttribute?.(text);
  let converted = convert(declaration, raw);
  if (DEV_MODE && typeof raw === 'string') warnOfReading(name, key, declaration, raw, converted);
  if (converted instanceof Refusal) {
    const { given: refused, expected } = converted;
    converted = convert(declaration, undefined);
    if (DEV_MODE) {
      warn(name, `${key}: ${describe(refused)}: expected ${expected}; keeping ${describe(converted)}.`);
    }
  }
  if (DEV_MODE && required && converted == null) warn(name, `${key} is required; pass it in params.`);
  const isArray = type?.test === arrayType.test || Array.isArray(converted);
  return createObservable(converted, isArray ? observableArrayMethods : undefined);
}

/**
 * What the view model of `name` is given: its props or else the attributes of `tag`, and over those `given`.
 * A restart leaves the props as they have become.
 */
export function gatherParams(
  name: string,
  config: ComponentConfig,
  given: unknown,
  tag: Element | undefined,
  isRestart: boolean,
): Params {
  const props = propsOf(config);
  if (!props) {
    const attributes = tag && !config.attributeExpressions ? followAttributes(tag) : undefined;
    return (attributes ? { ...attributes, ...(given as Params) } : given) as Params;
  }
  const params: Params = { ...(given as Params) };
  const host =
    tag instanceof (hostClassFor(name, config) as CustomElementConstructor) ? (tag as Host) : undefined;
  for (const [key, declaration] of Object.entries(props)) {
    const value = params[key];
    if (host && Object.hasOwn(params, key) && (!isRestart || isObservable(value))) host[key] = value;
    if (isObservable(value)) continue;
    params[key] = host ? withMethods(host.signals[key]) : detachedProp(name, key, declaration, value, tag);
  }
  return params;
}
