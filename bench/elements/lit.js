import { html, LitElement } from 'lit';
import { elementTasks } from './tasks.js';

class BareButton extends LitElement {
  render() {
    return html`<button><slot></slot></button>`;
  }
}

class BareInput extends LitElement {
  static properties = { label: {}, value: {} };

  render() {
    return html`<label>${this.label}<input .value=${this.value} /></label>`;
  }
}

customElements.define('bare-button', BareButton);
customElements.define('bare-input', BareInput);

export default elementTasks('bare-button', 'bare-input');
