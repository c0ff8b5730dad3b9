import { aTimeout, expect, fixture, html, nextFrame, waitUntil } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { LitElement, html as litHtml } from 'lit';
import { removeDialogs } from '../../../test/support/dialogs.js';
import { freshTag } from '../../../test/support/element-kit.js';
import { clickOn } from '../../../test/support/pointer.js';
import '../../drop-down/define.js';
import { DropDown } from '../../drop-down/drop-down.js';
import '../../modal-dialog/define.js';
import '../../loading-button/define.js';
import '../../select-input/define.js';
import '../../toast-stack/define.js';
import '../../tool-tip/define.js';
import { focusedElement } from '../dom/focus.js';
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

describe('a popup whose anchor is out of view', () => {
  afterEach(() => scrollTo(0, 0));

  async function setUp(markup, inBox) {
    const box = await fixture<HTMLElement>(`<div>${markup}<div></div></div>`);
    (box.lastElementChild as HTMLElement).style.height = '300vh';
    if (inBox) Object.assign(box.style, { height: '100px', marginTop: '200px', overflow: 'auto' });
    const el: any = box.firstElementChild;
    return { el, panel: el.shadowRoot.querySelector('.popup'), scroller: inBox ? box : window };
  }

  const MENU = `<drop-down items='["A"]'></drop-down>`;
  const popups = {
    menu: MENU,
    select: `<select-input options='["A"]'></select-input>`,
    tooltip: '<tool-tip text="Tip"><button>Go</button></tool-tip>',
  };
  for (const [name, markup] of Object.entries(popups)) {
    for (const inBox of [false, true]) {
      it(`closes when ${inBox ? 'a box' : 'the page'} scrolls a ${name} away`, async () => {
        const { el, panel, scroller } = await setUp(markup, inBox);
        (el.querySelector('button') ?? el).focus();
        await sendKeys({ press: name === 'tooltip' ? 'Shift' : 'Enter' });
        if (name === 'tooltip') el.show();
        scroller.scrollTo(0, 10);
        await nextFrame();
        await nextFrame();
        expect(panel.matches(':popover-open')).to.equal(true);
        scroller.scrollTo(0, 150);
        await waitUntil(() => !panel.matches(':popover-open'), 'It stayed.', { interval: 5, timeout: 5000 });
        expect(inBox ? (scroller as Element).scrollTop : scrollY).to.equal(150);
      });
    }
  }

  it('waits unseen for an anchor that has yet to come into view', async () => {
    const { el, panel, scroller } = await setUp(MENU, true);
    scroller.scrollTo(0, 150);
    el.setAttribute('open', '');
    await waitUntil(() => panel.style.opacity === '0');
    scroller.scrollTo(0, 0);
    await waitUntil(() => panel.style.opacity === '');
    expect(el.open).to.equal(true);
  });

  it('brings back a focused trigger that a key opens', async () => {
    const { el, scroller } = await setUp(MENU, true);
    el.focus();
    scroller.scrollTo(0, 150);
    await sendKeys({ press: 'Enter' });
    expect([el.open, (scroller as Element).scrollTop]).to.eql([true, 0]);
  });
});

describe('a modal inside an overlay', () => {
  afterEach(removeDialogs);

  const CONTENT = '<input><button commandfor="m" command="close">Done</button>';
  const MODAL = `<modal-dialog id="m" heading="Rename">${CONTENT}</modal-dialog>`;
  const OPENER = '<button commandfor="m" command="show-modal">Rename</button>';

  async function useModal(box) {
    const [input, done] = box.querySelector('#m').children;
    await aTimeout(0);
    expect(input.checkVisibility({ visibilityProperty: true, opacityProperty: true })).to.equal(true);
    await sendKeys({ type: 'r x' });
    await sendKeys({ press: 'Tab' });
    expect([input.value, focusedElement() === done]).to.eql(['r x', true]);
    input.select();
    await clickOn(done);
    expect(box.querySelector('#m').open).to.equal(false);
  }

  const menus = {
    'beside the items': OPENER + MODAL,
    'inside an item': `<div>${OPENER}${MODAL}</div>`,
    'that is native': '<button>Rename</button><dialog id="m"><input><button>Done</button></dialog>',
  };
  for (const [name, content] of Object.entries(menus)) {
    it(`works in a menu, ${name}`, async () => {
      const el: any = await fixture(`<drop-down label="More">${content}</drop-down>`);
      const native = el.querySelector('dialog');
      if (native) {
        el.querySelector('button').onclick = () => native.showModal();
        native.querySelector('button').onclick = () => native.close();
      }
      const chosen: unknown[] = [];
      el.addEventListener('select', (event) => chosen.push(event.detail?.value));
      await clickOn(el);
      await clickOn(el.querySelector('button'));
      expect([el.open, el.querySelector('#m').role]).to.eql([false, null]);
      await useModal(el);
      expect([chosen, el.open, focusedElement().textContent.trim()]).to.eql([['Rename'], false, 'More']);
      await waitUntil(() => !el.querySelector('button').checkVisibility());
    });
  }

  it('closes the menu that was open, and hands the focus to its trigger', async () => {
    const el: any = await fixture(`<drop-down label="More">${OPENER}${MODAL}</drop-down>`);
    await clickOn(el);
    el.querySelector('#m').show();
    await aTimeout(0);
    expect(el.open).to.equal(false);
    await escape();
    expect(focusedElement().textContent.trim()).to.equal('More');
  });

  it('stays on show when the menu around it is defined later', async () => {
    const tag = freshTag();
    const el: any = await fixture(`<${tag}>${MODAL}</${tag}>`);
    el.querySelector('#m').show();
    customElements.define(tag, class extends DropDown {});
    await useModal(el);
  });

  const overlays = {
    dialog: `<modal-dialog><p>Outer</p>${MODAL}</modal-dialog>`,
    'alert dialog': `<modal-dialog role="alertdialog"><p>Outer</p>${MODAL}</modal-dialog>`,
    tooltip: `<tool-tip><button>Go</button><div slot="content"><p>Tip</p>${MODAL}</div></tool-tip>`,
  };
  for (const [name, markup] of Object.entries(overlays)) {
    it(`works in a closed ${name}, which stays unseen`, async () => {
      const el: any = await fixture(markup);
      el.querySelector('#m').show();
      expect(el.querySelector('p').checkVisibility({ visibilityProperty: true })).to.equal(false);
      await useModal(el);
      expect(el.open).to.equal(false);
    });
  }
});

describe('overlays in another document', () => {
  afterEach(removeDialogs);

  it('use its focus, keys and scrolling', async () => {
    const box = await fixture(
      `<div><iframe width="600" height="400"></iframe><modal-dialog heading="Edit">
      <form method="dialog"><input><input><loading-button type="submit" value="ok">OK</loading-button></form>
      <drop-down items='["A"]'></drop-down></modal-dialog><toast-stack></toast-stack></div>`,
    );
    const [frame, modal, toasts] = box.children as any;
    await waitUntil(() => frame.contentDocument.readyState === 'complete');
    const page = frame.contentDocument;
    const menu = modal.querySelector('drop-down');
    page.body.append(modal, toasts);
    frame.contentWindow.focus();
    const result = modal.show();
    const overflows = [document, page].map((each) => getComputedStyle(each.documentElement).overflow);
    expect(overflows).to.eql(['visible', 'hidden']);
    toasts.show('Saved');
    menu.focus();
    await sendKeys({ press: 'Enter' });
    expect([menu.open, !!modal.shadowRoot.querySelector('dialog').lastElementChild.shadowRoot]).to.eql([
      true,
      true,
    ]);
    await escape();
    expect([menu.open, modal.open]).to.eql([false, true]);
    modal.querySelector('input').focus();
    await sendKeys({ press: 'Enter' });
    expect(await result).to.equal('ok');
  });
});
