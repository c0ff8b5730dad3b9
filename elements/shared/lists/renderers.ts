/** Draws an item, or a cell of a row. */
export type RenderItem = (item: unknown, index: number) => unknown;

/** Functions that stand where `<template>` children do, each under the `slot` that its template would have. */
export type Renderers = ReadonlyMap<string, RenderItem>;

/** Where a list has them. A framework's adapter may put them there before the element is upgraded. */
export const RENDERERS = /* @__PURE__ */ Symbol.for('knockon.renderers');

export interface WithRenderers {
  [RENDERERS]?: Renderers;
}
