import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { PropDeclarations } from '../../src/element/declaration.js';
import { baseStyles } from '../shared/base.styles.js';
import { fieldStyles } from '../shared/field.styles.js';
import { Toggle } from '../shared/toggle.js';
import { markStyles, toggleStyles } from '../shared/toggle.styles.js';
import { checkboxInputStyles } from './checkbox-input.styles.js';

/**
 * A checkbox that can also show a mixed state.
 *
 * @tagname checkbox-input
 * @slot - The label.
 * @slot label - The label, as on other fields.
 * @slot hint - The hint, when it needs markup.
 * @csspart control - What holds the input and its mark.
 * @csspart input - The native checkbox, drawn as the box.
 * @csspart mark - The tick or dash.
 * @csspart label - The label.
 * @csspart hint - The hint.
 * @csspart error - The validation message.
 * @cssstate checked - It is checked.
 * @cssstate indeterminate - It shows the mixed state.
 * @cssstate disabled - It is disabled, itself or by a fieldset.
 * @cssstate readonly - It is read-only.
 * @cssstate user-invalid - It is invalid, and the user has changed it or tried to submit it.
 * @fires {Event} input - The user has toggled it.
 * @fires {Event} change - The user has toggled it.
 */
export class CheckboxInput extends Toggle {
  static override styles: CSSResultGroup = [
    baseStyles,
    fieldStyles,
    markStyles,
    toggleStyles,
    checkboxInputStyles,
  ];
  static override properties: PropDeclarations = {
    indeterminate: { type: Boolean, reflect: true, default: false },
  };

  /** Shows the mixed state, whatever `checked` is, until the user toggles it. */
  declare indeterminate: boolean;

  protected override flip(): void {
    // Read first: a model that holds both may answer the one write by changing the other.
    const checked = !this.checked;
    this.indeterminate = false;
    this.checked = checked;
  }

  protected renderControl(): TemplateResult {
    const mixed = !!this.indeterminate;
    this.toggleState('indeterminate', mixed);
    return html`
      ${this.renderInput('checkbox', mixed)}
      <svg class="mark" part="mark" viewBox="0 0 20 20" aria-hidden="true">
        <path d=${mixed ? 'M6 10h8' : 'm5.5 10.5 3 3 6-7'} />
      </svg>
    `;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'checkbox-input': CheckboxInput;
  }
}
