import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { after, afterEach, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { launch } from 'puppeteer-core';
import { freePort, LOOPBACK } from '../../scripts/serve/loopback.mjs';
import { launchOptions } from '../../scripts/test/engines/chromium.mjs';
import { run, startApp } from './consumer.js';
import { manualPage, sample } from './manual.js';

const PAGE = 'frameworks/vite.md';
const TAGS = ['seat-counter', 'decorated-field', 'listed-field'];

describe("Vite's react-ts template, with the manual's text", () => {
  const originals = new Map();
  let app, vite, browser;

  const read = (name) => readFileSync(join(app, name), 'utf8');
  const write = (name, text) => writeFileSync(join(app, name), text);

  /** Changes one of the template's files, for the length of a test. */
  function replace(name, text) {
    if (!originals.has(name)) originals.set(name, read(name));
    write(name, text);
  }

  function addOptions(file, options) {
    const start = '"compilerOptions": {';
    expect(read(file)).to.include(start);
    replace(file, read(file).replace(start, `${start}${JSON.stringify(options).slice(1, -1)},`));
  }

  const addPlugin = () => replace('vite.config.ts', sample(PAGE, 'knockon/vite'));

  async function expectCounting(port) {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(String(error)));
    await page.goto(`http://${LOOPBACK}:${port}/`);
    const click = async (element) => {
      await element.updateComplete;
      element.shadowRoot?.querySelector('button').click();
      await element.updateComplete;
      return element.shadowRoot?.querySelector('button').textContent;
    };
    const texts = await Promise.all(TAGS.map((tag) => page.$eval(tag, click)));
    await page.close();
    expect([errors, texts]).to.eql([[], TAGS.map(() => 'Seats: 2')]);
  }

  async function expectWorksInDevAndBuild() {
    run('npm run build', app);
    const address = { host: LOOPBACK, port: await freePort() };
    const options = { root: app, logLevel: 'silent', server: address, preview: address };
    const starts = [() => vite.preview(options), async () => (await vite.createServer(options)).listen()];
    for (const start of starts) {
      const server = await start();
      await expectCounting(address.port).finally(() => server.close());
    }
  }

  before(async () => {
    app = startApp('create-vite@9.4.1 app --template react-ts --no-interactive', 'vite-template');
    write('src/seat-counter.ts', sample(PAGE, '// src/seat-counter.ts'));
    vite = await import(pathToFileURL(join(app, 'node_modules/vite/dist/node/index.js')).href);
    browser = await launch(await launchOptions());
  });
  afterEach(() => {
    for (const [name, text] of originals) write(name, text);
    originals.clear();
  });
  after(() => browser?.close());

  it('works with the plugin and no setting', async () => {
    addPlugin();
    await expectWorksInDevAndBuild();
  });

  for (const useDefineForClassFields of [true, false]) {
    it(`works with the setting and no plugin, when useDefineForClassFields is ${useDefineForClassFields}`, async () => {
      const [, file] = /^\| `react-ts`.*\| `(.+)` +\|$/m.exec(manualPage(PAGE));
      addOptions(file, { ...JSON.parse(sample(PAGE, 'experimentalDecorators')), useDefineForClassFields });
      await expectWorksInDevAndBuild();
    });
  }

  it('has the plugin stop a build that would not parse, but not for the word in a string', () => {
    // React's plugin has Vite compile .js files too.
    replace('vite.config.ts', sample(PAGE, 'knockon/vite').replace('react(), ', ''));
    replace('index.html', '<script type="module" src="/src/plain.js"></script>');
    write('src/plain.js', `document.title = '@property(';`);
    run('npx vite build', app);
    write('src/plain.js', `import { property } from 'knockon'; window.A = class { @property() seats = 0; };`);
    expect(() => run('npx vite build', app)).to.throw(/plain\.js: @property has not been compiled/);
  });
});
