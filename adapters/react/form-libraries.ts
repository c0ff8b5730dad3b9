// react-hook-form and its like take an element for a native field, and choose by its `type` how to read and write it.
import type { Default } from './default.js';

/** For these types they use members that only a native field has, such as each radio button's `checked`. */
const NOT_READ_BY_VALUE = /^(radio|select-one|select-multiple|file)$/;

/** Lets a library use a control's `value` or `checked`, and tell by its default whether the user has changed it. */
export function presentToLibraries(element: Element, defaults: Record<'value' | 'checked', Default>): void {
  const prototype = Object.getPrototypeOf(element) as object;
  const define = (name: string, get: () => unknown, set: (value: unknown) => void): void => {
    Object.defineProperty(element, name, { get, set, configurable: true });
  };
  const defineDefault = (name: string, own: Default): void =>
    define(
      name,
      () => own.value,
      (value) => {
        own.value = value;
      },
    );

  defineDefault('defaultValue', defaults.value);
  if ('checked' in element) defineDefault('defaultChecked', defaults.checked);
  if (!('type' in element)) return;
  define(
    'type',
    () => {
      const type: unknown = Reflect.get(prototype, 'type', element);
      return NOT_READ_BY_VALUE.test(String(type)) ? 'custom' : type;
    },
    (type) => Reflect.set(prototype, 'type', type, element),
  );
}
