import { DEV_MODE } from '../signals/dev-mode.js';
import { warn } from '../signals/warn.js';

/**
 * Defines a tag, unless it is defined already. That is harmless when another copy of Knockon did it, and
 * otherwise gets a warning: throwing would keep the tags after it from being defined.
 */
export function defineElement(tag: string, element: CustomElementConstructor): void {
  const existing = customElements.get(tag);
  if (!existing) customElements.define(tag, element);
  else if (DEV_MODE && existing !== element && !('signals' in existing.prototype)) {
    warn(tag, `is already defined by other code; import the class and define it under another name.`);
  }
}
