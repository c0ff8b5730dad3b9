import { html, LitElement } from 'lit';

/**
 * A toggle that is no form control.
 *
 * @attr text-tone - Its colour, which only its styles read.
 * @fires change - The user has toggled it.
 */
export class AcmeChip extends LitElement {
  static override properties = { checked: { type: Boolean }, value: { type: String } };

  declare checked: boolean;
  declare value: string;

  override render() {
    return html`<button type="button" @click=${this.#toggle}><slot></slot></button>`;
  }

  #toggle() {
    this.checked = !this.checked;
    this.dispatchEvent(new Event('change'));
  }
}

customElements.define('acme-chip', AcmeChip);
