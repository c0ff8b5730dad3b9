import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { installApp, openBuilt, run } from './consumer.js';
import { REACT_VERSIONS } from './react-driver.js';
import { driver, EDITS } from './react-vue-driver.js';

for (const [major, packages] of Object.entries(REACT_VERSIONS)) {
  describe(`a React ${major} application`, () => {
    let folder, opened, page, app;

    before(async () => {
      folder = installApp('react', packages);
      run('npm run --silent build', folder);
      writeFileSync(join(folder, 'index.html'), run('npm run --silent render', folder));
      opened = await openBuilt(folder);
      page = opened.page;
      app = driver(page);
    });
    after(() => opened?.close());

    it('passes tsc, which refuses wrong props', () => {
      expect(run('npm run --silent check', folder)).to.equal('');
    });

    it('bundles only the wrapper that is imported', () => {
      const bundle = run('npx esbuild src/one.ts --bundle --minify --format=esm --external:react', folder);
      expect(bundle)
        .to.include('like-widget')
        .and.not.match(/text-input|modal-dialog|showModal|elementRenderers|data-cell/);
    });

    it('writes shadow roots with renderToString, and hydrates them', async () => {
      const html = readFileSync(join(folder, 'index.html'), 'utf8');
      expect(html).to.match(/<text-input [^>]*id="text"[^>]*><template shadowrootmode="open"/);
      expect(await page.$eval('#text', ({ shadowRoot }) => shadowRoot.innerHTML)).to.include('<!--lit-part');
      expect(await page.$$('[defer-hydration]')).to.eql([]);
    });

    it('leaves an element to the browser if a function among its props needs one', async () => {
      expect(readFileSync(join(folder, 'index.html'), 'utf8')).to.include(
        '<range-input id="local"></range-input>',
      );
      expect(await page.$eval('#local', ({ shadowRoot }) => shadowRoot.textContent)).to.include('5 React');
    });

    it("hydrates the server's cells", async () => {
      expect(readFileSync(join(folder, 'index.html'), 'utf8')).to.include('<b id="cell-large">large</b>');
      await app.has('cell-large', 'textContent', 'large');
      expect(await page.$eval('#cell-large', (cell) => cell.checkVisibility())).to.equal(true);
    });

    it('defines only the tags that it renders', async () => {
      const defined = (tag) => page.evaluate((name) => !!customElements.get(name), tag);
      expect([await defined('text-input'), await defined('data-table')]).to.deep.equal([true, false]);
    });

    for (const [id, [name, keys, start]] of Object.entries(EDITS)) {
      it(`reverts a rejected change of ${id}`, async () => {
        await app.press(id, keys);
        await app.has(id, name, start);
      });
    }

    it('keeps a modal open while the state says so', async () => {
      await page.click('#show');
      await page.waitForSelector('#open:state(open)');
      await app.press(null, ['Escape']);
      await app.has('open', 'open', true);
      await page.$eval('#accept', (element) => element.click());
      await app.has('accept', 'checked', true);
      await app.press(null, ['Escape']);
      await app.holds('open', false);
      await app.has('open', 'open', false);
    });

    it('removes a boolean that is false', async () => {
      const names = await page.$eval('#free', (element) => element.getAttributeNames());
      expect(names).to.have.members(['id', 'class', 'value']);
    });

    for (const [id, [name, keys, , end]] of Object.entries(EDITS)) {
      it(`follows an accepted change of ${id}`, async () => {
        await app.press(id, keys);
        await app.holds(id, end);
        await app.has(id, name, end);
      });
    }

    it('leaves the caret where it is', async () => {
      await app.press('text', ['Home', 'ArrowRight', 'b', 'c']);
      await app.holds('text', 'abcdx');
    });

    it('waits for the handler of an ancestor, and takes its altered text', async () => {
      await app.press('upper', ['a', 'd', 'ArrowLeft', 'b', 'c']);
      await app.has('upper', 'value', 'ABCD');
    });

    it('resets an uncontrolled field, and not a controlled one', async () => {
      await app.press('free', ['End', 's']);
      await app.has('free', 'value', 'starts');
      await page.click('#reset');
      await app.has('free', 'value', 'start');
      await app.has('text', 'value', 'abcdx');
    });

    it('links an observable, reaches the element by a ref, and follows changes in place', async () => {
      await page.click('#focus');
      await app.press(null, ['End', '!']);
      await page.evaluate('model.names.push("Bo"); model.legacy(2)');
      await app.has('values', 'textContent', 'Oslo! Ann,Bo 2');
    });

    it('leaks no subscription under StrictMode', async () => {
      const counts = () => page.evaluate('Object.values(model).map((each) => each.getSubscriptionsCount())');
      expect(await counts()).to.deep.equal([2, 1, 1]);
      await page.click('#unlink');
      await app.has('city', 'value', 'plain');
      expect(await page.evaluate('model.city()')).to.equal('Oslo!');
      expect(await counts()).to.deep.equal([1, 1, 1]);
      await page.evaluate('root.unmount()');
      expect(await counts()).to.deep.equal([0, 0, 0]);
    });

    it('hydrates HTML that has gone through innerHTML', async () => {
      await page.evaluate(
        async (html) => {
          const holder = document.createElement('div');
          holder.innerHTML = html;
          document.querySelector('#root').replaceWith(holder.querySelector('#root'));
          for (const [name, value] of Object.entries({ city: 'Oslo', names: ['Ann'], legacy: 1 }))
            window.model[name](value);
          window.hydrate();
        },
        readFileSync(join(folder, 'index.html'), 'utf8'),
      );
      await page.waitForSelector('#accept:not([defer-hydration])');
      await app.press('accept', ['Space']);
      await app.press('text', ['End', 'x']);
      await app.holds('text', 'adx');
    });

    it('raises no error, in hydration or after', () => {
      expect(opened.errors).to.deep.equal([]);
    });
  });
}
