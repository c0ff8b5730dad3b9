import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { openBuilt, run } from '../consumer.js';

/** The starter's own build: for production, with prerendering and hydration. */
export function productionTests(currentFolder) {
  describe('built for production', () => {
    let site;
    let opened;
    const read = (file) => readFileSync(join(site, file), 'utf8');
    const scriptsWith = (text) =>
      readdirSync(site).filter((file) => file.endsWith('.js') && read(file).includes(text));

    before(async () => {
      run('npx ng build', currentFolder());
      site = join(currentFolder(), 'dist/app/browser');
      opened = await openBuilt(site, '');
      await opened.page.evaluateOnNewDocument(`document.addEventListener('readystatechange', () => {
        window.fromServer = [...document.querySelectorAll('app-root *')].map((node) => [node, node.shadowRoot]);
      }, { once: true })`);
    });
    afterEach(() => expect(opened.errors.splice(0)).to.eql([]));
    after(() => opened?.close());

    async function open(path) {
      await opened.page.goto(new URL(path, opened.origin).href, { waitUntil: 'networkidle0' });
      const kept = await opened.page.evaluate('fromServer.map(([node]) => node.isConnected)');
      expect(kept).to.include(true).and.not.include(false);
      return opened.page;
    }

    async function book(page) {
      await page.waitForSelector('#name.ng-valid >>> input');
      await page.evaluate(`document.getElementById('name').select()`);
      await page.type('#name >>> input', 'Grace');
      await page.click('#review');
      await page.waitForSelector('modal-dialog[open]');
      expect(await page.$eval('output', (output) => output.textContent)).to.equal('Grace, 2');
    }

    it('bundles only the tags that are used, each with its route, and Lit once', () => {
      expect(scriptsWith('fileDropLabel')).to.eql([]);
      expect(scriptsWith('optionsLabel')).to.eql([]);
      expect(scriptsWith('selectAllRowsLabel')).to.have.length(1);
      expect(read('index.html')).to.not.include(scriptsWith('selectAllRowsLabel')[0]);
      const code = scriptsWith('').map(read).join();
      for (const once of ['.litHtmlVersions', 'knockon.seat'])
        expect(code.split(once), once).to.have.length(2);
    });

    it('writes the bound texts, numbers and states as attributes', async () => {
      const attributes = await opened.page.evaluate((html) => {
        const page = new DOMParser().parseFromString(html, 'text/html');
        return [
          ['name', 'label', 'value', 'pattern'],
          ['seats', 'max', 'value'],
          ['terms', 'checked', 'disabled'],
          ['review', 'disabled'],
        ].map(([id, ...names]) => names.map((name) => page.getElementById(id).getAttribute(name)));
      }, read('index.html'));
      expect(attributes).to.eql([['Your <name>', 'Ada', null], ['10', '2'], ['', ''], [null]]);
    });

    it('hydrates a form, and defines only its tags', async () => {
      const page = await open('/');
      await book(page);
      expect(await page.evaluate(`customElements.get('data-table')`)).to.be.undefined;
    });

    it('hydrates a table, and draws its cells', async () => {
      const page = await open('/orders/');
      await page.waitForSelector('data-table b');
      expect(await page.$$eval('data-table b', (all) => all.map((b) => b.textContent))).to.eql([
        'Ada',
        'Grace',
      ]);
    });

    it('hydrates what renderHtml has made of the first HTML', async () => {
      writeFileSync(
        join(currentFolder(), 'expand.mjs'),
        `import { readFileSync, writeFileSync } from 'node:fs';
         import { renderHtml } from 'knockon/ssr';
         import 'knockon/elements';
         const file = 'dist/app/browser/index.html';
         writeFileSync(file, await renderHtml(readFileSync(file, 'utf8')));`,
      );
      run('node expand.mjs', currentFolder());
      const page = await open('/');
      const labels = await page.evaluate(
        `fromServer.flatMap(([, root]) => root?.querySelector('[part=label]')?.textContent.trim() ?? [])`,
      );
      expect(labels).to.include.members(['Your <name>', 'Seats', 'Terms']);
      await book(page);
    });
  });
}
