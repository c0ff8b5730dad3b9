import { unwrap } from '../../signals/checks.js';
import type { BindingHandler } from '../core/handler.js';

/** The classes that a string value has added. This is kept after a clean, so that binding again can remove them. */
const ADDED_CLASSES = /* @__PURE__ */ Symbol();

/** Adds or removes every class in `names`. */
export function toggleClasses(element: Element, names: string | null | undefined, on: unknown): void {
  if (!names || (!on && !element.hasAttribute('class'))) return;
  for (const name of names.match(/\S+/g) ?? []) element.classList.toggle(name, !!on);
}

function setClasses(element: Element & { [ADDED_CLASSES]?: string }, value: unknown): void {
  const names = String(value ?? '');
  toggleClasses(element, element[ADDED_CLASSES], false);
  element[ADDED_CLASSES] = names;
  toggleClasses(element, names, true);
}

export const classHandler: BindingHandler = {
  update: (element, valueAccessor) => setClasses(element, unwrap(valueAccessor())),
};

export const css: BindingHandler = {
  update(element, valueAccessor) {
    const value = unwrap(valueAccessor()) as Record<string, unknown> | null;
    if (!value || typeof value !== 'object') setClasses(element, value);
    else for (const names of Object.keys(value)) toggleClasses(element, names, unwrap(value[names]));
  },
};
