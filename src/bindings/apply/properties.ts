import { isObservable } from '../../signals/checks.js';
import { detached } from '../../signals/context.js';
import type { Params } from '../parsing/params.js';
import { nodeEffect } from './node-effect.js';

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
  if (target[RECEIVE_PARAMS]) {
    target[RECEIVE_PARAMS](params ?? {});
    return;
  }
  for (const [key, value] of Object.entries(params ?? {})) {
    if (key === '$raw' || isClassKey(key)) continue;
    if (!isObservable(value) || canLink(element, key)) target[key] = value;
    else {
      nodeEffect(element, () => {
        const unwrapped = value();
        detached(() => {
          target[key] = unwrapped;
        });
      });
    }
  }
}
