import { expect, fixture, html, waitUntil } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { LitElement, html as litHtml } from 'lit';
import '../../drop-down/define.js';
import '../../modal-dialog/define.js';
import '../../tool-tip/define.js';
import { Popup } from './popup.js';
import { popupStyles } from './popup.styles.js';

class PopupHost extends LitElement {
  static styles = popupStyles;
  reasons = [];
  popup = new Popup(this, {
    panel: () => this.panel,
    anchor: () => this.shadowRoot.querySelector('button'),
    isOpen: () => !this.reasons.length,
    dismiss: (reason) => {
      this.reasons.push(reason);
      this.requestUpdate();
    },
  });

  get panel() {
    return this.shadowRoot.querySelector('.popup');
  }

  render() {
    return litHtml`<button>Anchor</button><div class="popup" popover="manual">Panel</div>`;
  }
}
customElements.define('popup-host', PopupHost);

const escape = () => sendKeys({ press: 'Escape' });

describe('Popup', () => {
  it('sits below its anchor, and flips where there is no room', async () => {
    const el = await fixture(html`<popup-host></popup-host>`);
    await waitUntil(() => el.panel.dataset.placement === 'bottom-start');
    const anchor = el.shadowRoot.querySelector('button').getBoundingClientRect();
    expect(el.panel.getBoundingClientRect().top).to.be.closeTo(anchor.bottom + 6, 1);
    Object.assign(el.style, { position: 'fixed', bottom: '0', left: '50px' });
    await waitUntil(() => el.panel.dataset.placement === 'top-start');
  });

  it('is dismissed by a press outside, but not by one on its host', async () => {
    const el = await fixture(html`<popup-host></popup-host>`);
    await sendMouse({ type: 'click', position: [15, 15] });
    expect(el.reasons).to.eql([]);
    await sendMouse({ type: 'click', position: [400, 400] });
    expect(el.reasons).to.eql(['outside']);
    expect(el.panel.matches(':popover-open')).to.equal(false);
  });

  it('shows again after a move, and hears nothing once removed', async () => {
    const el = await fixture(html`<popup-host></popup-host>`);
    el.parentNode.append(el);
    await el.updateComplete;
    expect(el.panel.matches(':popover-open')).to.equal(true);
    el.remove();
    await escape();
    expect(el.reasons).to.eql([]);
  });

  it('does not take Escape while it is out of sight', async () => {
    const dialog = await fixture(
      html`<dialog>
        <button>OK</button>
        <div hidden><popup-host></popup-host></div>
      </dialog>`,
    );
    dialog.showModal();
    await escape();
    expect(dialog.open).to.equal(false);
  });

  it('closes a tooltip, a menu and a modal with one Escape each', async () => {
    const modal = await fixture(
      html`<modal-dialog heading="Edit" open>
        <drop-down label="More"><button id="cut">Cut</button></drop-down>
        <tool-tip for="cut" text="Removes it"></tool-tip>
      </modal-dialog>`,
    );
    const [menu, tip] = modal.children;
    const state = () => [tip.open, menu.open, modal.open];
    menu.focus();
    await sendKeys({ press: 'Enter' });
    expect(state()).to.eql([true, true, true]);
    await escape();
    expect(state()).to.eql([false, true, true]);
    await escape();
    expect(state()).to.eql([false, false, true]);
    await escape();
    expect(state()).to.eql([false, false, false]);
  });
});
