import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { launch } from 'puppeteer-core';
import { createTheme } from '../../cli/theme/create-theme.js';
import { themeCss } from '../../cli/theme/theme-css.js';
import { LOOPBACK } from '../../scripts/serve/loopback.mjs';
import { launchOptions } from '../../scripts/test/engines/chromium.mjs';
import { pollForSelectors } from '../../scripts/test/open-page.mjs';
import { POLICY } from '../robustness/policy-server.js';
import { keyboardUser } from './keyboard-user.js';
import { audit } from './page-audit.js';

const BASE = '/some/sub-path/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

const read = (path) => readFileSync(path, 'utf8');
const ELEMENTS = JSON.parse(read('custom-elements.json'))
  .modules.flatMap(({ declarations }) => declarations)
  .filter(({ tagName }) => tagName);

const buildSite = (out) => promisify(execFile)(process.execPath, ['scripts/build/site.mjs', '--out', out]);

/** A plain file server, which has the folder at BASE and nothing elsewhere. */
function fileServer(folder) {
  return createServer(({ url }, response) => {
    const path = url.split('?')[0].replace(/\/$/, '/index.html');
    const file = join(folder, path.slice(BASE.length));
    if (!path.startsWith(BASE) || !existsSync(file)) return response.writeHead(404).end();
    const type = TYPES[extname(file)] ?? 'text/plain';
    response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': POLICY });
    response.end(readFileSync(file));
  });
}

describe('the static site', () => {
  const folder = mkdtempSync(join(tmpdir(), 'knockon-site-'));
  const server = fileServer(folder);
  const errors = [];
  let browser, page, site;

  before(async () => {
    await buildSite(folder);
    await once(server.listen(0, LOOPBACK), 'listening');
    site = `http://${LOOPBACK}:${server.address().port}${BASE}`;
    browser = await launch({ ...(await launchOptions()), defaultViewport: { width: 360, height: 800 } });
    page = await browser.newPage();
    pollForSelectors(page);
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => errors.push(`${page.url()}: ${error}`));
    page.on(
      'console',
      (log) => log.type() === 'error' && errors.push(`${log.location().url}: ${log.text()}`),
    );
    await page.emulateMediaFeatures([
      { name: 'prefers-color-scheme', value: 'light' },
      { name: 'prefers-reduced-motion', value: 'reduce' },
    ]);
  });
  after(async () => {
    await browser?.close();
    server.close();
    rmSync(folder, { recursive: true });
  });
  afterEach(async () => {
    await page.evaluate(() => localStorage.clear());
    expect(errors.splice(0)).to.eql([]);
  });

  async function open(path) {
    await page.goto(new URL(path, site).href);
    await page.waitForSelector('main:not([aria-busy])');
  }

  const texts = (selector) => page.$$eval(selector, (all) => all.map((each) => each.textContent.trim()));
  const styleOf = (selector, name) =>
    page.$eval(selector, (node, name) => getComputedStyle(node)[name], name);
  const squeeze = (text) => text.replace(/\s+/g, ' ');

  async function expectToFit() {
    const overflow = await page.$eval('html', (html) => html.scrollWidth - html.clientWidth);
    expect(overflow, `overflow of ${page.url()}`).to.equal(0);
  }

  async function expectExamples(tag) {
    expect(await page.$(`.example ${tag}:defined`), tag).to.exist;
    const markup = squeeze(read(`demo/examples/${tag}.html`));
    const sources = await texts('.specimen source-code >>> pre');
    expect(sources.join(), tag).to.contain(`<${tag}`);
    for (const source of sources) expect(markup).to.contain(squeeze(source));
    expect(
      await page.$eval(
        'element-page >>> source-code',
        (view) => view.shadowRoot.querySelector('pre').textContent,
      ),
    ).to.equal(read(`demo/examples/${tag}.js`));
  }

  it('has a front page that runs the component whose source it shows', async () => {
    await open('');
    await page.waitForSelector('source-code >>> .keyword');
    expect(await texts('source-code >>> pre')).to.eql([read('demo/board/seat-price.js').trim()]);
    await page.focus('seat-price range-input >>> input');
    await page.keyboard.press('ArrowRight');
    expect(await texts('seat-price b')).to.eql(['72']);
    await page.waitForSelector('idea-card >>> like-widget');
    await audit(page);
    for (const href of await page.$$eval('a', (links) => links.map(({ href }) => href)))
      expect((await fetch(href)).status, href).to.equal(200);
  });

  it('walks the gallery: each element runs beside its source, above its reference', async () => {
    await open('gallery/');
    await audit(page);
    const links = await page.$$eval('element-index >>> a', (all) => all.map(({ href }) => href));
    expect(links).to.have.members(ELEMENTS.map(({ tagName }) => `${site}gallery/?tag=${tagName}`));

    for (const { tagName: tag, attributes, cssParts = [] } of ELEMENTS) {
      await open(`gallery/?tag=${tag}`);
      await expectExamples(tag);
      for (const [table, rows] of Object.entries({ attributes, parts: cssParts })) {
        const names = await texts(`element-page >>> [aria-labelledby=${table}] tbody th`);
        expect(names, `${table} of ${tag}`).to.have.members(rows.map(({ name }) => name));
      }
      await expectToFit();
    }
  });

  it('searches the elements, and says so when an address names none', async () => {
    await open('gallery/?tag=<b>none</b>');
    expect(await texts('main > [role=alert]')).to.eql([
      'There is no element called “<b>none</b>”. Choose one below.',
    ]);
    await page.type('element-index >>> text-input >>> input', 'DISLIKE');
    expect(await texts('element-index >>> .tag')).to.eql(['<like-widget>']);
  });

  it('switches to dark and right to left by keyboard, and keeps both on the next page', async () => {
    await open('gallery/');
    for (const name of ['Dark mode', 'Right to left']) await keyboardUser(page).use(name, 'Space');
    await open('gallery/?tag=text-input#events');
    expect(await styleOf('.example text-input', 'colorScheme')).to.equal('dark');
    expect(await styleOf('.example text-input', 'direction')).to.equal('rtl');
    expect(await texts('element-page >>> :focus')).to.eql(['Events']);
    await audit(page);
  });

  it('previews and exports a theme, leaving out what is not valid', async () => {
    await open('gallery/theme.html');
    await audit(page);
    const exported = () =>
      page.$eval('theme-editor >>> [download]', ({ href }) => decodeURIComponent(href.split(',')[1]));
    await page.click('theme-editor >>> [name=--ko-radius] >>> input', { count: 3 });
    await page.keyboard.type('calc(3px');
    expect(await exported()).to.equal(':root {\n  color-scheme: light dark;\n}\n');
    expect((await texts('theme-editor >>> .problem')).join()).to.contain('the theme keeps 0.5rem');
    await page.keyboard.type(')');
    expect(await exported()).to.equal(':root {\n  color-scheme: light dark;\n  --ko-radius: calc(3px);\n}\n');
    expect(await styleOf('>>> theme-preview >>> [part=box]', 'borderRadius')).to.equal('3px');

    // The browser's colour picker is out of a test's reach.
    await page.$eval('theme-editor >>> [aria-label="--ko-color-accent, light"]', (input) => {
      input.value = '#888888';
      input.dispatchEvent(new Event('input'));
    });
    expect(await exported()).to.contain('--ko-color-accent: light-dark(#888888, #a5b4fc);');
    expect(await texts('theme-editor >>> #contrast p')).to.include(
      'In light mode, accent against surface has a contrast of 3.5:1. It needs 4.5:1.',
    );
    await open('gallery/?tag=text-input');
    expect(await styleOf('.example text-input >>> [part=box]', 'borderRadius')).to.equal('3px');
  });

  it('makes the theme of `knockon theme` from a brand, and keeps it through a slip and a reload', async () => {
    await open('gallery/theme.html');
    const exported = () => page.$eval('theme-editor >>> source-code', ({ code }) => code);
    const field = 'theme-editor >>> [name=brand] >>> input';
    const theme = createTheme('gold');
    expect(await texts('theme-editor >>> #contrast p')).to.eql([]);
    await page.type(field, 'HSL(50.6, 100%, 50%)');
    expect(await exported()).to.equal(themeCss(theme));
    expect(await texts('theme-editor >>> #brand-notes p')).to.eql(theme.notes);
    expect(await texts('theme-editor >>> #contrast p')).to.eql([]);
    const accent = theme.light.accent.match(/\w\w/g).map((digits) => parseInt(digits, 16));
    expect(await styleOf('>>> theme-preview >>> checkbox-input >>> #control', 'backgroundColor')).to.equal(
      `rgb(${accent.join(', ')})`,
    );

    await page.type(field, '<b>');
    expect((await texts('theme-editor >>> #brand-notes p'))[0]).to.contain('50%)<b>" is not a colour');
    await page.click('theme-editor >>> [name=--ko-radius] >>> input', { count: 3 });
    await page.keyboard.type('3px');
    await open('gallery/theme.html');
    expect(await exported()).to.equal(
      `${themeCss(theme)}\n:root {\n  color-scheme: light dark;\n  --ko-radius: 3px;\n}\n`,
    );
    await audit(page);

    await page.click(field, { count: 3 });
    await page.keyboard.press('Backspace');
    expect(await exported()).to.equal(':root {\n  color-scheme: light dark;\n  --ko-radius: 3px;\n}\n');
  });

  it('has every other page, with all that it loads', async () => {
    const pages = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.html'));
    for (const path of pages.filter((file) => !/^(gallery|examples|index)\b/.test(file))) {
      await page.goto(new URL(path, site).href, { waitUntil: 'networkidle0' });
      // The file manager finds out that it has no service by asking for it.
      if (path.startsWith('files')) {
        await page.waitForSelector('#needs-server', { visible: true });
        errors.splice(0, Infinity, ...errors.filter((error) => !/\/api\/.*404/.test(error)));
      }
      expect(await texts('.site-header .brand'), path).to.eql(['Knockon']);
    }
  });

  it('is not built into a folder that holds something', async () => {
    expect((await buildSite(folder).catch((error) => error)).stderr).to.contain('the folder is not empty');
  });
});
