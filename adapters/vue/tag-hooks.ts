import { camelize, isReactive, toRaw, watch, type VNode } from 'vue';
import { DEFERRED } from './deferred.js';
import { showModels } from './model-props.js';

type Host = HTMLElement & Record<string, unknown>;

/** By element, the reactive arrays that it has been given, each with the function that stops following it. */
const followed = /* @__PURE__ */ new WeakMap<object, Map<unknown, () => void>>();

function follow(element: Host, property: string, array: unknown): () => void {
  function redraw(): void {
    if (toRaw(element[property]) !== toRaw(array)) return;
    // Assigning the same array again is how an element is told of a change in place.
    element[property] = array;
    showModels(element);
  }
  // A virtual list is too long to have every field of every row watched.
  return watch(() => array, redraw, { deep: element.virtual ? 1 : true, flush: 'post' });
}

/** Follows the reactive arrays among `props`, and no others. */
function followArrays(element: Host, props: VNode['props']): void {
  const before = followed.get(element);
  const now = new Map<unknown, () => void>();
  for (const [key, value] of Object.entries(props ?? {})) {
    if (!Array.isArray(value) || !isReactive(value) || now.has(value)) continue;
    now.set(value, before?.get(value) ?? follow(element, camelize(key.replace(/^\./, '')), value));
  }
  for (const [array, stop] of before ?? []) if (!now.has(array)) stop();
  followed.set(element, now);
}

/**
 * Props that make an element follow a reactive array as it changes in place. The compiler gives them to every tag,
 * and a render function can spread them.
 */
export const tagHooks: Record<
  'onVnodeBeforeMount' | 'onVnodeUpdated' | 'onVnodeBeforeUnmount',
  (vnode: VNode) => void
> = {
  onVnodeBeforeMount({ el, props }) {
    // A tag from a server has waited for the properties and listeners that it has just been given.
    (el as Host).removeAttribute(DEFERRED);
    followArrays(el as Host, props);
  },
  onVnodeUpdated: ({ el, props }) => followArrays(el as Host, props),
  onVnodeBeforeUnmount: ({ el }) => followArrays(el as Host, null),
};
