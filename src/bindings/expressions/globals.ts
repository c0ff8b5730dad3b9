import { options } from '../../signals/options.js';

declare module '../../signals/options.js' {
  interface Options {
    /** Where bindings find the names that their context lacks. When unset: `Math`, `JSON` and the like. */
    bindingGlobals?: object;
  }
}

let defaultGlobals: object | undefined;

/** The object in which an expression finds the names that its context lacks. */
export function globals(): object {
  if (options.bindingGlobals != null) return options.bindingGlobals;
  defaultGlobals ??= Object.freeze({
    Array,
    BigInt,
    Boolean,
    Date,
    Error,
    Intl,
    JSON,
    Map,
    Math,
    Number,
    Object,
    RegExp,
    Set,
    String,
    decodeURI,
    decodeURIComponent,
    encodeURI,
    encodeURIComponent,
    isFinite,
    isNaN,
    parseFloat,
    parseInt,
  });
  return defaultGlobals;
}
