import { expect, fixture, html, nextFrame } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { observable } from '../../src/signals/index.js';
import './define.js';

const tabs = (el) => [...el.shadowRoot.querySelectorAll('[role=tab]')];
const visible = (el) =>
  [...el.children]
    .filter((child) => !child.slot && child.checkVisibility())
    .map((child) => child.textContent);

const create = (value?) =>
  fixture(
    html`<tab-group .value=${value}>
      <p label="One" value="1">A</p>
      <p label="Two" value="2" disabled>B</p>
      <p label="Three" value="3">C</p>
      <p label="Four">D</p>
    </tab-group>`,
  );

async function valuesAfter(el, ...keys) {
  const values = [];
  el.focus();
  for (const press of keys) {
    await sendKeys({ press });
    values.push(el.value);
  }
  return values;
}

describe('<tab-group>', () => {
  it('starts on the first tab, and moves by key past a disabled one', async () => {
    const el = await create();
    expect([el.value, visible(el)]).to.eql(['1', ['A']]);
    expect(await valuesAfter(el, 'ArrowRight', 'End', 'ArrowRight', 'ArrowLeft', 'Home')).to.eql([
      '3',
      'Four',
      '1',
      'Four',
      '1',
    ]);
    await expect(el).to.be.accessible();
  });

  it('follows direction, orientation and manual activation', async () => {
    const el = await create();
    el.dir = 'rtl';
    expect(await valuesAfter(el, 'ArrowLeft')).to.eql(['3']);
    el.orientation = 'vertical';
    expect(await valuesAfter(el, 'ArrowLeft', 'ArrowUp')).to.eql(['3', '1']);
    el.activation = 'manual';
    expect(await valuesAfter(el, 'ArrowDown', 'Enter')).to.eql(['1', '3']);
  });

  it('links a number, and fires only for a change by the user', async () => {
    const value = observable(1);
    const el = await create(value);
    const log = [];
    for (const type of ['input', 'change']) el.addEventListener(type, () => log.push(type));
    value(3);
    await el.updateComplete;
    expect(visible(el)).to.eql(['C']);
    for (const index of [2, 1, 0]) tabs(el)[index].click();
    expect([value(), log]).to.eql([1, ['input', 'change']]);
  });

  it('keeps a value until its tab comes, and moves on when that goes', async () => {
    const el = await create('new');
    expect([el.value, visible(el)]).to.eql(['new', ['A']]);
    el.children[1].insertAdjacentHTML('afterend', '<p label="New" value="new">E</p>');
    await nextFrame();
    expect(visible(el)).to.eql(['E']);
    el.focus();
    el.children[2].remove();
    await nextFrame();
    expect([el.value, visible(el), el.shadowRoot.activeElement.textContent.trim()]).to.eql([
      '3',
      ['C'],
      'Three',
    ]);
  });

  it('follows labels after a move, and leaves the focus in a panel', async () => {
    const el = await fixture(
      html`<tab-group
        ><p label="Old"><input aria-label="Name" /></p
      ></tab-group>`,
    );
    el.parentNode.append(el);
    el.querySelector('input').focus();
    el.firstElementChild.setAttribute('label', 'New');
    await nextFrame();
    expect([tabs(el)[0].textContent.trim(), document.activeElement.localName]).to.eql(['New', 'input']);
  });

  it('pairs headers with panels by name or in order', async () => {
    const el = await fixture(
      html`<tab-group>
        <button slot="tab">First</button><span slot="tab" panel="b">Second</span>
        <p>A</p>
        <p name="b">B</p>
      </tab-group>`,
    );
    expect(await valuesAfter(el, 'ArrowRight')).to.eql(['b']);
    expect([visible(el), document.activeElement.ariaSelected]).to.eql([['B'], 'true']);
    await expect(el).to.be.accessible();
  });

  it("reads the word for false that a server's template writes in disabled", async () => {
    const el = await fixture(
      '<tab-group><p label="A" disabled="False"></p><p label="B" disabled="True"></p></tab-group>',
    );
    expect(tabs(el).map((tab) => tab.ariaDisabled)).to.eql([null, 'true']);
  });

  it('scrolls the selected tab into a narrow list', async () => {
    const el = await create();
    el.style.width = '120px';
    el.value = 'Four';
    await el.updateComplete;
    expect(tabs(el)[3].getBoundingClientRect().right).to.be.at.most(el.getBoundingClientRect().right + 1);
  });
});
