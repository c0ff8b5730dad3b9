import { css } from 'lit';

// Each token is a public custom property with its default as the fallback, so that elements need no stylesheet
// and a page can set any of them on any ancestor. Colours follow the inherited `color-scheme`.

export const accent = /* @__PURE__ */ css`var(--ko-color-accent, light-dark(#4f46e5, #a5b4fc))`;
export const onAccent = /* @__PURE__ */ css`var(--ko-color-on-accent, light-dark(#fff, #14162b))`;
export const success = /* @__PURE__ */ css`var(--ko-color-success, light-dark(#166534, #6ee7a0))`;
export const info = /* @__PURE__ */ css`var(--ko-color-info, light-dark(#075985, #7dd3fc))`;
export const warning = /* @__PURE__ */ css`var(--ko-color-warning, light-dark(#854d0e, #fcd34d))`;
export const danger = /* @__PURE__ */ css`var(--ko-color-danger, light-dark(#b91c1c, #fca5a5))`;
export const text = /* @__PURE__ */ css`var(--ko-color-text, light-dark(#1a1d29, #eceef4))`;
export const muted = /* @__PURE__ */ css`var(--ko-color-muted, light-dark(#596073, #a6adbf))`;
export const surface = /* @__PURE__ */ css`var(--ko-color-surface, light-dark(#fff, #1c1f2a))`;
/** A surface that is hovered or set back. */
export const subtle = /* @__PURE__ */ css`var(--ko-color-subtle, light-dark(#f2f3f7, #292d3b))`;
/** Lines that separate. */
export const border = /* @__PURE__ */ css`var(--ko-color-border, light-dark(#dcdfe8, #383d4e))`;
/** The edge of a field, which needs a contrast of 3:1. */
export const outline = /* @__PURE__ */ css`var(--ko-color-outline, light-dark(#878ea1, #757d93))`;
export const backdrop = /* @__PURE__ */ css`var(--ko-color-backdrop, light-dark(#14162b80, #000a))`;

export const font = /* @__PURE__ */ css`var(--ko-font-family, system-ui, sans-serif)`;
export const fontSize = /* @__PURE__ */ css`var(--ko-font-size, 0.9375rem)`;
export const radius = /* @__PURE__ */ css`var(--ko-radius, 0.5rem)`;
export const space = /* @__PURE__ */ css`var(--ko-space, 0.5rem)`;
export const controlHeight = /* @__PURE__ */ css`var(--ko-control-height, 2.5rem)`;
export const shadow = /* @__PURE__ */ css`var(--ko-shadow, 0 1rem 3rem #0004)`;
export const duration = /* @__PURE__ */ css`var(--ko-duration, 150ms)`;
export const focusRing = /* @__PURE__ */ css`var(--ko-focus-ring, 2px solid ${accent})`;
