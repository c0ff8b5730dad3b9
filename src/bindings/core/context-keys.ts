// The keys of what a binding context holds for Knockon's own use.

/** On a context whose variables can change: a computed that brings them up to date, and counts the times. */
export const LIVE = /* @__PURE__ */ Symbol();
/** The nearest content around a context that waits for its descendants. */
export const COMPLETION = /* @__PURE__ */ Symbol();
/** The row of the nearest list, which makes its `$index` when that is first asked for. */
export const ROW = /* @__PURE__ */ Symbol();
/** The method with which a subclass fills in its variables once `$data` is set. At the top it gets no parent. */
export const PLACE_BELOW = /* @__PURE__ */ Symbol();
/** Tells the component whose template a context is in of the slots that a binding has added. */
export const SLOTS = /* @__PURE__ */ Symbol();
/** The name of the component whose template a context is in, for error messages. */
export const COMPONENT_NAME = /* @__PURE__ */ Symbol();
