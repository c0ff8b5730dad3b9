import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { after, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { launch } from 'puppeteer-core';
import { freePort, LOOPBACK } from '../../scripts/serve/loopback.mjs';
import { launchOptions } from '../../scripts/test/engines/chromium.mjs';
import { installApp, run } from './consumer.js';
import { driver } from './react-vue-driver.js';

function sumLayoutShifts() {
  window.layoutShift = 0;
  new PerformanceObserver((list) => {
    for (const { value } of list.getEntries()) window.layoutShift += value;
  }).observe({ type: 'layout-shift', buffered: true });
}

// Nuxt fetches its starter from GitHub, so the application is written out here.
describe('a Nuxt application, built for production', () => {
  let server, browser, origin;
  let serverErrors = '';

  before(async () => {
    const folder = installApp('nuxt');
    run('npm run build', folder);
    const port = await freePort();
    origin = `http://${LOOPBACK}:${port}/`;
    server = spawn(process.execPath, ['.output/server/index.mjs'], {
      cwd: folder,
      env: { HOST: LOOPBACK, PORT: port },
    });
    server.stderr.on('data', (text) => (serverErrors += text));
    await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    browser = await launch(await launchOptions());
  });
  after(async () => {
    server?.kill();
    await browser?.close();
  });

  /** Opens the page and holds its scripts back, until `hydrate` lets them through. */
  async function openFirstHtml() {
    const page = await browser.newPage();
    const app = driver(page);
    const messages = [];
    let release;
    const released = new Promise((resolve) => (release = resolve));
    page.on('pageerror', (error) => messages.push(String(error)));
    page.on('console', (message) => {
      if (!message.location().url?.endsWith('/favicon.ico')) messages.push(message.text());
    });
    await page.setRequestInterception(true);
    page.on('request', async (request) => {
      if (request.resourceType() === 'script') await released;
      await request.continue();
    });
    await page.evaluateOnNewDocument(sumLayoutShifts);
    const loaded = page.goto(origin, { waitUntil: 'networkidle0' });
    await page.waitForSelector('#state', { visible: true });
    await app.holds('mounted', false);

    async function hydrate() {
      release();
      await loaded;
      await app.holds('mounted', true);
    }
    return { page, app, messages, hydrate };
  }

  it('shows labelled, styled fields with their values, and no closed overlay, before any script', async () => {
    const page = await browser.newPage();
    await page.setJavaScriptEnabled(false);
    await page.goto(origin);
    const field = (role, name, read) => page.$eval(`::-p-aria([role="${role}"][name="${name}"])`, read);
    expect(await page.$eval('#name', (element) => element.matches(':defined'))).to.equal(false);
    expect(await field('textbox', 'Name', (input) => input.value)).to.equal('Ada');
    expect(await field('spinbutton', 'Seats', (input) => input.value)).to.equal('2');
    expect(await field('checkbox', 'I accept', (input) => input.checked)).to.equal(false);
    expect(await field('switch', 'News', (input) => input.checked)).to.equal(true);
    expect(await field('combobox', 'Size', (box) => box.textContent.trim())).to.equal('Large');
    expect(await field('radio', 'Risotto', (input) => input.checked)).to.equal(true);
    expect(await field('table', 'Orders', (table) => table.textContent)).to.include('Ann');
    expect(await page.$eval('#name >>> .box', (box) => getComputedStyle(box).borderTopStyle)).to.equal(
      'solid',
    );
    expect(await page.$eval('#confirm', (button) => button.checkVisibility())).to.equal(false);
  });

  it("hydrates the server's nodes with no warning, and a layout shift under 0.02", async (test) => {
    const { page, app, messages, hydrate } = await openFirstHtml();
    const firstNodes = await page.evaluateHandle(() =>
      [...document.querySelectorAll('form > *')].map(({ shadowRoot }) => shadowRoot.lastElementChild),
    );
    await hydrate();
    const shift = await page.evaluate('layoutShift');
    test.diagnostic(`Layout shift: ${shift}`);
    expect(shift).to.be.below(0.02);
    expect(await firstNodes.evaluate((nodes) => nodes.filter((node) => !node.isConnected).length)).to.equal(
      0,
    );
    expect(await page.$eval('#customer', (cell) => cell.checkVisibility())).to.equal(true);
    await app.holds('meal', 2);
    await page.click('#show');
    await page.waitForSelector('#confirm', { visible: true });
    expect([messages, serverErrors]).to.eql([[], '']);
  });

  it('gives the model what was entered before hydration, and keeps the focus', async () => {
    const { page, app, messages, hydrate } = await openFirstHtml();
    await page.click('#terms >>> input');
    await page.click('#meal >>> input');
    await page.click('#name >>> input');
    await page.keyboard.type(' Love');
    await hydrate();
    await app.holds('name', 'Ada Love');
    await app.holds('terms', 'yes');
    await app.holds('meal', 1);
    await page.keyboard.type('lace');
    await app.holds('name', 'Ada Lovelace');
    expect(messages).to.eql([]);
  });
});
