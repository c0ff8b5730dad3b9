import { after, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { serveSource } from '../../scripts/serve/source.mjs';
import { openPage } from '../../scripts/test/open-page.mjs';
import { readPage, samplesOf } from '../tooling/docs/pages.js';

const manual = await readPage('docs/forms.md');
const [script, markup] = ['js', 'html'].map(
  (lang) => samplesOf([manual], lang).find(({ code }) => code.includes('star-rating')).code,
);

const FILES = {
  '/empty.html': '<!doctype html>',
  '/rating.html': `<!doctype html><script type="module" src="rating.js"></script>${markup}`,
  '/rating.js': script.replace(`'knockon'`, `'knockon/components'`),
};

describe("the manual's star rating, from knockon/components", () => {
  let page, errors, origin, close;

  before(async () => {
    const plugins = [{ name: 'example', serve: ({ path }) => FILES[path] }, ...serveSource().plugins];
    ({ page, errors, origin, close } = await openPage('/empty.html', { server: { plugins } }));
    page.setDefaultTimeout(180_000);
  });
  after(() => close?.());

  it('is required, and submits what is picked', async () => {
    const read = () => page.$eval('form', (form) => [form.matches(':valid'), [...new FormData(form)]]);
    await page.goto(`${origin}/rating.html`);
    const star = await page.waitForSelector('star-rating >>> [aria-label="4 of 5"]');
    expect(await read()).to.eql([false, [['score', '0']]]);
    await star.click();
    expect(await read()).to.eql([true, [['score', '4']]]);
    expect(errors).to.eql([]);
  });
});
