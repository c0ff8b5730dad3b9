import { readFileSync } from 'node:fs';
import { after, afterEach, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { openPage } from '../../../scripts/test/open-page.mjs';

describe('ko.js, on a page that forbids eval', () => {
  const files = new Map();
  let page, errors, origin, close;

  before(async () => {
    // On the source, the dev server makes the script.
    if (process.env.KNOCKON_BUILD !== 'source')
      files.set('/dist/browser/ko.js', readFileSync('dist/browser/ko.js'));
    ({ page, errors, origin, close } = await openPage('package.json'));
    await page.setRequestInterception(true);
    page.on('request', (request) => {
      const { pathname } = new URL(request.url());
      if (!files.has(pathname)) return request.continue();
      return request.respond({
        body: files.get(pathname),
        contentType: pathname.endsWith('.js') ? 'text/javascript' : 'text/html',
        headers: { 'Content-Security-Policy': "script-src 'self'" },
      });
    });
  });
  after(() => close());
  afterEach(() => expect(errors.splice(0)).to.eql([]));

  async function run(library, app) {
    files.set('/app.js', app);
    files.set(
      '/app.html',
      `<!doctype html><script src="${library}"></script>
      <p data-bind="text: Math.max(size(), 2), attr: { id: 'bound' }"></p><script src="/app.js"></script>`,
    );
    await page.goto(`${origin}/app.html`);
    return (await page.waitForSelector('#bound')).evaluate((element) => element.textContent);
  }

  it('sets window.ko, and defines none of the shipped tags', async () => {
    expect(await run('/dist/browser/ko.js', 'ko.applyBindings({ size: ko.observable(3) });')).to.equal('3');
    const defined = await page.evaluate(() =>
      ['like-widget', 'text-input'].filter((tag) => customElements.get(tag)),
    );
    expect(defined).to.eql([]);
  });

  it('is the module that RequireJS, and plugins loaded by it, ask for', async () => {
    const app = `
      require.config({ paths: { knockout: '/dist/browser/ko', plugin: '/node_modules/knockout-switch-case/knockout-switch-case' } });
      require(['knockout', 'plugin'], (ko) => ko.applyBindings({ size: () => (ko.bindingHandlers.switch ? 4 : 0) }));`;
    expect(await run('/node_modules/requirejs/require.js', app)).to.equal('4');
    expect(await page.evaluate(`window.ko === require('knockout')`)).to.be.true;
  });

  for (const [name, first] of [
    ['Knockout', '/node_modules/knockout/build/output/knockout-latest.js'],
    ['itself', '/dist/browser/ko.js'],
  ]) {
    it(`leaves window.ko to ${name} when two contexts of RequireJS fetch it later`, async () => {
      await run(first, `window.first = ko; document.querySelector('p').id = 'bound';`);
      await page.addScriptTag({ url: '/node_modules/requirejs/require.js' });
      const found =
        await page.evaluate(`Promise.all(['one', 'two'].map((context) => new Promise((resolve) => {
        const load = require.config({ context, paths: { knockout: '/dist/browser/ko' } });
        load(['knockout'], (loaded) => resolve([window.ko === first, loaded === first, typeof loaded.draft]));
      })))`);
      expect(found).to.eql(Array(2).fill([true, name === 'itself', 'function']));
    });
  }
});
