import { after, afterEach, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { openPage } from '../../scripts/test/open-page.mjs';

describe('pages that use the ko namespace', () => {
  let page, errors, origin, close;
  before(async () => ({ page, errors, origin, close } = await openPage('demo/knockout/')));
  after(() => close());
  afterEach(() => expect(errors.splice(0)).to.eql([]));

  const text = (selector) => page.$eval(selector, (element) => element.textContent.trim());

  it('takes an order in the Knockout demo', async () => {
    await page.type('#guest', 'Stores');
    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowDown');
    await page.click('form button');
    await page.click('[aria-label="More Salad"]');
    await page.click('[aria-label="Remove Workshop"]');
    await page.click('[type=checkbox]');
    expect(await text('#total')).to.equal('€23.50');
  });

  it('switches to a lazy view in the components demo', async () => {
    await page.goto(`${origin}/demo/components/`);
    await page.waitForSelector('product-list:not([slot]) like-widget >>> [part~=like]');
    await page.click('li:last-child like-widget >>> [part~=like]');
    await page.click('li:last-child text-input >>> input', { count: 3 });
    await page.keyboard.type('Tea');
    await page.click('[value=vote-summary]');
    await page.waitForSelector('vote-summary:not([slot])');
    const liked = await page.$$eval('list-group >>> b', (all) => all.map((each) => each.textContent));
    expect([liked, await page.$('product-list')]).to.eql([['Garlic bread', 'Tea'], null]);
  });

  for (const place of ['head', 'body']) {
    for (const when of ['now', 'loaded', 'late']) {
      if (place === 'head' && when === 'now') continue;
      it(`starts each component once, with the script in the ${place} and applyBindings called ${when}`, async () => {
        await page.goto(`${origin}/test/compat/components/fixtures/script-in-${place}.html?${when}`);
        await page.waitForSelector('body.ready');
        expect((await text('main')).split(/\s+/)).to.eql(['alone:kid', 'page:kid', '1:1', '2:2', 'page']);
        expect(await page.evaluate(() => window.started.sort())).to.eql([1, 2, 'alone', 'page']);
      });
    }
  }
});
