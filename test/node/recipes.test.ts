import { readFileSync } from 'node:fs';
import { after, afterEach, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { openPage } from '../../scripts/lib/open-page.mjs';
import { audit, settled } from './page-audit.js';
import { policyServer } from './policy-server.js';

/** Leaves each page under the policy that it states itself, which is looser for the rich-text editor. */
async function dropPolicyHeader(context, next) {
  await next();
  context.remove('Content-Security-Policy');
}

describe('the recipes', () => {
  let page, errors, close;
  before(async () => {
    const server = { ...policyServer, middleware: [dropPolicyHeader, ...policyServer.middleware] };
    ({ page, errors, close } = await openPage('demo/recipes/', { server }));
  });
  after(() => close());
  afterEach(() => expect(errors.splice(0)).to.eql([]));

  const texts = (selector) =>
    page.$$eval(selector, (all) => all.map((each) => each.textContent.replace(/\s+/g, ' ').trim()));
  const values = (selector, name) =>
    page.$$eval(selector, (all, name) => all.map((each) => each[name]), name);
  const press = (name) => page.locator(`::-p-aria(${name})`).click();

  async function checkPage(sourceCount) {
    await page.waitForFunction(
      (count) => [...document.querySelectorAll('source-code')].filter(({ code }) => code).length === count,
      {},
      sourceCount,
    );
    const files = await values('source-code', 'label');
    expect(await values('source-code', 'code')).to.eql(
      files.map((file) => readFileSync(`demo/recipes/${file}`, 'utf8')),
    );
    for (const [width, value] of [
      [320, 'dark'],
      [1280, 'light'],
    ]) {
      await page.setViewport({ width, height: 800 });
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      await audit(page);
    }
  }

  it('shows the files that run, accessibly and at any width', () => checkPage(6));

  it('counts likes', async () => {
    await page.click('[aria-label="Cold brew"] >>> [part~=like]');
    expect(await values('#products like-widget', 'likes')).to.eql([42, 7, 24]);
    expect(await texts('#products output')).to.eql(['You like 2 of 3']);
    await page.click('[aria-label="Garlic bread"] >>> [part~=dislike]');
    expect(await values('#products like-widget', 'likes')).to.eql([41, 7, 24]);
  });

  it('changes the badge and colour of a course until it is full', async () => {
    const first = '#courses list-group >>> [part~=item]';
    for (const [badge, type] of [
      ['3 left', 'success'],
      ['2 left', 'warning'],
      ['1 left', 'warning'],
      ['Full', 'danger'],
      ['Full', 'danger'],
    ]) {
      expect(await texts('#courses list-group >>> [part=badge]')).to.eql([badge, '1 left', 'Full']);
      expect(await page.$eval(first, ({ part }) => [...part])).to.include(type);
      await page.click('#courses loading-button');
    }
  });

  it('builds a form that validates, and gives typed values', async () => {
    await page.type('[name=email] >>> input', 'ada');
    await press('Book a table');
    expect(await values('#json-form text-input', 'validationMessage')).to.eql([
      'This field is required.',
      'Please enter a proper email address.',
    ]);
    expect(await texts('#json-form output')).to.eql(['']);
    for (const text of ['Ada', 'ada@example.com']) {
      await page.keyboard.type(text);
      await page.keyboard.press('Tab');
    }
    await page.keyboard.press('ArrowUp');
    expect(await values('#json-form [name]', 'value')).to.eql(['Ada', 'ada@example.com', 3, 'Lunch']);
    await page.keyboard.press('Enter');
    await page.waitForSelector('json-form ::-p-text(guest)');
    expect(JSON.parse((await texts('#json-form output'))[0])).to.eql({
      guest: 'Ada',
      email: 'ada@example.com',
      seats: 3,
      meal: 'Lunch',
    });
  });

  it('clears and disables the selects below a new choice', async () => {
    async function choose(label, option) {
      await page.click(`select-input[label=${label}] >>> [part=box]`);
      await settled(page);
      await press(`${option}[role="option"]`);
    }
    await choose('Continent', 'Asia');
    await choose('Country', 'Japan');
    await choose('City', 'Osaka');
    expect(await texts('#cascade output')).to.eql(['Osaka, Japan']);
    await choose('Continent', 'Europe');
    expect(await values('#cascade select-input', 'value')).to.eql(['Europe', null, null]);
    expect(await values('#cascade select-input', 'disabled')).to.eql([false, false, true]);
    expect((await values('#cascade select-input', 'options'))[1]).to.eql(['Norway', 'Portugal']);
  });

  it('updates a tooltip while it is open', async () => {
    await page.hover('tip-button >>> loading-button');
    await page.waitForSelector('tip-button b', { visible: true });
    await press('Add a coffee');
    expect(await texts('tip-button')).to.eql(['2 in your basket, for €7.00']);
    expect(await page.$eval('tip-button b', (each) => each.checkVisibility())).to.be.true;
    await audit(page);
  });

  describe('the rich-text editor', () => {
    const markup = async () => (await values('note-editor text-input', 'value'))[0];
    const selectAll = () => page.keyboard.press('a', { commands: ['SelectAll'] });
    async function setMarkup(text) {
      await page.focus('note-editor text-input');
      await selectAll();
      await page.keyboard.type(text);
    }

    before(() => Promise.all([page.waitForNavigation(), press('a page of its own')]));

    it('shows the files that run, accessibly and at any width', () => checkPage(2));

    it('takes markup from the observable, without attributes or unknown tags', async () => {
      await setMarkup('<p id="x"><i>Hi</i> <a href="#">you</a><img></p>');
      expect(await page.$eval('.rich-text', (each) => each.innerHTML)).to.equal('<p><i>Hi</i> you</p>');
    });

    it('writes typing and formatting to the observable, and keeps the caret', async () => {
      await setMarkup('<p>end</p>');
      await page.focus('.rich-text');
      await page.keyboard.type('The ');
      expect(await markup()).to.match(/^<p>The( |&nbsp;)end<\/p>$/);
      await selectAll();
      await press('Bold');
      expect(await markup()).to.match(/^<p><b>The( |&nbsp;)end<\/b>/);
    });

    it('is destroyed with its element, and starts again from the observable', async () => {
      const old = await page.$('.rich-text');
      await press('Show the editor');
      await setMarkup('<p>Later</p>');
      expect(await old.evaluate((each) => each.textContent)).to.match(/^The\send$/);
      await old.evaluate((each) => each.append('A live editor would report this.'));
      expect(await markup()).to.equal('<p>Later</p>');
      await press('Show the editor');
      expect(await texts('.rich-text')).to.eql(['Later']);
    });
  });
});
