import { options } from '../../signals/options.js';

declare module '../../signals/options.js' {
  interface Options {
    /** Where bindings find the names that their context lacks. When unset: `Math`, `JSON` and the like. */
    bindingGlobals?: object;
  }
}

let harmless: object | undefined;

export function globals(): object {
  return (
    options.bindingGlobals ??
    (harmless ??= Object.freeze({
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
    }))
  );
}
