import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { expect } from 'chai';
import { fileChooserOf } from '../support/file-chooser.js';
import { demoVisits } from './demo-pages.js';

const folder = mkdtempSync(join(tmpdir(), 'demo-keyboard-test-'));

/** What each example page invites its reader to do. */
const TASKS = {
  async 'checkbox-input'({ use, seesIn }) {
    await use('All toppings', 'Space');
    await seesIn('#toppings checkbox-input', 'checked', true, true);
    await use('Basil', 'Space');
    await seesIn('#all', 'indeterminate', true);
  },

  async 'combo-box'({ tabTo, type, press, seesIn, reads }) {
    await tabTo('City');
    await type('zur');
    await press('ArrowDown', 'Enter');
    await tabTo('Time zone');
    await type('oslo');
    await reads('#zone >>> [role=option]', 'Europe/Oslo');
    await press('ArrowDown', 'Enter');
    await seesIn('combo-box', 'value', 'Zürich', 'Europe/Oslo');
  },

  async 'component-outlet'({ tabTo, use, press, reads, seesIn, isOn }) {
    await tabTo('Profile');
    await press('ArrowRight');
    await reads('#outlet > :not([slot])', 'Ada has 3 open orders.');
    await press('ArrowRight');
    await seesIn('#outlet', 'name', 'reports-page');
    await seesIn('#outlet', 'loading', false);
    await reads('#outlet > :not([slot])', 'Ada has 3 open orders.');
    await use('Try again');
    await reads('#outlet > :not([slot])', 'Sales are up by 12%.');
    await isOn('Reports');
  },

  async 'data-table'({ page, tabTo, use, type, press, sees }) {
    const chosen = (id, field) =>
      page.$eval(id, ({ value }, field) => [value].flat().map((row) => row?.[field]), field);
    await tabTo('Filter');
    await type('zurich');
    await use('Orders', 'Home');
    await press('Space');
    await sees(async () => (await chosen('#orders', 'customer')).sort(), ['Noor', 'Émile']);
    await use('Reading');
    await press('Enter');
    await use('Readings', 'End', { back: true });
    await sees(() => chosen('#readings', 'id'), [1]);
  },

  async 'date-input'({ page, press, sees }) {
    // Whether the day, the month or the year comes first depends on the locale.
    const NEXT = ['2027-06-15', '2027-07-14', '2028-06-14'];
    await press('Tab', 'ArrowUp');
    await sees(async () => NEXT.includes(await page.$eval('#departure', ({ min }) => min)), true);
  },

  async 'drop-down'({ use, press, reads, isOn }) {
    await use('Edit');
    await isOn('Cut');
    await press('d', 'Enter');
    await reads('#chosen', 'delete');
    await use('Export', 'ArrowDown');
    await isOn('Spreadsheet');
    await press('ArrowDown', 'Enter');
    await reads('#chosen', 'pdf');
    await isOn('Export');
  },

  async 'file-drop'({ page, use, sees, isOn }) {
    const count = () => page.$eval('file-drop', ({ value }) => [value ?? []].flat().length);
    writeFileSync(join(folder, 'lunch.pdf'), 'A receipt');
    const chooser = await fileChooserOf(page, () => use(/^Receipt/));
    await chooser.accept([join(folder, 'lunch.pdf')]);
    await sees(count, 1);
    await use('Remove lunch.pdf');
    await sees(count, 0);
    await isOn(/^Receipt/);
  },

  async 'infinite-scroll'({ page, tabTo, use, press, sees, reads }) {
    const scrollDown = async () => {
      await press('End');
      return page.$eval('#messages >>> [part=button]', (button) => button.innerText.trim());
    };
    await tabTo('Messages');
    await sees(scrollDown, 'Try again');
    await use('Try again');
    await page.waitForSelector('#messages >>> [part=item]:nth-child(30)');
    await use('Show comments');
    await reads('#comments >>> [part=item]', 'Comment 1');
  },

  async 'like-widget'({ use, seesIn }) {
    await use('Like 12', 'Space');
    await seesIn('#vote-again', 'value', 'like');
    await use('Dislike');
    await seesIn('#vote', 'value', 'dislike');
  },

  async 'list-group'({ tabTo, press, seesIn }) {
    await tabTo(/Fruit|Pear/);
    await press('End', 'Space');
    await seesIn('[label=Fruit]', 'value', ['Pear', 'Plum']);
    await press('Tab', 'End');
    await seesIn('#tickets', 'value', 'Ticket 100000');
  },

  async 'loading-button'({ use, reads, isOn }) {
    await use('Save', 'Space');
    await reads('#outcome', 'Saved.');
    await isOn('Save');
  },

  async 'masked-input'({ tabTo, type, retype, seesIn }) {
    await tabTo('Phone');
    await type('5555550100');
    await tabTo('Card number');
    await retype('4111111111111111');
    await seesIn('masked-input', 'value', '(555) 555-0100', 'K1A', '4111 1111 1111 1111');
  },

  async 'modal-dialog'({ use, press, reads, isOn, seesIn }) {
    await use('About');
    await seesIn('#about', 'open', true);
    await press('Escape');
    await isOn('About');
    await use('Delete project');
    await use('Delete');
    await reads('#outcome', 'Deleted.');
    await isOn('Delete project');
  },

  async 'number-input'({ tabTo, retype, press, seesIn }) {
    await tabTo('Price');
    await retype('2.1k');
    await tabTo('Seats');
    await retype('1');
    await press('PageUp', 'ArrowDown');
    await seesIn('#price-de, [label=Seats]', 'value', 2100, 10);
  },

  async 'progress-bar'({ press, isOn }) {
    // It has nothing to operate.
    await press('Tab');
    await isOn(null);
  },

  async 'radio-group'({ press, seesIn }) {
    await press('Tab', 'ArrowDown', 'ArrowDown', 'Tab', 'ArrowRight');
    await seesIn('radio-group', 'value', 'standard', 3);
  },

  async 'range-input'({ use, seesIn }) {
    await use('Opacity', 'ArrowRight');
    await use('Rating', 'End');
    await seesIn('#percent, [label=Rating]', 'value', 0.4, 5);
  },

  async 'select-input'({ use, press, seesIn }) {
    await use('Country');
    await press('ArrowDown', 'Enter');
    await use('City', 'Space');
    await press('o', 'Enter');
    await seesIn('#city', 'value', 'Osaka');
  },

  async 'switch-input'({ use, seesIn }) {
    await use('Play a sound', 'Space');
    await use('Notifications', 'Space', { back: true });
    await seesIn('#notify, #sound', 'checked', false, true);
    await seesIn('#sound', 'disabled', true);
  },

  async 'tab-group'({ use, seesIn }) {
    await use('Profile', 'ArrowRight');
    await seesIn('tab-group', 'value', 'security', 'security');
    await use('Security (2)', 'ArrowUp');
    await seesIn('tab-group', 'value', 'profile', 'profile');
  },

  async 'tag-input'({ tabTo, type, press, seesIn }) {
    await tabTo('Guests');
    await type('Edsger,Barbara\n');
    await seesIn('#guests-again', 'value', ['Ada', 'Grace', 'Edsger', 'Barbara']);
    await press('Backspace');
    await seesIn('#guests-again', 'value', ['Ada', 'Grace', 'Edsger']);
  },

  async 'text-input'({ tabTo, retype, seesIn }) {
    await tabTo('Name');
    await retype('Studio');
    await seesIn('#name-again', 'value', 'Studio');
  },

  async 'toast-stack'({ page, use, isOn }) {
    await use('Delete');
    await use('Undo');
    await page.waitForSelector('toast-stack ::-p-text(The note is back.)');
    await isOn(/Close|Delete/);
  },

  async 'tool-tip'({ page, use, press, reads, sees }) {
    const shows = () => page.$eval('#presses', (each) => each.checkVisibility());
    await use('Press me');
    await reads('#presses', '1');
    await sees(shows, true);
    await press('Escape');
    await sees(shows, false);
  },
};

describe('by keyboard alone, the example of', () => {
  const visit = demoVisits();
  after(() => rmSync(folder, { recursive: true }));

  it('every element has a task', () => {
    const pages = readdirSync('demo/examples').filter((file) => file.endsWith('.html'));
    expect(Object.keys(TASKS).map((tag) => `${tag}.html`)).to.have.members(pages);
  });

  for (const [tag, task] of Object.entries(TASKS))
    it(`${tag} can be completed`, async () => task(await visit(`/demo/examples/${tag}.html`)));
});
