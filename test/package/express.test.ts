import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { after, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { launch } from 'puppeteer-core';
import { launchOptions } from '../../scripts/test/engines/chromium.mjs';
import { installApp, run } from './consumer.js';

describe('an Express application under a strict policy', () => {
  let server, origin, browser;
  let serverLog = '';

  before(async () => {
    const folder = installApp('express');
    run('npx esbuild client.js with-server-code.js --bundle --minify --format=esm --outdir=public', folder);
    server = spawn(process.execPath, ['server.js'], { cwd: folder });
    server.stderr.on('data', (text) => (serverLog += text));
    const [said] = await Promise.race([once(server.stdout, 'data'), once(server, 'close')]);
    expect(serverLog).to.equal('');
    origin = String(said).trim();
    browser = await launch(await launchOptions());
  });

  after(async () => {
    server?.kill();
    await browser?.close();
  });

  /** Opens a page, whose scripts are held back until `start` is called. */
  async function open(way) {
    const page = await browser.newPage();
    const logged = [];
    let sendScripts;
    const sent = new Promise((resolve) => (sendScripts = resolve));
    page.on('pageerror', (error) => logged.push(String(error)));
    page.on('console', (message) => message.location().url?.endsWith('.ico') || logged.push(message.text()));
    await page.setRequestInterception(true);
    page.on('request', async (request) => {
      if (request.resourceType() === 'script') await sent;
      await request.continue();
    });
    const loaded = page.goto(`${origin}/page/${way}`, { waitUntil: 'networkidle0' });
    await page.waitForFunction(
      () => document.querySelector('footer') && performance.getEntriesByType('paint').length,
    );

    async function start() {
      sendScripts();
      await loaded;
      await page.evaluate(
        () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
      );
    }
    return { page, logged, start };
  }

  const footerTop = (page) => page.$eval('footer', (footer) => footer.getBoundingClientRect().top);
  const colorOfTotal = (page) =>
    page.$eval('order-total >>> output', (output) => getComputedStyle(output).color);

  it('sends labelled, styled fields and no closed overlay', async () => {
    const { page, logged, start } = await open('bundle');
    const names = [];
    const collect = ({ role, name, children = [] }) => {
      names.push(`${role} ${name.trim()}`);
      children.forEach(collect);
    };
    collect(await page.accessibility.snapshot());
    expect(names).to.include.members([
      'textbox Name',
      'combobox City',
      'checkbox I agree',
      'button Send',
      'tab Two',
    ]);
    expect(names.join()).to.not.match(/Delete|Second/);
    expect(await colorOfTotal(page)).to.equal('rgb(0, 100, 0)');
    expect(await page.$eval('order-total >>> output', (output) => output.textContent)).to.equal('60');
    await start();
    expect(logged).to.eql([]);
  });

  for (const way of ['bundle', 'script', 'autoload']) {
    it(`hydrates in place with no shift, and keeps what was typed: ${way}`, async () => {
      const { page, logged, start } = await open(way);
      const top = await footerTop(page);
      const input = await page.$('text-input >>> input');
      await input.type('Ad');
      await start();
      await page.keyboard.type('a');

      // Typing excuses a shift that follows it, so those are counted too.
      const shift = await page.evaluate(() => {
        const observer = new PerformanceObserver(() => {});
        observer.observe({ type: 'layout-shift', buffered: true });
        return observer.takeRecords().reduce((sum, entry: any) => sum + entry.value, 0);
      });
      expect(shift).to.be.below(0.001);
      expect([await footerTop(page), await input.evaluate((node) => node.isConnected)]).to.eql([top, true]);
      expect(await page.$eval('form', (form) => [...new FormData(form)].join(';'))).to.equal(
        'name,Ada;city,Bern',
      );
      expect(logged).to.eql([]);
    });
  }

  it("gives the application's own element what was typed into the field inside it", async () => {
    const { page, start } = await open('bundle');
    await (await page.$('order-total >>> input')).focus();
    await page.keyboard.press('End');
    await page.keyboard.type('0');
    await start();
    expect(await page.$eval('order-total >>> output', (output) => output.textContent)).to.equal('600');
  });

  it('comes to no harm from knockon/ssr in the bundle, which refuses to render there', async () => {
    const { page, logged, start } = await open('server-code');
    await start();
    const refusal = await page.evaluate(async () => {
      const total: any = Object.assign(document.createElement('order-total'), { price: 1 });
      document.querySelector('order-total').replaceWith(total);
      await total.updateComplete;
      return (window as any).renderHtml('').catch(String);
    });
    expect(refusal).to.include('renderHtml: this is for a server');
    expect([await colorOfTotal(page), logged]).to.eql(['rgb(0, 100, 0)', []]);
  });

  it("keeps each request's data and nonce to itself", async () => {
    const names = Array.from({ length: 20 }, (_, index) => `guest${index}x`);
    const responses = await Promise.all(names.map((name) => fetch(`${origin}/page/bundle?name=${name}`)));
    for (const [index, response] of responses.entries()) {
      const html = await response.text();
      const [, nonce] = /'nonce-(.*?)'/.exec(response.headers.get('content-security-policy'));
      expect([...new Set(html.match(/guest\d+x/g))]).to.eql([names[index]]);
      expect([...new Set(html.match(/(?<=<style nonce=")[^"]*|<style>/g))]).to.eql([nonce]);
    }
    expect(serverLog).to.equal('');
  });
});
