import { after, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { serveSource } from '../../scripts/serve/source.mjs';
import { openPage } from '../../scripts/test/open-page.mjs';
import { readPage, samplesOf } from '../tooling/docs/pages.js';

const readme = await readPage('README.md');
const [script, markup] = ['js', 'html'].map((lang) => samplesOf([readme], lang)[0].code);

const pageWith = (src) => `<!doctype html><script type="module" src="${src}"></script>${markup}`;

const FILES = {
  '/empty.html': '<!doctype html>',
  '/example.html': pageWith('example.js'),
  '/example.js': script,
  '/broken.html': pageWith('broken.js'),
  '/broken.js': `import { types } from 'knockon/signals';`,
};

describe("the README's example", () => {
  let page, errors, origin, close;

  before(async () => {
    const plugins = [{ name: 'example', serve: ({ path }) => FILES[path] }, ...serveSource().plugins];
    ({ page, errors, origin, close } = await openPage('/empty.html', { server: { plugins } }));
    // The first visit compiles the whole of `knockon`.
    page.setDefaultTimeout(180_000);
  });
  after(() => close?.());

  it('counts seats in a browser', async () => {
    await page.goto(`${origin}/example.html`);
    expect(errors).to.eql([]);
    await page.waitForSelector('seat-counter >>> loading-button >>> [part]');
    const button = await page.$('seat-counter >>> loading-button');
    expect(await button.evaluate(({ textContent }) => textContent)).to.equal('Seats: 2');
    await button.click();
    await page.waitForFunction(({ textContent }) => textContent === 'Seats: 3', {}, button);
    expect(await page.$eval('seat-counter', ({ seats }) => seats)).to.equal(3);
    expect(errors).to.eql([]);
  });

  it('would be reported if it threw', async () => {
    await page.goto(`${origin}/broken.html`);
    expect(errors.join()).to.include("export named 'types'");
  });
});
