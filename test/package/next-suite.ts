import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { expect } from 'chai';
import { launch } from 'puppeteer-core';
import { launchOptions } from '../../scripts/test/engines/chromium.mjs';
import { pollForSelectors } from '../../scripts/test/open-page.mjs';
import { run, startApp } from './consumer.js';
import { pageDriver } from './react-driver.js';

const STARTER =
  'create-next-app@16.4.3 app --yes --ts --app --empty --no-tailwind --no-eslint --use-npm --disable-git --skip-install';

/** Starts `next start` or `next dev` on a free port. */
async function startServer(folder, args) {
  const command = ['node_modules/next/dist/bin/next', ...args, '--hostname', '127.0.0.1', '--port', '0'];
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1', NODE_TEST_CONTEXT: undefined };
  const child = spawn(process.execPath, command, { cwd: folder, env });
  const server = { output: '', origin: '', stop: () => child.kill() && once(child, 'exit') };
  await new Promise((resolve, reject) => {
    const read = (text) => {
      server.output += text;
      server.origin ||= /http:\/\/127\.0\.0\.1:\d+/.exec(server.output)?.[0] ?? '';
      if (server.output.includes('Ready')) resolve();
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('exit', () => reject(new Error(server.output)));
  });
  return server;
}

/** In the page: the text that can be seen, and the values of its fields, through shadow roots and slots. */
function visibleText() {
  const textOf = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    if (node.nodeType !== Node.ELEMENT_NODE) return '';
    const { display, visibility } = getComputedStyle(node);
    if (display === 'none' || visibility === 'hidden' || node.type === 'file') return '';
    if (node.matches('[type=checkbox], [type=radio]')) return node.checked ? '[x]' : '[ ]';
    if (node.matches('input, textarea')) return `[${node.value}]`;
    const assigned = node.assignedNodes?.() ?? [];
    return [...(assigned.length ? assigned : (node.shadowRoot ?? node).childNodes)].map(textOf).join(' ');
  };
  return textOf(document.querySelector('main, form')).replace(/\s+/g, ' ').trim();
}

function watchLayoutShift() {
  window.shift = 0;
  new PerformanceObserver((list) => {
    for (const { value } of list.getEntries()) window.shift += value;
  }).observe({ type: 'layout-shift', buffered: true });
}

function pagesOf(folder, args, { shakesTags = false } = {}) {
  const isBuilt = args[0] === 'start';
  let server, browser, page, app, errors;

  /** Opens a page without its scripts, and returns a function that lets them load and waits for hydration. */
  async function openHeld(path) {
    let held = [];
    await page.setRequestInterception(true);
    page.on('request', (request) =>
      held && request.resourceType() === 'script' ? held.push(request) : request.continue(),
    );
    await page.evaluateOnNewDocument(watchLayoutShift);
    await page.goto(server.origin + path, { waitUntil: 'domcontentloaded', timeout: 0 });
    await app.frame();
    return async () => {
      const requests = held;
      held = undefined;
      for (const request of requests) await request.continue();
      await hydrated();
    };
  }

  async function hydrated() {
    await page.waitForFunction(() => !document.querySelector('[defer-hydration]'), { timeout: 0 });
    await app.frame();
  }

  const state = async () => JSON.parse(await app.textOf('#state'));
  const values = (...ids) => Promise.all(ids.map((id) => page.$eval(`#${id}`, ({ value }) => value)));

  before(async () => {
    server = await startServer(folder(), args);
    browser = await launch({ ...(await launchOptions()), defaultViewport: { width: 1280, height: 1000 } });
  });
  after(() => Promise.all([browser?.close(), server?.stop()]));

  beforeEach(async () => {
    page = await browser.newPage();
    pollForSelectors(page);
    app = await pageDriver(page);
    errors = [];
    page.on('pageerror', (error) => errors.push(String(error)));
    page.on('console', (message) => {
      if (message.type() === 'error' && !message.location().url?.endsWith('.ico'))
        errors.push(message.text());
    });
  });
  afterEach(async () => {
    await page.close();
    expect([...errors, ...app.warnings]).to.eql([]);
    expect(server.output).not.to.match(/error|failed|already has/i);
  });

  it("shows a server component's fields before any script, and hydrates them in place", async (test) => {
    const hydrate = await openHeld('/');
    const first = await page.evaluate(visibleText);
    for (const text of [
      'Name [Ada <b>] In full',
      'Notes [Two lines]',
      'Seats [1,200]',
      'Code [12-34]',
      'Day [2020-01-10]',
      '[x] I accept the terms',
      '[ ] small [x] medium [ ] large',
      'Fit large',
      'Cut [small]',
      'maths',
      'Nested []',
      'Fig 2',
    ])
      expect(first).to.include(text);
    expect(first).not.to.include('Hidden');
    expect(await page.$eval('#text >>> [part=box]', (box) => getComputedStyle(box).borderStyle)).to.equal(
      'solid',
    );
    const field = await page.$('#text >>> input');

    await hydrate();
    expect(await field.evaluate((input) => input.isConnected)).to.equal(true);
    expect(await page.evaluate(visibleText)).to.equal(first);
    const shift = await page.evaluate('shift');
    test.diagnostic(`layout shift: ${shift}`);
    expect(shift).to.be.below(0.02);
  });

  it('gives what was typed before hydration to the state and to react-hook-form', async () => {
    const hydrate = await openHeld('/form');
    await page.type('#city >>> input', 'Bergen');
    await page.click('#terms >>> input');
    await page.focus('#controlled >>> input');
    await app.press(null, ['End', 'b']);
    await hydrate();
    await app.press(null, ['c']);
    await app.until(state, { text: 'abc', seat: '', city: 'Bergen', terms: true, tags: ['x'] });
    expect(await values('controlled', 'city', 'tags')).to.eql(['abc', 'Bergen', ['x']]);
  });

  it("renders JSX cells, the user's element and a registered component on the server", async () => {
    const hydrate = await openHeld('/form');
    expect(await page.evaluate(visibleText)).to.match(/Fig 0 .*Pear 0 .*Ann 0 .*Seats A1,A2 Stars 4/);
    const cell = await page.$('.Fig');
    await hydrate();
    await cell.click();
    await page.click('#seats >>> button');
    await app.until(
      () => app.cellsOf('#table'),
      [
        ['Fig 1', 'Fig'],
        ['Pear 0', 'Pear'],
      ],
    );
    expect((await state()).seat).to.equal('A1');
    expect(await page.evaluate(visibleText)).to.include('Stars 4 Bound');
  });

  it('renders a page that is reached in the browser, and the first one again', async () => {
    await (
      await openHeld('/')
    )();
    const first = await page.evaluate(visibleText);
    await page.click('#to-form');
    await page.waitForSelector('#controlled', { visible: true, timeout: 0 });
    await app.press('controlled', ['End', 'z']);
    await app.until(state, { text: 'az', seat: '', city: 'Oslo', terms: false, tags: ['x'] });
    await page.evaluate('history.back()');
    await page.waitForSelector('#end', { visible: true });
    await app.until(() => page.evaluate(visibleText), first);
  });

  it('hydrates a field that is streamed after its tag has been defined', async () => {
    const loaded = page.goto(`${server.origin}/stream`, { timeout: 0 });
    await page.waitForSelector('#early:not([defer-hydration])', { timeout: 0 });
    await fetch(`${server.origin}/stream/finish`, { method: 'POST' });
    await loaded;
    await hydrated();
    const late = await page.$eval('#late', ({ shadowRoot, childElementCount }) => [
      shadowRoot.querySelector('input').value,
      shadowRoot.innerHTML.includes('<!--lit-part'),
      childElementCount,
    ]);
    expect(late).to.eql(['streamed', true, 0]);
  });

  it("runs a button's own action or the form's, and resets the form as with native fields", async () => {
    await (
      await openHeld('/actions')
    )();
    await app.press('title', ['a']);
    await app.press('kept', ['k']);
    await app.press('level', ['ArrowDown']);
    await page.click('#draft');
    await app.until(() => app.textOf('#status'), 'pending true');
    await page.evaluate('finish()');
    await app.until(() => values('title', 'twin', 'kept', 'level', 'sent'), ['A', 'A', 'k', 2, '']);

    await app.press('title', ['End', 'b', 'Enter']);
    await app.until(() => values('sent', 'title'), ['save title=Ab&level=2&intent=publish', 'A']);
    expect(await page.$$eval('form button', (all) => all.length)).to.equal(0);
  });

  // The development server writes styles of its own, and shakes no tree.
  if (!isBuilt) return;

  it('takes a nonce and a language from the provider', async () => {
    const hydrate = await openHeld('/strict');
    await page.waitForSelector('#price', { visible: true });
    expect(await page.$eval('#price >>> input', ({ value }) => value)).to.equal('1,5');
    expect(await page.$eval('#price >>> [part=box]', (box) => getComputedStyle(box).borderStyle)).to.equal(
      'solid',
    );
    await hydrate();
  });

  it("sends a page none of the server's code, and under Turbopack no other tags", async () => {
    const html = await (await fetch(`${server.origin}/one`)).text();
    const paths = new Set(html.match(/\/_next\/static\/[^"\\]+\.js/g));
    const scripts = await Promise.all(
      [...paths].map(async (path) => (await fetch(server.origin + path)).text()),
    );
    const found = [
      'like-widget',
      'Please select this to continue',
      'Select all rows',
      'elementRenderers',
    ].filter((text) => scripts.some((script) => script.includes(text)));
    expect(found).to.include('like-widget').and.not.include('elementRenderers');
    if (shakesTags) expect(found).to.eql(['like-widget']);
  });
}

/** Tests an application from `create-next-app` with one bundler, which `flag` chooses. */
export function nextSuite(flag) {
  let folder;

  before(() => {
    folder = startApp(STARTER, 'next', 'react-hook-form@7.94.0');
    run(`NEXT_TELEMETRY_DISABLED=1 npx next build ${flag}`, folder);
  });

  describe('in production', () => pagesOf(() => folder, ['start'], { shakesTags: flag !== '--webpack' }));
  describe('in development', () => pagesOf(() => folder, ['dev', flag]));
}
