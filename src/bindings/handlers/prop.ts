import { unwrap } from '../../signals/checks.js';
import { detached } from '../../signals/context.js';
import { canLink, isClassKey } from '../apply/properties.js';
import type { BindingHandler } from '../core/handler.js';
import { isReady } from '../dom/custom-elements.js';

/** What each property was last given, so that a change of one does not undo what the user did to another. */
const assigned = /* @__PURE__ */ new WeakMap<object, Map<string, unknown>>();

/** Sets properties. An observable links to a Knockon element's property, and is unwrapped for any other. */
export const prop: BindingHandler = {
  update(element, valueAccessor, allBindings) {
    if (!isReady(element)) return;
    const last = assigned.get(allBindings) ?? new Map<string, unknown>();
    assigned.set(allBindings, last);
    for (const [name, given] of Object.entries(unwrap(valueAccessor()) ?? {})) {
      const value: unknown = canLink(element, name) ? given : unwrap(given);
      // An object is always assigned again, because it may have changed inside.
      const isObject = typeof value === 'object' && value !== null;
      const isSame = !isObject && last.has(name) && Object.is(last.get(name), value);
      if (isSame || isClassKey(name)) continue;
      last.set(name, value);
      detached(() => Reflect.set(element, name, value));
    }
  },
};
