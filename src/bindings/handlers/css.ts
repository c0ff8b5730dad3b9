import { unwrap } from '../../signals/checks.js';
import type { Accessor, BindingHandler } from '../core/handler.js';
import { updateAs } from '../core/shared-handlers.js';

/** The classes that a string value has added. This is kept after a clean, so that binding again can remove them. */
const ADDED_CLASSES = /* @__PURE__ */ Symbol();

/** Adds or removes every class in `names`. */
export function toggleClasses(element: Element, names: string | null | undefined, on: unknown): void {
  if (!names || (!on && !element.hasAttribute('class'))) return;
  for (const name of names.match(/\S+/g) ?? []) element.classList.toggle(name, !!on);
}

function setClasses(element: Element & { [ADDED_CLASSES]?: string }, valueAccessor: Accessor): void {
  const names = String(unwrap(valueAccessor()) ?? '');
  toggleClasses(element, element[ADDED_CLASSES], false);
  element[ADDED_CLASSES] = names;
  toggleClasses(element, names, true);
}

export const classHandler: BindingHandler = { update: setClasses };

export const css: BindingHandler = {
  update(element, valueAccessor) {
    const value = unwrap(valueAccessor()) as Record<string, unknown> | null;
    if (!value || typeof value !== 'object') updateAs('class', setClasses, element, () => value);
    else for (const names of Object.keys(value)) toggleClasses(element, names, unwrap(value[names]));
  },
};
