import { readFileSync } from 'node:fs';
import { after, afterEach, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { openPage } from '../../scripts/test/open-page.mjs';
import { policyServer } from '../robustness/policy-server.js';
import { keyboardUser } from './keyboard-user.js';
import { audit, settled } from './page-audit.js';

describe('the recipes', () => {
  let page, errors, close;
  before(async () => {
    ({ page, errors, close } = await openPage('demo/recipes/', { server: policyServer }));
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
    for (const width of [320, 1280]) {
      await page.setViewport({ width, height: 800 });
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

  // A violation of the policy is an error in the console, and so fails the test that causes it.
  describe('the rich-text editor', () => {
    const FOREIGN = '<h1 style="color: red">Big</h1><img src="missing.png">';
    const bothShow = (markup) => user.sees(() => values('.rich-text', 'innerHTML'), [markup, markup]);
    let user;

    async function replaceNote(text, name = 'Note') {
      await user.tabTo(name);
      await user.retype(text);
    }

    before(async () => {
      await Promise.all([page.waitForNavigation(), press('a page of its own')]);
      user = keyboardUser(page);
    });

    it('shows the files that run, accessibly and at any width', () => checkPage(3));

    it('keeps both editors in step, with the caret in place and markup as text', async () => {
      await bothShow('<p>Edit <b>either</b> one.</p>');
      await replaceNote('<i>a</i>\nb');
      await bothShow('<p>&lt;i&gt;a&lt;/i&gt;</p><p>b</p>');
      await replaceNote('Two', 'The same note');
      await bothShow('<p>Two</p>');
    });

    it('formats by button and by shortcut, and undoes and redoes that', async () => {
      await user.tabTo('Note', { back: true });
      await user.press('Mod+a', 'Mod+i');
      await bothShow('<p><i>Two</i></p>');
      await user.press('Mod+z');
      await bothShow('<p>Two</p>');
      await user.press('Mod+y', 'Shift+Tab', 'Enter');
      await bothShow('<p><i><u>Two</u></i></p>');
      expect(await user.focused()).to.equal('Note');
      await user.press('Mod+i', 'Mod+u');
      await bothShow('<p>Two</p>');
    });

    it('cuts and pastes, and takes the text alone of markup from elsewhere', async () => {
      await user.press('Mod+a', 'Mod+x', 'Mod+v', 'Mod+v');
      await bothShow('<p>TwoTwo</p>');
      await page.evaluate((markup) => {
        document.addEventListener('copy', (event) => {
          event.preventDefault();
          event.clipboardData.setData('text/html', markup);
          event.clipboardData.setData('text/plain', 'Big\n<b>');
        });
      }, FOREIGN);
      await user.press('Mod+a', 'Mod+c', 'Mod+v');
      await bothShow('<p>Big</p><p>&lt;b&gt;</p>');
    });

    it('takes the text alone of a drop, where it lands', async () => {
      await user.retype('A ');
      const point = await (await page.$('.rich-text p')).clickablePoint();
      const items = [
        { mimeType: 'text/html', data: FOREIGN },
        { mimeType: 'text/plain', data: 'drop' },
      ];
      for (const step of ['dragEnter', 'dragOver', 'drop'])
        await page.mouse[step](point, { items, dragOperationsMask: 1 });
      await bothShow('<p>A drop</p>');
    });

    it('is destroyed with its element, and starts again from the observable', async () => {
      const old = await page.$('.rich-text');
      await user.use('Show the first editor', 'Space', { back: true });
      await replaceNote('Later', 'The same note');
      // ProseMirror empties the element of an editor that it destroys.
      expect(await old.evaluate((each) => each.innerHTML)).to.equal('');
      await user.use('Show the first editor', 'Space', { back: true });
      await bothShow('<p>Later</p>');
    });
  });
});
