import { expect, fixture, html, nextFrame } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { observable, observableArray } from '../../src/signals/index.js';
import '../loading-button/define.js';
import { focusedElement } from '../shared/dom/focus.js';
import '../modal-dialog/define.js';
import '../tool-tip/define.js';
import './define.js';

async function press(key) {
  await sendKeys({ press: key });
  return focusedElement().textContent.trim();
}

async function click(element) {
  await nextFrame();
  const { x, y } = element.getBoundingClientRect();
  await sendMouse({ type: 'click', position: [Math.round(x + 8), Math.round(y + 8)] });
}

async function create() {
  const form = await fixture(
    html`<form>
      <drop-down>
        <button slot="trigger">Edit</button>
        <button value="cut">Cut</button>
        <div disabled>Copy</div>
        <hr />
        <div data-value="paste">Paste</div>
        <button hidden>Hidden</button>
        <button>Print</button>
      </drop-down>
      <button type="button">Next</button>
    </form>`,
  );
  const log = [];
  form.addEventListener('select', (event) => log.push(event.detail.value));
  for (const type of ['submit', 'open', 'close']) {
    form.addEventListener(type, (event) => {
      event.preventDefault();
      log.push(type);
    });
  }
  const el = form.firstElementChild;
  el.focus();
  return { el, log };
}

describe('<drop-down>', () => {
  it('moves by arrows, Home, End and letters, past what is disabled or hidden', async () => {
    const { el } = await create();
    const seen = [];
    for (const key of ['ArrowUp', 'ArrowDown', 'ArrowDown', 'End', 'Home', 'p', 'r', 'Escape', 'Space'])
      seen.push(await press(key));
    expect(seen).to.eql(['Print', 'Cut', 'Paste', 'Print', 'Cut', 'Paste', 'Print', 'Edit', 'Cut']);
    expect(el.firstElementChild.ariaExpanded).to.equal('true');
    await expect(el).to.be.accessible();
  });

  it('selects once by key, returns the focus, and neither submits nor bubbles open and close', async () => {
    const { el, log } = await create();
    for (const key of ['Enter', 'Enter', 'ArrowUp']) await press(key);
    expect(await press('Space')).to.equal('Edit');
    expect([log, el.open]).to.eql([['cut', 'Print'], false]);
  });

  it('selects by click, unless the item is disabled', async () => {
    const { el, log } = await create();
    await click(el.firstElementChild);
    await click(el.querySelector('[disabled]'));
    expect([log, el.open]).to.eql([[], true]);
    await click(el.querySelector('[data-value]'));
    expect([log, el.open]).to.eql([['paste'], false]);
  });

  it('closes on Tab and moves on', async () => {
    const { el } = await create();
    await press('Enter');
    expect([await press('Tab'), el.open]).to.eql(['Next', false]);
  });

  it('stays open when select is prevented, and works after a move', async () => {
    const { el } = await create();
    el.parentNode.append(el);
    el.addEventListener('select', (event) => event.preventDefault());
    el.focus();
    await press('Enter');
    expect([await press('Enter'), el.open]).to.eql(['Cut', true]);
  });

  it('draws live items as text, keeps their values, and links open', async () => {
    const open = observable(false);
    const items = observableArray([{ label: '<b>One</b>', value: 1 }, '-', { label: 'Off', disabled: true }]);
    const el = await fixture(html`<drop-down label="Pick" .items=${items} .open=${open}></drop-down>`);
    let value;
    el.addEventListener('select', (event) => (value = event.detail.value));
    open(true);
    await el.updateComplete;
    expect(focusedElement().textContent.trim()).to.equal('<b>One</b>');
    await expect(el).to.be.accessible();
    items.push({ label: 'Zero', value: 0 });
    await press('ArrowDown');
    expect([await press('Enter'), value, open()]).to.eql(['Pick', 0, false]);
  });

  it('gets the focus back from a modal that an item opened, through a tooltip around its trigger', async () => {
    const box = await fixture(
      html`<div>
        <drop-down>
          <tool-tip slot="trigger" text="Actions"><button>More</button></tool-tip>
          <button>Rename</button>
        </drop-down>
        <modal-dialog heading="Rename"><button>OK</button></modal-dialog>
      </div>`,
    );
    const [el, modal] = box.children;
    el.lastElementChild.addEventListener('click', () => modal.show());
    el.focus();
    expect([await press('Enter'), await press('Enter'), await press('Escape')]).to.eql([
      'Rename',
      'OK',
      'More',
    ]);
  });

  for (const trigger of ['', '<loading-button slot="trigger" disabled>Go</loading-button>']) {
    it(`takes focus() and click() just after ${trigger ? 'its trigger' : 'it'} is enabled`, async () => {
      const el: any = await fixture(`<drop-down items='["A"]' disabled>${trigger}</drop-down>`);
      await nextFrame();
      el.disabled = false;
      if (trigger) el.firstElementChild.disabled = false;
      el.focus();
      expect(focusedElement().localName).to.equal('button');
      el.click();
      expect(el.open).to.equal(true);
    });
  }

  it('gives its own name to the built-in trigger and the menu', async () => {
    const el = await fixture(html`<drop-down aria-label="More"></drop-down>`);
    const names = [...el.shadowRoot.querySelectorAll('button, [role=menu]')].map((each) => each.ariaLabel);
    expect(names).to.eql(['More', 'More']);
  });

  it('marks the control inside a custom trigger', async () => {
    const el = await fixture(
      html`<drop-down items='["A"]'><loading-button slot="trigger">Go</loading-button></drop-down>`,
    );
    await nextFrame();
    const button = el.firstElementChild.shadowRoot.querySelector('button');
    expect([button.ariaHasPopup, button.ariaExpanded]).to.eql(['menu', 'false']);
    el.focus();
    expect([await press('Enter'), button.ariaExpanded]).to.eql(['A', 'true']);
    await press('Escape');
    expect(focusedElement() === button).to.equal(true);
  });
});
