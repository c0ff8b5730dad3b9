import { after, afterEach, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { installApp, openBuilt } from './consumer.js';

const BROWSER = '/node_modules/knockon/dist/browser';

describe('a page without a build step', () => {
  let page, errors, origin, close;
  let requested = [];
  /** By tag, what to do with the request for its chunk in place of letting it through. */
  let intercept = {};

  before(async () => {
    ({ page, errors, origin, close } = await openBuilt(installApp('plain')));
    await page.setCacheEnabled(false);
    await page.setRequestInterception(true);
    page.on('request', (request) => {
      const { pathname } = new URL(request.url());
      if (pathname.endsWith('.js')) requested.push(pathname);
      const tag = Object.keys(intercept).find((each) => pathname.includes(`/chunks/${each}-`));
      return tag ? intercept[tag](request) : request.continue();
    });
  });
  after(() => close());
  afterEach(() => expect(errors.splice(0)).to.eql([]));

  async function open(name, handlers = {}) {
    requested = [];
    intercept = handlers;
    await page.goto(`${origin}/${name}.html`);
  }

  const defined = (tag) => page.waitForFunction((name) => !!customElements.get(name), {}, tag);
  const append = (html) =>
    page.$eval('body', (body, text) => body.insertAdjacentHTML('beforeend', text), html);
  const visibility = (selector) => page.$eval(selector, (element) => getComputedStyle(element).visibility);

  /** `waitForSelector` does not notice what is rendered inside a shadow root. */
  async function rendered(tag, selector) {
    const find = (host, inner) => document.querySelector(host).shadowRoot?.querySelector(inner);
    return page.waitForFunction(find, {}, tag, selector);
  }

  async function submitTyped(text) {
    await (await rendered('text-input', 'input')).type(text);
    return page.$eval('form', (form) => new FormData(form).get('city'));
  }

  it('works with one script', async () => {
    await open('index');
    expect(await submitTyped('Oslo')).to.equal('Oslo');
    expect(requested).to.eql([`${BROWSER}/knockon.js`]);
  });

  it('takes each bundle twice, and all of them together', async () => {
    await open('index');
    const warnings = [];
    page.on('console', (message) => message.type() === 'warn' && warnings.push(message.text()));
    for (const copy of [1, 2]) {
      await page.addScriptTag({ url: `${BROWSER}/knockon.js?${copy}`, type: 'module' });
      await page.addScriptTag({ url: `${BROWSER}/autoload.js?${copy}`, type: 'module' });
      await page.addScriptTag({ url: `${BROWSER}/ko.js?${copy}` });
      await page.evaluate(`import('${BROWSER}/knockon.js?${copy}').then(({ components }) =>
        components.register('copy-${copy}', { template: 'Copy ${copy}' }))`);
      await append(`<copy-${copy}></copy-${copy}>`);
      await page.waitForSelector(`copy-${copy}::-p-text(Copy ${copy})`);
    }
    expect(await submitTyped('Oslo')).to.equal('Oslo');
    expect(warnings).to.eql([]);
    expect(requested.filter((path) => path.includes('/chunks/'))).to.eql([]);
  });

  describe('with the autoloader', () => {
    it('fetches only the tags in use, in a declarative shadow root too', async () => {
      await open('autoload');
      await defined('loading-button');
      expect(await submitTyped('Oslo')).to.equal('Oslo');
      const chunks = requested.map((path) => /chunks\/(.+)-.{8}\.js/.exec(path)?.[1]);
      expect(chunks.filter((name) => name && name !== 'shared')).to.have.members([
        'text-input',
        'loading-button',
      ]);
    });

    it('defines a tag that arrives deep in new markup', async () => {
      await open('autoload');
      await append(
        'Text <!-- and a comment --><div><p><like-widget></like-widget><not-ours></not-ours></p></div>',
      );
      await rendered('like-widget', 'button');
    });

    it('follows a shadow root that was there before it', async () => {
      await open('autoload');
      await page.$eval('#card', (card) => card.shadowRoot.append(document.createElement('like-widget')));
      await defined('like-widget');
    });

    for (const mode of ['open', 'closed']) {
      it(`follows a nested ${mode} shadow root that is attached later`, async () => {
        await open('autoload');
        await append('<div id="late"></div>');
        await page.evaluate(
          `window.root = late.attachShadow({ mode: '${mode}' }); root.innerHTML = '<p></p>'`,
        );
        await page.evaluate(`root.firstChild.attachShadow({ mode: '${mode}' }).innerHTML = '<like-widget>'`);
        await defined('like-widget');
      });
    }

    it('keeps what was set on an element before its tag arrived', async () => {
      await open('autoload');
      await page.evaluate(`document.body.append(Object.assign(document.createElement('list-group'), {
        items: ['Early'],
      }))`);
      const row = await rendered('list-group', '[part=label]');
      expect(await row.evaluate(({ textContent }) => textContent)).to.include('Early');
    });

    it('leaves alone a tag that the page has defined', async () => {
      await open('autoload');
      await page.evaluate(`customElements.define('like-widget', class extends HTMLElement {})`);
      await append('<like-widget></like-widget><list-group></list-group>');
      await defined('list-group');
      expect(requested.join()).to.not.include('like-widget');
    });

    it('hides a tag that is on its way, and no other', async () => {
      const held = new Promise((resolve) => (intercept = { 'like-widget': resolve }));
      await open('autoload', intercept);
      await append('<like-widget>Like</like-widget><list-group></list-group><not-ours>Text</not-ours>');
      await page.$eval('like-widget', (element) => element.getAnimations()[0].pause());
      await defined('list-group');
      expect(await Promise.all(['like-widget', 'list-group', 'not-ours'].map(visibility))).to.eql([
        'hidden',
        'visible',
        'visible',
      ]);
      await (await held).continue();
      await defined('like-widget');
      expect(await visibility('like-widget')).to.equal('visible');
    });

    it('names a tag that fails to load, once, shows its content in the end, and goes on', async () => {
      await open('autoload', { 'like-widget': (request) => request.respond({ status: 404 }) });
      const failure = new Promise((resolve) => page.once('pageerror', resolve));
      await append('<like-widget>Like</like-widget>');
      expect(String(await failure)).to.match(/<like-widget> could not be loaded.*chunks\/like-widget-/);
      await append('<like-widget></like-widget><list-group></list-group>');
      await defined('list-group');
      await page.$eval('like-widget', (element) => element.getAnimations()[0]?.finish());
      expect(await visibility('like-widget')).to.equal('visible');
      expect(errors.splice(0).filter((error) => error.includes('could not be loaded'))).to.have.length(1);
    });
  });
});
