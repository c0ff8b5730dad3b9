import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { baseStyles } from '../shared/base.styles.js';
import { fieldStyles } from '../shared/field.styles.js';
import { Toggle } from '../shared/toggle.js';
import { markStyles, toggleStyles } from '../shared/toggle.styles.js';
import { switchInputStyles } from './switch-input.styles.js';

/**
 * A switch that turns a setting on or off.
 *
 * @tagname switch-input
 * @slot - The label.
 * @slot label - The label, as on other fields.
 * @slot hint - The hint, when it needs markup.
 * @csspart control - What holds the input and its mark.
 * @csspart input - The native checkbox, drawn as the track.
 * @csspart mark - The thumb.
 * @csspart label - The label.
 * @csspart hint - The hint.
 * @csspart error - The validation message.
 * @cssstate checked - It is on.
 * @cssstate disabled - It is disabled, itself or by a fieldset.
 * @cssstate readonly - It is read-only.
 * @cssstate user-invalid - It is invalid, and the user has changed it or tried to submit it.
 * @fires {Event} input - The user has toggled it.
 * @fires {Event} change - The user has toggled it.
 */
export class SwitchInput extends Toggle {
  static override styles: CSSResultGroup = [
    baseStyles,
    fieldStyles,
    markStyles,
    toggleStyles,
    switchInputStyles,
  ];

  protected renderControl(): TemplateResult {
    return html`${this.renderInput('switch')}<span class="mark" part="mark"></span>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'switch-input': SwitchInput;
  }
}
