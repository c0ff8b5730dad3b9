import { expect, waitUntil } from '@open-wc/testing';
import { CLIENTS, onServer, serverPage } from '../../../test/support/ssr.js';

const SERVER = 'test/support/served-lists-server.ts';
const until = (test) => waitUntil(test, undefined, { timeout: 10_000 });

/** `onlyInBrowser` names the properties that the server is not given. */
async function served(name, [render, client], onlyInBrowser = [], head = '') {
  const html = await onServer(SERVER, render, name, onlyInBrowser);
  const frame = await serverPage(html, head);
  const el: any = frame.page.body.firstElementChild;
  const all = (selector) => [...el.shadowRoot.querySelectorAll(selector)];
  const rows = () => all('[part~=row], [part~=item]');
  const texts = () => rows().map((row) => row.textContent.replaceAll(/\s/g, ''));

  async function hydrate() {
    const before = rows().slice(0, 5);
    await frame.load(...CLIENTS[client]);
    const { LISTS: own } = await frame.load('test/support/served-lists.ts');
    const properties = own[name].properties?.();
    Object.assign(el, properties);
    await frame.load(`elements/${el.localName}/define.ts`);
    await el.updateComplete;
    await frame.settle();
    expect(frame.logged).to.eql([]);
    expect(before.filter((row) => !row.isConnected)).to.eql([]);
    return properties;
  }
  return { ...frame, html, el, all, rows, texts, hydrate };
}

for (const route of [
  ['asText', 'Knockon'],
  ['asTemplate', 'Lit'],
]) {
  describe(`lists from a server (${route.join(', ')})`, function () {
    this.timeout(60_000);

    it('show a table sorted, filtered and selected, with its columns at their widths', async () => {
      const { html, el, texts, all, hydrate, settle } = await served('table', route);
      const widths = () => all('[part=header-cell]').map((cell) => cell.offsetWidth);
      const state = () => [texts(), all('tbody input').map((box) => box.checked), widths()];
      const before = state();
      expect(before.slice(0, 2)).to.eql([
        ['Cyan3!', 'Ada1!'],
        [false, true],
      ]);
      expect(widths()[0]).to.equal(300);
      expect(html).to.not.match(/ style=|evil/);
      const { rows } = await hydrate();
      expect(state()).to.eql(before);
      rows()[0].size(7);
      rows.push({ name: 'Dan', size: () => 0 });
      all('[part=sort-button]')[0].click();
      await settle();
      expect([texts(), el.sortDirection]).to.eql([['Ada7!', 'Cyan3!', 'Dan0!'], 'ascending']);
    });

    it('select a row whose box was ticked before hydration', async () => {
      const { el, all, hydrate } = await served('table', route);
      all('tbody input')[0].click();
      await hydrate();
      expect(el.value.map(({ name }) => name)).to.eql(['Cyan', 'Ada']);
    });

    for (const [name, property, plain, custom] of [
      ['list', 'renderItem', ['a', 'b'], ['0:a', '1:b']],
      ['scroll', 'renderItem', ['a'], ['a?']],
      ['nodes', '', ['a'], ['A']],
    ]) {
      it(`draw plain text until the browser brings the function for it, in "${name}"`, async () => {
        const { texts, hydrate } = await served(name, route, [property]);
        expect(texts()).to.eql(plain);
        await hydrate();
        expect(texts()).to.eql(custom);
      });
    }

    it("keep what a function has drawn on the server, and a list's selection", async () => {
      const { all, texts, hydrate } = await served('list', route);
      const drawn = all('b');
      expect([texts(), all('[aria-selected=true] b')]).to.eql([['0:a', '1:b'], [drawn[1]]]);
      await hydrate();
      expect(all('b').every((node, index) => node === drawn[index])).to.equal(true);
    });

    for (const [name, plain, bound] of [
      ['listTemplate', [''], ['Ada0']],
      ['tableTemplate', ['Ada36'], ['Ada36years']],
    ]) {
      it(`bind a <template> child once there is a browser, in "${name}"`, async () => {
        const { texts, hydrate } = await served(name, route);
        expect(texts()).to.eql(plain);
        await hydrate();
        expect(texts()).to.eql(bound);
      });
    }

    it('load nothing on the server, and the next block in the browser', async () => {
      const { el, texts, hydrate, all, settle } = await served('scroll', route, ['load']);
      await hydrate();
      expect(all('[part=button]')[0].hidden).to.equal(false);
      await el.loadMore();
      await settle();
      expect(texts()).to.eql(['a?', 'after1?']);
      expect((await served('eagerScroll', route)).texts()).to.eql(['a']);
    });

    for (const name of ['virtualList', 'virtualTable']) {
      it(`show the first rows of "${name}", and keep its height and scroll position`, async () => {
        const { el, all, rows, texts, hydrate, html } = await served(
          name,
          route,
          [],
          '<style>body > * { max-height: 300px !important }</style>',
        );
        const [scroller] = all('[part=scroller], [part=list]');
        const place = () => [
          el.offsetHeight,
          Math.round(rows()[3].getBoundingClientRect().top),
          rows()[3].lastElementChild.offsetWidth,
        ];
        scroller.scrollTop = 100;
        const before = place();
        expect(texts().slice(0, 2)).to.eql(['Row0', 'Row1']);
        expect(rows().length).to.be.below(50);
        expect(scroller.scrollHeight).to.be.above(200_000);
        expect(html).to.not.include(' style=');
        await hydrate();
        expect(place()).to.eql(before);
        await until(() => {
          scroller.scrollTop = scroller.scrollHeight;
          return texts().at(-1) === 'Row4999';
        });
      });
    }
  });
}
