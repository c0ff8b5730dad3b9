import { css } from 'lit';

// Each token is a public custom property with its default as the fallback, so that elements need no stylesheet
// and a page can set any of them on any ancestor. Colours follow the inherited `color-scheme`.

/** Primary buttons, selection and focus. */
export const accent = css`var(--ko-color-accent, light-dark(#4f46e5, #a5b4fc))`;
/** Text on a fill of the accent or a status colour. */
export const onAccent = css`var(--ko-color-on-accent, light-dark(#fff, #14162b))`;
/** The status colour for success. */
export const success = css`var(--ko-color-success, light-dark(#166534, #6ee7a0))`;
/** The status colour for information. */
export const info = css`var(--ko-color-info, light-dark(#075985, #7dd3fc))`;
/** The status colour for warnings. */
export const warning = css`var(--ko-color-warning, light-dark(#854d0e, #fcd34d))`;
/** The status colour for errors and destructive actions. */
export const danger = css`var(--ko-color-danger, light-dark(#b91c1c, #fca5a5))`;
/** Text. */
export const text = css`var(--ko-color-text, light-dark(#1a1d29, #eceef4))`;
/** Hints, placeholders and icons. */
export const muted = css`var(--ko-color-muted, light-dark(#596073, #a6adbf))`;
/** The background of fields, lists and dialogs. */
export const surface = css`var(--ko-color-surface, light-dark(#fff, #1c1f2a))`;
/** A surface that is hovered or set back. */
export const subtle = css`var(--ko-color-subtle, light-dark(#f2f3f7, #292d3b))`;
/** Lines that separate. */
export const border = css`var(--ko-color-border, light-dark(#dcdfe8, #383d4e))`;
/** The edge of a field, which needs a contrast of 3:1. */
export const outline = css`var(--ko-color-outline, light-dark(#878ea1, #757d93))`;
/** The layer behind a dialog. */
export const backdrop = css`var(--ko-color-backdrop, light-dark(#14162b80, #000a))`;

/** The typeface. */
export const font = css`var(--ko-font-family, system-ui, sans-serif)`;
/** The size of text. */
export const fontSize = css`var(--ko-font-size, 0.9375rem)`;
/** The rounding of corners. */
export const radius = css`var(--ko-radius, 0.5rem)`;
/** The unit of gaps and padding. */
export const space = css`var(--ko-space, 0.5rem)`;
/** The least height of a button or field. */
export const controlHeight = css`var(--ko-control-height, 2.5rem)`;
/** The shadow of a dialog. */
export const shadow = css`var(--ko-shadow, 0 1rem 3rem #0004)`;
/** The shadow of a menu, list or toast. */
export const popupShadow = css`var(--ko-shadow-popup, 0 0.5rem 1.5rem #0003)`;
/** The length of transitions. */
export const duration = css`var(--ko-duration, 150ms)`;
/** The outline of what has focus. */
export const focusRing = css`var(--ko-focus-ring, 2px solid ${accent})`;
