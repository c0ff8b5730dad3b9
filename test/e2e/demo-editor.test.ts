import { after, afterEach, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { openPage } from '../../scripts/test/open-page.mjs';

describe('the editor demo', () => {
  let page, errors, close;
  before(async () => {
    ({ page, errors, close } = await openPage('demo/editor/'));
  });
  after(() => close());
  afterEach(() => expect(errors.splice(0)).to.eql([]));

  const FIRST_ROW = ['Garlic bread', 'orders@bakery.example', '€4.50'];
  const texts = (selector) => page.$$eval(selector, (all) => all.map((each) => each.textContent.trim()));
  const list = async () => [
    ...(await texts('tbody tr:first-child td')).slice(0, 3),
    ...(await texts('#status')),
  ];
  const fields = () =>
    page.$$eval('text-input', (all) => all.map((each) => [each.value, each.validationMessage]));
  const closed = () => page.waitForSelector('form', { hidden: true });

  async function edit() {
    await page.click('tbody loading-button');
    await page.waitForSelector('#name >>> input', { visible: true });
    await page.$eval('#editor', (editor) =>
      Promise.all(editor.shadowRoot.getAnimations().map((each) => each.finished)),
    );
  }

  async function retype(id, text) {
    await page.click(`#${id} >>> input`, { count: 3 });
    await page.keyboard.press('Backspace');
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }

  it('leaves the list alone while a draft is edited, and on Cancel', async () => {
    await edit();
    expect(await page.evaluate(() => document.activeElement.id)).to.equal('name');
    await retype('name', 'Toast');
    expect(await list()).to.eql([...FIRST_ROW, 'No changes']);
    await page.click('#cancel');
    await closed();
    expect(await list()).to.eql([...FIRST_ROW, 'No changes']);
  });

  it('refuses an invalid draft, keeps what was typed, and reverts it', async () => {
    await edit();
    await retype('name', '');
    await retype('price', '4,5');
    await page.click('#save');
    expect(await fields()).to.eql([
      ['', 'This field is required.'],
      ['orders@bakery.example', ''],
      ['4,5', 'Enter a price, such as 1,234.50.'],
    ]);
    await page.click('#revert');
    expect(await fields()).to.eql(
      ['Garlic bread', 'orders@bakery.example', '4.50'].map((text) => [text, '']),
    );
    await page.keyboard.press('Escape');
    await closed();
  });

  it('saves a valid draft, and undoes that', async () => {
    await edit();
    await retype('email', 'new@bakery.example');
    await retype('price', '1234.5');
    expect((await fields())[2]).to.eql(['1,234.50', '']);
    await page.click('#save');
    await closed();
    expect(await list()).to.eql(['Garlic bread', 'new@bakery.example', '€1,234.50', 'Changed']);
    await page.click('#undo');
    expect(await list()).to.eql([...FIRST_ROW, 'No changes']);
  });
});
