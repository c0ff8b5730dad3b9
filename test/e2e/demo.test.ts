import { readFileSync } from 'node:fs';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { expect } from 'chai';
import { openPage } from '../../scripts/test/open-page.mjs';

describe('the demo page', () => {
  let page, errors, origin, close;

  before(async () => {
    // The page is some hundreds of modules, which a slow machine may not serve within the usual limit.
    ({ page, errors, origin, close } = await openPage('/demo/icon.svg'));
    page.setDefaultTimeout(180_000);
    await page.exposeFunction('reportViolation', (directive) => errors.push(`CSP: ${directive}`));
    await page.evaluateOnNewDocument(() =>
      addEventListener('securitypolicyviolation', (event) => window.reportViolation(event.violatedDirective)),
    );
  });
  after(() => close());
  beforeEach(async () => {
    await page.goto(origin);
    await page.waitForSelector('idea-card >>> like-widget >>> [part~=like]');
    await page.waitForSelector('source-code >>> .keyword');
  });
  afterEach(() => expect(errors.splice(0)).to.eql([]));

  const texts = (selector) => page.$$eval(selector, (all) => all.map((each) => each.textContent.trim()));
  const titles = () => texts('#ideas >>> [part=label]');
  const editorIs = (open) =>
    page.waitForFunction(
      (open) => document.querySelector('#editor').matches(':state(open)') === open,
      {},
      open,
    );
  const cardShows = (title) =>
    page.waitForFunction(
      (title) => document.querySelector('idea-card').shadowRoot.querySelector('h2')?.textContent === title,
      {},
      title,
    );

  async function replaceText(selector, text) {
    await page.click(`${selector} >>> input`, { count: 3 });
    await page.keyboard.type(text);
  }

  it('is under a policy that refuses a string as a script', async () => {
    const policy = await page.evaluate(
      () =>
        new Promise((resolve) => {
          addEventListener('securitypolicyviolation', (event) => resolve(event.originalPolicy));
          try {
            document.createElement('script').text = 'window.ran = true';
            resolve('none');
          } catch (error) {
            if (!(error instanceof TypeError)) throw error;
          }
        }),
    );
    expect(policy).to.equal(
      "default-src 'self'; script-src 'self'; style-src 'self'; require-trusted-types-for 'script'",
    );
    expect(errors.splice(0)).to.include('CSP: require-trusted-types-for');
  });

  it('shows a script as it was written, not as the server rewrites it', async () => {
    expect(await texts('source-code >>> pre')).to.eql([
      readFileSync('demo/board/seat-price.js', 'utf8').trim(),
    ]);
  });

  it('shows the selected idea in the card, by click and by key', async () => {
    await page.click('#ideas >>> li:nth-child(2)');
    await cardShows('Dark theme');
    await page.keyboard.press('End');
    await cardShows('Typewriter sounds');
    await page.keyboard.press('e');
    await cardShows('Export to Markdown');
    expect(await texts('idea-card >>> .status')).to.eql(['Planned']);
  });

  it('carries a vote to the counts, the list and the summary, for that idea alone', async () => {
    await page.click('idea-card >>> [part~=like]');
    expect(await texts('idea-card >>> [part=count]')).to.eql(['49', '2']);
    expect(await texts('#summary')).to.eql(['6 of 6 shown · you voted on 1']);
    await page.click('#ideas >>> li:nth-child(2)');
    expect(await texts('idea-card >>> [part~=pressed]')).to.be.empty;
    await page.click('idea-card >>> [part~=dislike]');
    expect((await texts('#ideas >>> [part=badge]')).slice(0, 3)).to.eql(['47', '37', '25']);
  });

  it('filters as the visitor types', async () => {
    await replaceText('#search', 'ark');
    expect(await titles()).to.eql(['Dark theme', 'Export to Markdown']);
    await page.keyboard.type('zz');
    expect(await page.$eval('#ideas [slot=empty]', (note) => note.checkVisibility())).to.be.true;
    await page.click('#search >>> [part=clear]');
    expect(await titles()).to.have.length(6);
  });

  it('refuses an empty idea, and posts one with Enter, once and as text', async () => {
    await page.click('#post');
    expect((await texts('#suggest text-input >>> [part=error]'))[0]).to.not.be.empty;
    await page.keyboard.type('<b>Tags</b>');
    await page.keyboard.press('Enter');
    await page.click('#post');
    await cardShows('<b>Tags</b>');
    await page.waitForSelector('#post:not([loading])');
    expect((await titles()).slice(6)).to.eql(['<b>Tags</b>']);
    expect(await page.$eval('#suggest text-input', (field) => field.value)).to.equal('');
  });

  it('saves an edit, and drops a cancelled one', async () => {
    for (const cancel of [() => page.keyboard.press('Escape'), () => page.click('[command=close]')]) {
      await page.click('idea-card >>> #edit');
      await editorIs(true);
      expect(await page.$eval('#editor [name=title]', (field) => field.value)).to.equal('Work offline');
      await replaceText('#editor [name=title]', 'Never mind');
      await cancel();
      await editorIs(false);
      expect((await titles())[0]).to.equal('Work offline');
    }
    // The focus is back on the button that opened it.
    await page.keyboard.press('Enter');
    await editorIs(true);
    await replaceText('#editor [name=title]', 'Offline mode');
    await page.click('#save');
    await editorIs(false);
    await cardShows('Offline mode');
    expect((await titles())[0]).to.equal('Offline mode');
  });

  it('deletes an idea and selects the next, if there is one', async () => {
    await page.click('idea-card >>> #remove');
    await cardShows('Dark theme');
    expect(await titles()).to.have.length(5);
    await replaceText('#search', 'dark');
    await page.click('idea-card >>> #remove');
    await page.waitForSelector('idea-card [slot=empty]', { visible: true });
    expect(await texts('#summary')).to.eql(['0 of 4 shown · you voted on 0']);
  });

  it('fits a phone', async () => {
    await page.setViewport({ width: 320, height: 640 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.be.at.most(320);
  });
});
