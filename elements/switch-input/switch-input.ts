import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { shipped } from '../../src/element/shipped.js';
import { Toggle } from '../shared/form/toggle.js';
import { styles } from './switch-input.styles.js';

/**
 * A switch that turns a setting on or off.
 *
 * @tagname switch-input
 * @csspart input - The native checkbox, drawn as the track.
 * @csspart mark - The thumb.
 */
@shipped
export class SwitchInput extends Toggle {
  static override styles: CSSResultGroup = [Toggle.styles, styles];

  protected renderControl(): TemplateResult {
    return html`${this.renderInput('switch')}<span class="mark" part="mark"></span>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'switch-input': SwitchInput;
  }
}
