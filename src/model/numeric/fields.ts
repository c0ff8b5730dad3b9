import type { NumericOptions } from './format.js';

interface NumericField {
  options: NumericOptions;
  /** Drops typed text that could not be read. */
  discard(): void;
}

/** The observables that have the `numeric` extender. Looking one up does not pull the extender into a bundle. */
export const numericFields = /* @__PURE__ */ new WeakMap<object, NumericField>();

/** The `isReadable` of each such observable. */
export const readableFlags = /* @__PURE__ */ new WeakSet<object>();
