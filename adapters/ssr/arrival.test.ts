// The ways in which a server's HTML and the scripts can reach a page.
import { expect } from '@open-wc/testing';
import { CLIENTS, deepElements, imports, onServer, serverPage } from '../../test/support/ssr.js';

const SERVER = 'test/support/ssr-server.ts';
const FIXTURES = 'test/support/ssr-fixtures.ts';

async function rendered(markup, options = {}, render = 'renderHtml') {
  await onServer(SERVER, 'load', FIXTURES);
  return onServer(SERVER, render, markup, { lang: 'en', ...options });
}

const count = (page, selector) => deepElements(page).filter((each) => each.matches(selector)).length;
const isHydrated = (element) =>
  element.hasUpdated && [...element.shadowRoot.childNodes].some(({ data }) => data?.startsWith('lit-part'));

describe("a server's HTML", function () {
  this.timeout(60_000);

  describe('on a page that is still being parsed', () => {
    /** Feeds the parser in pieces, with time for renders after each. */
    async function stream({ page, settle }, pieces) {
      for (const piece of pieces) {
        page.write(piece);
        await settle();
      }
    }

    async function openPage() {
      const frame = await serverPage('');
      frame.page.open();
      frame.page.write('<!doctype html><html lang="en"><body>');
      return frame;
    }

    const MARKUP =
      '<outer-box></outer-box><text-input label="Name" value="Ada"></text-input><fruit-list></fruit-list>';
    const CUTS = {
      'all at once': (html) => [html],
      'cut at each template, style and end of a part': (html) =>
        html.split(/(?=<\/?template|<style|<!--\/lit-part)/),
    };

    for (const [title, cut] of Object.entries(CUTS)) {
      it(`hydrates tags that were defined first: ${title}`, async () => {
        const html = await rendered(MARKUP);
        const frame = await openPage();
        const { page, load, settle, logged } = frame;
        const { renders } = await load(...CLIENTS.Knockon, FIXTURES);
        await stream(frame, [...cut(html), '<hr>']);
        const elements = deepElements(page).filter((each) => each.localName.includes('-'));
        expect(page.readyState).to.equal('loading');
        expect(elements.map(isHydrated)).to.eql(Array(7).fill(true));
        page.close();
        await settle();
        expect([renders.length, count(page, 'template'), count(page, 'li'), logged]).to.eql([6, 0, 2, []]);
      });
    }

    it('renders a tag that has no template, and one whose own code needs its root at once', async () => {
      const html = await rendered('<root-listener></root-listener>');
      const frame = await openPage();
      await frame.load(...CLIENTS.Knockon, FIXTURES);
      await stream(frame, [`${html}<fruit-list></fruit-list>`, '<hr>']);
      expect(['template', 'p', 'li'].map((selector) => count(frame.page, selector))).to.eql([0, 1, 2]);
      frame.page.close();
    });

    for (const [client, files] of Object.entries(CLIENTS)) {
      it(`waits for the rest of a shadow root that the scripts have overtaken, with the client ${client}`, async () => {
        const html = await rendered('<fruit-list></fruit-list>');
        const frame = await openPage();
        const middle = html.indexOf('Pear');
        await stream(frame, [html.slice(0, middle)]);
        await frame.load(...files, FIXTURES);
        await stream(frame, [html.slice(middle)]);
        frame.page.close();
        await frame.page.querySelector('fruit-list').updateComplete;
        const root = frame.page.querySelector('fruit-list').shadowRoot;
        expect([root.textContent.replaceAll(/\s/g, ''), isHydrated(root.host)]).to.eql([
          'FruitApplePear',
          client !== 'none',
        ]);
      });
    }
  });

  it('hydrates when knockon/ssr/client comes in a later script of the page', async () => {
    const scripts = [[FIXTURES], CLIENTS.Knockon].map(
      (files) => `<script type="module">${imports(...files)}</script>`,
    );
    const { page, settle } = await serverPage(await rendered('<fruit-list></fruit-list>'), scripts.join(''));
    await settle();
    expect(isHydrated(page.querySelector('fruit-list'))).to.equal(true);
  });

  for (const [client, files] of Object.entries(CLIENTS)) {
    it(`renders once when innerHTML or Turbo puts it in, with the client ${client}`, async () => {
      const html = await rendered(
        '<outer-box></outer-box><price-tag count="5"></price-tag><text-input value="Ada"></text-input>',
      );
      const { page, view, load, settle, logged } = await serverPage('<div id="a"></div><div id="b"></div>');
      await load(...files, FIXTURES, 'node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js');
      page.getElementById('a').innerHTML = html;
      view.Turbo.renderStreamMessage(
        `<turbo-stream action="update" target="b"><template>${html}</template></turbo-stream>`,
      );
      while (!page.querySelector('#b outer-box')) await settle();
      await settle();
      const counts = ['template', 'b', 'input', '[hydrate-states], price-tag[role]'].map((each) =>
        count(page, each),
      );
      expect([counts, page.querySelector('#b text-input').value, logged]).to.eql([[0, 4, 2, 0], 'Ada', []]);
    });
  }

  it('is bound by applyBindings, which leaves no mark of the server on the copies that it makes', async () => {
    const html = await rendered(`
      <text-input data-bind="value: name"></text-input>
      <div data-bind="foreach: counts"><price-tag count="9" params="count: $data"></price-tag></div>`);
    const { page, load, settle, logged } = await serverPage(html);
    const input = page.querySelector('text-input').shadowRoot.querySelector('input');
    const ko = await load(...CLIENTS.Knockon, FIXTURES, 'src/entries/index.ts');
    ko.applyBindings({ name: ko.observable('Ada'), counts: [1, 2] }, page.body);
    await settle();
    const tags = [...page.querySelectorAll('price-tag')];
    expect(tags.map((tag) => [tag.shadowRoot.querySelector('b').textContent, tag.ariaLabel])).to.eql([
      ['3', null],
      ['6', null],
    ]);
    expect([input.isConnected, input.value, logged]).to.eql([true, 'Ada', []]);
  });

  for (const render of ['renderHtml', 'renderWithLit']) {
    it(`is styled under a strict style-src with a nonce, from ${render}`, async () => {
      const markup =
        '<outer-box></outer-box><plain-box count="1"></plain-box><text-input label="Name"></text-input>';
      const head = `<script>violations = []; addEventListener('securitypolicyviolation', (event) => violations.push(event))</script>
        <meta http-equiv="Content-Security-Policy" content="style-src 'nonce-abc'">`;
      const colors = ({ page, view }) =>
        deepElements(page)
          .filter((each) => each.matches('p, price-tag'))
          .map((each) => view.getComputedStyle(each).color);
      const styled = ['rgb(0, 128, 0)', 'rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 255)'];

      const allowed = await serverPage(await rendered(markup, { nonce: 'abc' }, render), head);
      expect(colors(allowed)).to.eql(styled);
      await allowed.load(...CLIENTS.Knockon, FIXTURES);
      expect([colors(allowed), allowed.view.violations.length]).to.eql([styled, 0]);

      const blocked = await serverPage(await rendered(markup, {}, render), head);
      expect(colors(blocked)).to.not.eql(styled);
      await blocked.load(...CLIENTS.Knockon, FIXTURES);
      expect(colors(blocked)).to.eql(styled);
    });
  }

  it('is hydrated by the autoloader with no further import', async () => {
    const { page, load, logged } = await serverPage(await rendered('<text-input label="Name"></text-input>'));
    await load('adapters/autoload/index.ts');
    const element = page.querySelector('text-input');
    await page.defaultView.customElements.whenDefined('text-input');
    await element.updateComplete;
    expect([isHydrated(element), logged]).to.eql([true, []]);
  });
});
