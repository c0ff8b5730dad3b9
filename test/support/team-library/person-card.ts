import { defineElement, html, KnockonElement, property } from 'knockon/element';
import type Detail from './people.js';

/**
 * A person's card.
 *
 * @fires {CustomEvent<Detail>} acme:select - The user has chosen the person.
 */
export default class Card extends KnockonElement {
  @property({ attribute: false }) accessor person: Detail | undefined;

  override render() {
    const select = () => this.dispatchEvent(new CustomEvent('acme:select', { detail: this.person }));
    return html`<button @click=${select}>${this.person?.name}</button>`;
  }
}

defineElement('acme-person-card', Card);
