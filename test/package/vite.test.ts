import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { launch } from 'puppeteer-core';
import { freePort, LOOPBACK } from '../../scripts/serve/loopback.mjs';
import { launchOptions } from '../../scripts/test/engines/chromium.mjs';
import { installApp } from './consumer.js';

describe("Vite's development server", () => {
  const errors = [];
  let folder, server, browser, page;
  let loads = 0;

  const shows = (id, text) =>
    page.waitForFunction(
      (id, text) => {
        const element = document.getElementById(id);
        return (element.shadowRoot ?? element).textContent.trim() === text;
      },
      { polling: 50 },
      id,
      text,
    );

  function edit(name, ...replacements) {
    const file = join(folder, name);
    let text = readFileSync(file, 'utf8');
    for (const [old, now] of replacements) {
      expect(text).to.include(old);
      text = text.replace(old, () => now);
    }
    writeFileSync(file, text);
  }

  before(async () => {
    folder = installApp('vite');
    const { createServer } = await import(
      pathToFileURL(join(folder, 'node_modules/vite/dist/node/index.js')).href
    );
    const port = await freePort();
    // Waiting for a write to finish keeps the watcher from dropping an edit that closely follows another.
    const watch = { awaitWriteFinish: { stabilityThreshold: 100, pollInterval: 20 } };
    server = await createServer({
      root: folder,
      logLevel: 'silent',
      server: { host: LOOPBACK, port, watch },
    });
    await server.listen();
    browser = await launch(await launchOptions());
    page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(String(error)));
    const connected = new Promise((resolve) => server.ws.on('connection', resolve));
    await page.goto(`http://${LOOPBACK}:${port}/`);
    await Promise.all([connected, shows('linked', 'Seats: 5'), shows('note', 'First note')]);
    page.on('load', () => loads++);
  });
  after(() => Promise.all([browser?.close(), server?.close()]));

  it('shows an edited template and style in the running elements, which keep their props and links', async () => {
    await page.click('#free >>> button');
    edit('seat-counter.js', ['Seats:', 'Places:'], ['font-style: italic', 'font-weight: 700']);
    await shows('free', 'Places: 3');
    await page.click('#linked >>> button');
    await shows('linked', 'Places: 6');
    const look = await page.$eval('#free >>> button', (button) => {
      const { fontStyle, fontWeight } = getComputedStyle(button);
      return [fontStyle, fontWeight];
    });
    expect(look).to.eql(['normal', '700']);
    expect(await page.evaluate('[seats(), ended]')).to.eql([6, 2]);
    expect(await page.evaluate('seats.getSubscriptionsCount()')).to.equal(1);
  });

  it('gives them a prop that has been added', async () => {
    edit('seat-counter.js', ['props: {', 'props: { unit: types.string,'], ['Places:', '${model.unit()}:']);
    await shows('free', 'chairs: 3');
    await page.$eval('#free', (element) => element.setAttribute('unit', 'stools'));
    await shows('free', 'stools: 3');
  });

  it('follows an edit of a file that a component loads', async () => {
    edit('note.js', ['First', 'Second']);
    await shows('note', 'Second note');
  });

  it('has neither reloaded the page nor raised an error', () => {
    expect([loads, errors]).to.eql([0, []]);
  });

  it('goes on after an edit that is not a valid definition', async () => {
    const failed = new Promise((resolve) => {
      page.on('console', (message) => message.text().includes('Failed to reload') && resolve());
    });
    edit('seat-counter.js', ['methods: {', 'methods: { broken: 1,']);
    await failed;
    edit('seat-counter.js', ['broken: 1,', ''], ['${model.unit()}:', 'Mended:']);
    await shows('free', 'Mended: 3');
    expect(loads).to.equal(0);
  });
});
