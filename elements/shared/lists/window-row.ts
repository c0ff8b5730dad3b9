import { html, type TemplateResult } from 'lit';
import { watch } from '../../../src/element/directives/watch.js';

/** What a row is taken to measure, in pixels, until some have been drawn. */
export const ROW_HEIGHT = 44;

/** How many rows of a virtual list a server draws. They fill a tall window. */
export const SERVED_ROWS = 30;

/**
 * One row of a virtual list. `watch` is wrapped in a template because `repeat` disconnects the directives inside a
 * removed part, but not the part's own.
 */
export function windowRow(draw: () => unknown): TemplateResult {
  return html`${watch(draw)}`;
}
