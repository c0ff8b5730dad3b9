import { isObservable } from '../../signals/checks.js';
import { detached } from '../../signals/context.js';
import { DEV_MODE } from '../../signals/dev-mode.js';
import { intendedName } from '../../signals/intended-name.js';
import { warn } from '../../signals/warn.js';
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

/** A Knockon element declares its properties, so a param that is none of them is a slip. Other elements may not. */
function warnIfUnknown(element: Element, key: string): void {
  const { signals } = element as { signals?: object };
  if (!signals || !('requestUpdate' in element) || key in element) return;
  const meant = intendedName(key, Object.keys(signals));
  warn(
    element.localName,
    `has no property for the param '${key}'${meant ? `; did you mean '${meant}'?` : '.'}`,
  );
}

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
    if (DEV_MODE) warnIfUnknown(element, key);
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
