import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { namesBeforeScripts, served, WAYS } from '../../test/support/served.js';
import { ssrSuite } from '../../test/support/ssr-suite.js';

const PANELS = `<template></template><p label="Zero" hidden>0</p><p label="One" disabled>1</p><p label="Two">2</p>
  <p label="Three" id="third">3</p><div data-label="Four" data-value='4"]</style>'>4<input required></div>`;
const HEADERS = `<b slot="tab" panel="b">B</b><b slot="tab" panel="a">A</b><b slot="tab" panel="c">C</b>
  <p name="a">1</p><p label="Drawn">2</p><p name="b">3</p><p name="c" hidden>4</p>`;

const tabs = (attributes = '', content = PANELS) => ({ tag: 'tab-group', attributes, content });
const visible = (el, selector) => [...el.querySelectorAll(selector)].filter((each) => each.checkVisibility());
const shown = (el) => String(visible(el, ':scope > :not([slot])').map((panel) => panel.textContent));

/** Samples, and the panel that each shows. */
const CHOSEN = [
  [tabs(), '2'],
  [tabs('value="third" orientation="vertical"'), '3'],
  [tabs('value="Two"'), '2'],
  [{ ...tabs(), properties: { value: '4"]</style>' } }, '4'],
  [tabs('value="b"', HEADERS), '3'],
] as const;

ssrSuite('tab-group', { ...Object.fromEntries(CHOSEN.map(([sample], index) => [index, sample])), empty: {} });

describe('<tab-group> from a server', function () {
  this.timeout(60_000);

  for (const render of ['asText', 'asTemplate']) {
    it(`shows only the chosen panel before any script: ${render}`, async () => {
      for (const [sample, panel] of CHOSEN)
        expect(shown((await served(sample, { render })).el)).to.equal(panel);
    });
  }

  it('has its tabs and their state before any script', async () => {
    expect(await namesBeforeScripts(tabs(), 'tab')).to.eql(['One', 'Two', 'Three', 'Four']);
    const { inner } = await served(tabs('value="third"'));
    const states = inner('[role=tab]').map((tab) =>
      [tab.ariaSelected, tab.ariaDisabled, tab.tabIndex].join(),
    );
    expect(states).to.eql(['false,true,-1', 'false,,-1', 'true,,0', 'false,,-1']);
  });

  it('shows headers in the order of their panels, and marks the chosen one', async () => {
    const { el, view, inner, hydrate } = await served(tabs('value="b"', HEADERS));
    const row = () =>
      [...visible(el, '[slot=tab]'), ...inner('button')]
        .sort((one, other) => one.getBoundingClientRect().x - other.getBoundingClientRect().x)
        .map((tab) => [tab.innerText, view.getComputedStyle(tab).borderBottomColor]);
    const before = row();
    expect(before.map(([text]) => text)).to.eql(['A', 'Drawn', 'B']);
    await hydrate();
    expect(row()).to.eql(before);
  });

  it('keeps room for tabs that it has not seen', async () => {
    const { el, hydrate } = await served(tabs(), { render: 'asTemplate' });
    const before = el.offsetHeight;
    await hydrate();
    expect(el.offsetHeight).to.be.closeTo(before, 1);
  });

  for (const way of WAYS) {
    it(`works without a write to its panels: ${way.title}`, async () => {
      const { el, inner, click, hydrate, settle, events, faults } = await served(tabs(), way);
      const markup = el.innerHTML;
      await hydrate();
      expect([shown(el), events]).to.eql(['2', []]);
      await click(inner('[role=tab]')[2]);
      expect([shown(el), el.value, el.innerHTML]).to.eql(['3', 'third', markup]);
      expect(el.querySelector('#third').assignedSlot.parentElement).to.equal(inner('[role=tabpanel]')[2]);
      el.insertAdjacentHTML('afterbegin', '<p label="New">new</p>');
      await settle();
      expect([shown(el), faults()]).to.eql(['3', []]);
    });

    it(`leads to an invalid field in a hidden panel: ${way.title}`, async () => {
      const { el, page, hydrate, settle } = await served(tabs(), way);
      await hydrate();
      page.forms[0].checkValidity();
      await settle();
      expect(shown(el)).to.equal('2');
      page.forms[0].reportValidity();
      await settle();
      expect([shown(el), page.activeElement === el.querySelector('input')]).to.eql(['4', true]);
    });

    it(`keeps the focus in a panel: ${way.title}`, async () => {
      const { el, click, hydrate } = await served(CHOSEN[3][0], way);
      await click(el.querySelector('input'));
      await sendKeys({ type: 'ab' });
      await hydrate();
      await sendKeys({ type: 'c' });
      expect(el.querySelector('input').value).to.equal('abc');
    });

    if (way.render === 'asTemplate') continue;
    it(`keeps the focus on a tab: ${way.title}`, async () => {
      const { el, page, click, hydrate } = await served(tabs(), way);
      await click(page.querySelector('#before'));
      await sendKeys({ press: 'Tab' });
      await hydrate();
      await sendKeys({ press: 'ArrowRight' });
      expect(shown(el)).to.equal('3');
    });
  }

  it('still shows one panel after a move to another document', async () => {
    const { el, hydrate, settle } = await served(tabs());
    await hydrate();
    document.body.append(el);
    await settle();
    const panels = shown(el);
    el.remove();
    expect(panels).to.equal('2');
  });
});
