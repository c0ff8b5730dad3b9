import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { SERVER_STYLES } from '../../src/element/hydration/server-styles.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { Toggle } from '../shared/form/toggle.js';
import { MIXED_WITHOUT_SCRIPT, styles } from './checkbox-input.styles.js';

/**
 * A checkbox that can also show a mixed state.
 *
 * @tagname checkbox-input
 * @csspart input - The native checkbox, drawn as the box.
 * @csspart mark - The tick or dash.
 * @cssstate indeterminate - It shows the mixed state.
 */
@shipped
export class CheckboxInput extends Toggle {
  static override styles: CSSResultGroup = [Toggle.styles, styles];

  /**
   * Shows the mixed state, whatever `checked` is, until the user toggles it. It has no effect on what is
   * submitted.
   */
  @property({ type: Boolean, reflect: true, default: false }) accessor indeterminate!: boolean;

  /** @internal */
  protected override flip(): void {
    // Read `checked` first, because a model that is linked to both may change it when `indeterminate` is written.
    const checked = !this.checked;
    this.indeterminate = false;
    this.checked = checked;
  }

  /** @internal */
  override [SERVER_STYLES](): string {
    return super[SERVER_STYLES]() + (this.indeterminate ? MIXED_WITHOUT_SCRIPT : '');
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
