import { isObservable, isWritableObservable, unwrap } from '../signals/checks.js';
import { pureComputed } from '../signals/computed.js';
import { detached } from '../signals/context.js';
import { observable } from '../signals/observable.js';
import type { Computed, Observable } from '../signals/types.js';
import { LIVE, type BindingContext } from './context.js';
import { ownByNode } from './dom/node-state.js';
import { explain } from './faults.js';
import { nodeEffect } from './node-effect.js';
import { ParsedBindings } from './parse-bindings.js';

/** What a component is given. */
export type Params = Record<string, unknown>;

const cache = /* @__PURE__ */ new Map<string, ParsedBindings>();

function parseParams(text: string, node: Node): ParsedBindings {
  let parsed = cache.get(text);
  if (!parsed) cache.set(text, (parsed = new ParsedBindings(text, true, node)));
  return parsed;
}

/** Whether the text of a `params` attribute needs a context. */
export function namesVariables(text: string | null, node: Node): boolean {
  return !!text && parseParams(text, node).entries.some(({ expression }) => expression.hasFreeNames);
}

/** The value of an expression; or, if that can change, a computed, which is writable if the value is. */
function toParam(raw: Computed): unknown {
  const value = raw.peek();
  if (!raw.isActive()) return value;
  const read = (): unknown => unwrap(raw());
  return isWritableObservable(value)
    ? pureComputed({ read, write: (written: unknown) => (raw.peek() as Observable)(written) })
    : pureComputed(read);
}

/** Stops those that still have subscribers. The rest are asleep and hold nothing, and `dispose` may yet read them. */
function endAwake(computeds: Computed[]): void {
  for (const each of computeds) if (each.getSubscriptionsCount()) each.dispose();
}

/** Evaluates the text of a `params` attribute. The computeds that it makes are pure. */
export function evaluateParams(text: string | null | undefined, context: BindingContext, node: Node): Params {
  const params: Params = {};
  const $raw: Record<string, Computed> = {};
  context[LIVE]?.();
  for (const { key, expression, offset } of text ? parseParams(text, node).entries : []) {
    if (key === '__proto__') continue;
    try {
      params[key] = detached(() =>
        toParam(($raw[key] = pureComputed(() => expression.evaluate(context, node)))),
      );
    } catch (error) {
      throw explain(error, `${key}: ${expression.source}`, node, offset);
    }
  }
  const active = Object.values($raw).filter((raw) => raw.isActive());
  if (active.length) ownByNode(node, { dispose: () => endAwake(active) });
  if (!Object.hasOwn(params, '$raw')) params.$raw = $raw;
  return params;
}

/** Whether `name` is a reactive property of a Knockon element, of this copy of Knockon or another. */
export function canLink(element: Element, name: string): boolean {
  return Object.hasOwn((element as { signals?: object }).signals ?? {}, name);
}

/** Whether setting `name` would change what class an element is taken for. Parsed JSON may have such a key. */
export function isClassKey(name: string): boolean {
  return name === '__proto__' || name === 'constructor';
}

/** The method of an element that does something else with its params than take them as properties. */
export const RECEIVE_PARAMS = /* @__PURE__ */ Symbol();

/** Sets properties from `params`: linked on a Knockon element, and unwrapped and kept up to date on any other. */
export function setProperties(element: Element, params: unknown): void {
  const target = element as Element & Params & { [RECEIVE_PARAMS]?(params: unknown): void };
  customElements.upgrade(element);
  if (target[RECEIVE_PARAMS]) return target[RECEIVE_PARAMS](params ?? {});
  for (const [key, value] of Object.entries(params ?? {})) {
    if (key === '$raw' || isClassKey(key)) continue;
    if (!isObservable(value) || canLink(element, key)) target[key] = value;
    else {
      nodeEffect(element, () => {
        const unwrapped = value();
        detached(() => (target[key] = unwrapped));
      });
    }
  }
}

const definitions = /* @__PURE__ */ new Map<string, Observable<boolean>>();

/** Whether a tag is defined, as a dependency. Unlike a promise, that lets go of a node that is cleaned first. */
export function isDefined(tag: string): boolean {
  if (customElements.get(tag)) return true;
  let defined = definitions.get(tag);
  if (!defined) {
    definitions.set(tag, (defined = observable(false)));
    customElements.whenDefined(tag).then(
      () => definitions.get(tag)?.(true),
      // Not a name that can be defined.
      () => undefined,
    );
  }
  return defined();
}
