import { expect } from '@open-wc/testing';
import { CLIENTS, deepElements, onServer, serverPage } from '../../test/support/ssr.js';
import { expectWarnings } from '../../test/support/warnings.js';

const SERVER = 'test/support/ssr-server.ts';
const FIXTURES = 'test/support/ssr-fixtures.ts';
const { Knockon, Lit } = CLIENTS;

const ORDERS = {
  'knockon/ssr/client first': [...Knockon, FIXTURES],
  'knockon/ssr/client last': [FIXTURES, ...Knockon],
  "Lit's support": [...Lit, FIXTURES],
  'both, with ours last': [...Lit, FIXTURES, ...Knockon],
};

const PAGE = `
  <price-tag count="5"></price-tag><fruit-list></fruit-list><all-directives></all-directives>
  <outer-box></outer-box><plain-box count="2"></plain-box><no-internals></no-internals><root-listener></root-listener>
  <form><loud-input name="a" label="Name" value="Ada"></loud-input><star-input name="b" value="4"></star-input></form>`;

/** The text that shows, through shadow roots. */
function textOf(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data.replaceAll(/\s+/g, '');
  if (node.localName === 'style') return '';
  return [...(node.shadowRoot ?? node).childNodes].map(textOf).join('');
}

/** Records the changes in every shadow root of the page. */
function watchRoots(view) {
  const changes = [];
  const observer = new view.MutationObserver((records) => {
    for (const { type, target, attributeName, oldValue } of records) {
      const isStandIn = /^(defer-hydration|hydrate-.*|role|aria-label)$/.test(attributeName);
      const isSame = type === 'attributes' && target.getAttribute(attributeName) === oldValue;
      if (!isStandIn && !isSame) changes.push(`${type} ${attributeName} of ${target.nodeName}`);
    }
  });
  const options = { subtree: true, childList: true, characterData: true, attributeOldValue: true };
  for (const { shadowRoot } of deepElements(view.document).filter((each) => !each.closest('form')))
    if (shadowRoot) observer.observe(shadowRoot, options);
  return changes;
}

async function pageOf(markup, render = 'renderHtml') {
  await onServer(SERVER, 'load', FIXTURES);
  return serverPage(await onServer(SERVER, render, markup, { lang: 'en' }));
}

const subscriptions = (store) => Object.values<any>(store).map((each) => each.getSubscriptionsCount());

describe('hydration', function () {
  this.timeout(60_000);

  it('starts from a page that is complete before any script', async () => {
    const { page, view } = await pageOf(PAGE);
    const shown = [...page.body.children].slice(0, 7).map(textOf);
    expect(shown).to.eql([
      '15',
      'FruitApplePear',
      'ab|ab|no|false|k|c|u|waitGo',
      'Plain4121.234,51,234.5',
      'Plain261,234.5',
      'Bare3',
      'Listening3',
    ]);
    const tag = page.querySelector('price-tag');
    expect(view.getComputedStyle(tag).color).to.equal('rgb(255, 0, 0)');
    expect(['role', 'aria-label', 'look'].map((name) => tag.getAttribute(name))).to.eql([
      'status',
      '5 items',
      'plain',
    ]);
    const root = page.querySelector('all-directives').shadowRoot;
    const { checked, disabled } = root.querySelector('input');
    expect([checked, disabled, root.querySelector('button').hidden]).to.eql([false, false, false]);
  });

  for (const [title, files] of Object.entries(ORDERS)) {
    for (const render of ['renderHtml', 'renderWithLit']) {
      it(`renders once, keeps every node and goes on working: ${title}, from ${render}`, async () => {
        const { page, view, load, loadTogether, settle, logged } = await pageOf(PAGE, render);
        const nodes = deepElements(page).filter((each) => !each.matches('[data-until-hydrated]'));
        const text = textOf(page.body);
        const changes = watchRoots(view);
        await loadTogether(...files);
        const { renders, store } = await load(FIXTURES);

        const tags = nodes.map((each) => each.localName).filter((name) => name.includes('-'));
        expect([...renders].sort()).to.eql(tags.sort());
        expect(nodes.filter((each) => !each.isConnected)).to.eql([]);
        expect(textOf(page.body)).to.equal(text);
        // Lit's support needs a text node in each empty part.
        if (files.includes(Knockon[0])) expect(changes).to.eql([]);
        expect(
          deepElements(page).filter((each) => each.matches('[defer-hydration], [hydrate-states]')),
        ).to.eql([]);
        const tag = page.querySelector('price-tag');
        expect([tag.getAttribute('role'), tag.matches(':state(dear)')]).to.eql([null, true]);
        expect([...new view.FormData(page.forms[0])]).to.eql([
          ['a', 'Ada'],
          ['b', '4'],
        ]);

        store.price(1);
        store.note('new');
        store.fruit.splice(0, 1, 'Fig', 'Plum');
        Object.assign(page.querySelector('all-directives'), { items: ['c', 'a'], on: true });
        page.querySelector('outer-box').count = 7;
        await settle();
        expect([...page.body.children].slice(0, 4).map(textOf)).to.eql([
          '5new',
          'FruitFigPlumPear',
          'ca|ca|yes|true|k|c|u|waitGo',
          'Plain77new1.234,51,234.5',
        ]);
        expect(view.getComputedStyle(tag).color).to.equal('rgb(0, 0, 255)');

        const list = page.querySelector('fruit-list');
        page.body.replaceChildren();
        expect(subscriptions({ note: store.note, fruit: store.fruit })).to.eql([0, 0]);
        store.fruit(['Lime']);
        page.body.append(list);
        await settle();
        expect(textOf(list)).to.equal('FruitLime');
        expect(logged).to.eql([]);
      });
    }
  }

  it('renders afresh, with no duplicates, on a page that has no means to hydrate', async () => {
    const { page, load, logged } = await pageOf(
      '<outer-box></outer-box><fruit-list></fruit-list><light-box></light-box>',
    );
    const text = textOf(page.body);
    await load(FIXTURES);
    expect(textOf(page.body)).to.equal(text);
    expectWarnings(logged.sort(), ['<fruit-list> came from a server', '<light-box>', '<outer-box>']);
  });

  it('hydrates a closed root, and an element that has none', async () => {
    const { page, load, settle, logged } = await pageOf(
      '<closed-box></closed-box><light-box lang="de"></light-box>',
    );
    const [closed, light] = page.body.children;
    const paragraph = light.querySelector('p');
    const { height } = closed.getBoundingClientRect();
    expect([height > 0, closed.shadowRoot, light.shadowRoot, textOf(light)]).to.eql([
      true,
      null,
      null,
      'Light31.234,5',
    ]);
    const { store, renders } = await load(...Knockon, FIXTURES);
    expect([...renders].sort()).to.eql(['closed-box', 'light-box', 'what-language']);
    expect(closed.renderRoot.firstChild.data).to.match(/^lit-part /);
    store.price(9);
    await settle();
    expect([textOf(closed.renderRoot), textOf(light), paragraph.isConnected]).to.eql([
      'Closed9',
      'Light91.234,5',
      true,
    ]);
    expect(logged).to.eql([]);
  });

  it("leaves an element with no shadow root to the browser in Lit's template, and defers nothing after it", async () => {
    const { page, load } = await pageOf('<light-box></light-box><price-tag></price-tag>', 'renderWithLit');
    expect([textOf(page.body), page.querySelector('[defer-hydration]')]).to.eql(['3', null]);
    await load(...Knockon, FIXTURES);
    expect(textOf(page.body)).to.equal('Light31,234.53');
  });

  it('holds a deferred element back until it is released, and keeps the ARIA that the page has given', async () => {
    const { page, load, settle } = await pageOf(
      '<price-tag defer-hydration role="note" count="2"></price-tag>',
    );
    const { renders } = await load(...Knockon, FIXTURES);
    const tag = page.querySelector('price-tag');
    tag.count = 3;
    tag.setAttribute('aria-label', 'Mine');
    await settle();
    expect([renders, textOf(tag)]).to.eql([[], '6']);
    tag.removeAttribute('defer-hydration');
    await tag.updateComplete;
    expect([renders, textOf(tag), tag.role, tag.ariaLabel]).to.eql([['price-tag'], '9', 'note', 'Mine']);
  });

  it('tells an element of its filled slots, as a first render does', async () => {
    const markup = '<slot-counter><p></p><p></p></slot-counter>';
    const { page, load, settle } = await pageOf(markup);
    await load(...Knockon, FIXTURES);
    page.body.insertAdjacentHTML('beforeend', markup);
    await settle();
    expect([...page.body.children].map((each) => each.heard)).to.eql([[2], [2]]);
  });

  it('follows nothing for an element that was removed before it hydrated', async () => {
    const { page, load } = await pageOf('<fruit-list defer-hydration></fruit-list>');
    const { store } = await load(...Knockon, FIXTURES);
    const list = page.querySelector('fruit-list');
    list.remove();
    list.removeAttribute('defer-hydration');
    await list.updateComplete;
    expect([list.hasUpdated, store.fruit.getSubscriptionsCount()]).to.eql([true, 0]);
  });

  describe('with other data than the server had', () => {
    const SHOWN = {
      text: 'text',
      empty: '',
      none: '',
      one: 'one',
      two: '<u>one</u><u>two</u>',
      three: '<u>one</u><u>two</u><u>three</u>',
      bold: '<b>bold</b>',
      italic: '<i class="x">italic</i>',
      node: '<q>node</q>',
    };
    const views = Object.keys(SHOWN);
    const shownBy = (element) =>
      [...element.shadowRoot.querySelectorAll('p')]
        .map((each) => each.innerHTML.replaceAll(/<!--.*?-->/g, ''))
        .join('+');

    it("shows the browser's, whatever stood in its place, and leaks no subscription", async () => {
      const pairs = views.filter((view) => view !== 'node').flatMap((from) => views.map((to) => [from, to]));
      const { page, load, settle, logged } = await pageOf(
        pairs.map(([from]) => `<any-view view="${from}"></any-view>`).join(''),
      );
      const elements = [...page.body.children];
      for (const [index, element] of elements.entries()) element.setAttribute('view', pairs[index][1]);
      const { store } = await load(...Knockon, FIXTURES);
      for (const [index, element] of elements.entries())
        expect(shownBy(element), pairs[index].join(' to ')).to.equal(SHOWN[pairs[index][1]]);
      expect(store.price.getSubscriptionsCount()).to.equal(elements.length);
      expectWarnings(logged, ['<any-view> is rendered again']);

      for (const view of ['text', 'two', 'empty', 'bold']) {
        for (const element of elements) element.view = view;
        await settle();
        expect([...new Set(elements.map(shownBy))]).to.eql([SHOWN[view]]);
      }
      page.body.replaceChildren();
      expect(store.price.getSubscriptionsCount()).to.equal(0);
    });

    it('corrects texts and attributes in place, and says nothing', async () => {
      const { page, load, logged } = await pageOf(
        '<any-view view="text" tip="x"></any-view><any-view view="empty"></any-view>',
      );
      const [first, second] = page.body.children;
      const paragraphs = [first, second].map((each) => each.shadowRoot.querySelector('p'));
      first.removeAttribute('tip');
      Object.assign(second, { tip: 'y', view: 'text' });
      await load(...Knockon, FIXTURES);
      expect(
        paragraphs.map((p) => [p.isConnected, p.getAttribute('title'), p.className, p.hidden, p.textContent]),
      ).to.eql([
        [true, null, 'a  b', true, 'text'],
        [true, 'y', 'a y b', false, 'text'],
      ]);
      expect(logged).to.eql([]);
    });

    it("keeps the server's content while render() throws, and hydrates when it works", async () => {
      const { page, load, settle, logged } = await pageOf('<any-view view="bold"></any-view>');
      const element = Object.assign(page.querySelector('any-view'), { view: 'broken' });
      const bold = element.shadowRoot.querySelector('b');
      await load(...Knockon, FIXTURES);
      expect(logged).to.have.length(1);
      element.view = 'bold';
      await settle();
      expect([shownBy(element), bold.isConnected]).to.eql(['<b>bold</b>', true]);
    });

    it("renders afresh after Lit's own support has thrown", async () => {
      const { page, load, logged } = await pageOf('<any-view view="bold"></any-view>');
      page.querySelector('any-view').setAttribute('view', 'italic');
      await load(...Lit, FIXTURES);
      expect(shownBy(page.querySelector('any-view'))).to.equal(SHOWN.italic);
      expect(logged).to.have.length(1);
    });
  });
});
