// Every entry point reads the one `options` object. When `ko.options` is given another object, the properties of
// the first become accessors that read and write the new one.
import { options, type Options } from '../signals/options.js';

const NAMES: (keyof Options)[] = [
  'autoStart',
  'bindingGlobals',
  'deferUpdates',
  'foreachHidesDestroyed',
  'onError',
  'sanitizeHtml',
  'useOnlyNativeEvents',
];

let replacement: Options | undefined;
let isPassingThrough = false;

export const currentOptions = (): Options => replacement ?? options;

/** Puts `given` in force. What it leaves out stays as it was, and assigning the first object again undoes it. */
export function replaceOptions(given: Options): void {
  replacement = given === options ? undefined : given;
  if (isPassingThrough) return;
  isPassingThrough = true;
  const original = { ...options };
  for (const name of NAMES) {
    const holder = (): Options => (replacement && Object.hasOwn(replacement, name) ? replacement : original);
    Object.defineProperty(options, name, {
      get: () => holder()[name],
      set: (value) => Reflect.set(holder(), name, value),
      enumerable: true,
      configurable: true,
    });
  }
}
