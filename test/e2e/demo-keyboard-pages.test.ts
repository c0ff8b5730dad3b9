import { describe, it } from 'node:test';
import { expect } from 'chai';
import { demoVisits } from './demo-pages.js';
import { audit, settled } from './page-audit.js';

const back = { back: true };

// The file manager, the rich-text recipe and the gallery's switches have such a test among their own.
describe('by keyboard alone', () => {
  const visit = demoVisits();

  it('the front page: price, post, vote, edit and delete', async () => {
    const { page, use, tabTo, type, retype, press, reads, seesIn, isOn } = await visit('/demo/');
    await use('Seats', 'ArrowRight');
    await reads('seat-price b', '72');
    await use('Try the idea board', 'Enter', back);
    await tabTo('Title');
    await type('Tags\n');
    await reads('idea-card >>> h2', 'Tags');
    await use('Like 0', 'Space', back);
    await reads('#summary', '7 of 7 shown · you voted on 1');

    await use('Edit');
    await isOn('Title');
    await audit(page);
    await retype('Labels\n');
    await reads('idea-card >>> h2', 'Labels');
    await isOn('Edit');

    await tabTo('Search', back);
    await type('labels');
    await use('Delete');
    await reads('#summary', '0 of 6 shown · you voted on 0');
    await isOn('Search');
    await retype('');
    await press('Tab', 'End');
    await seesIn('idea-card >>> h2', 'textContent', 'Typewriter sounds');
  });

  it('the Knockout page: add, count, remove and deliver', async () => {
    const { use, tabTo, type, press, reads, isOn } = await visit('/demo/knockout/');
    await tabTo('Guest');
    await type('Stores');
    await use('Dish', 'ArrowDown');
    await use('Add');
    await isOn('Guest');
    await use('Remove Workshop');
    await isOn('Guest');
    await use('More Salad');
    await reads('#total', '€19.50');
    await press('Shift+Tab', 'Space', 'Space');
    await isOn('Less Salad');
    await use(/^Deliver it/, 'Space');
    await reads('#total', '€16.50');
  });

  it('the components page: rename, like and switch the view', async () => {
    const { page, use, tabTo, retype, press, reads } = await visit('/demo/components/');
    for (let row = 0; row < 2; row++) await tabTo('Product');
    await retype('Tea');
    await press('Tab', 'Space');
    await use('Products', 'ArrowRight', back);
    await reads('list-group >>> b', 'Garlic bread', 'Tea');
    await audit(page);
  });

  it('the editor: revert, correct, save and undo', async () => {
    const { page, use, tabTo, retype, reads, seesIn, isOn } = await visit('/demo/editor/');
    await use('Edit Garlic bread');
    await isOn('Name');
    await retype('Toast');
    await use('Revert');
    await isOn('Name');
    await seesIn('#name', 'value', 'Garlic bread');
    await tabTo('Price');
    await retype('4,5\n');
    await seesIn('#price', 'validationMessage', 'Enter a price, such as 1,234.50.');
    await audit(page);
    await retype('5\n');
    await isOn('Edit Garlic bread');
    await reads('tbody tr:first-child td:nth-child(3), #status', 'Changed', '€5.00');
    await use('Undo all', 'Enter', back);
    await reads('#status', 'No changes');
    await isOn('Products');
  });

  it('the recipes: like, book, send a form, choose a place and read a tip', async () => {
    const { page, use, tabTo, type, press, reads, sees, isOn } = await visit('/demo/recipes/');
    await use('Like widgets');
    await use('Like 7', 'Space');
    await reads('#products output', 'You like 2 of 3');

    await use(/Courses|Pottery/, 'ArrowDown');
    await use('Book a seat');
    await reads('#courses list-group >>> [part=badge]', '3 left', 'Full', 'Full');
    await isOn(/Courses|Bookbinding/);

    await tabTo('Name');
    await type('Ada');
    await use('Seats', 'ArrowUp');
    await use('Meal', 'Space');
    await press('ArrowDown', 'Enter');
    await use('Book a table');
    await reads('#json-form output', '{ "guest": "Ada", "seats": 3, "meal": "Dinner" }');

    for (const [name, letter] of Object.entries({ Continent: 'e', Country: 'p', City: 'l' })) {
      await use(name);
      await press(letter, 'Enter');
    }
    await reads('#cascade output', 'Lisbon, Portugal');

    await use('Add a coffee');
    await reads('tip-button', '2 in your basket, for €7.00');
    await sees(() => page.$eval('tip-button b', (each) => each.checkVisibility()), true);
  });

  it('the gallery, on a phone: skip, search, open a page, its reference and the list of pages', async () => {
    const { page, use, tabTo, type, press, isOn, reads } = await visit('/demo/gallery/', { width: 360 });
    const follow = async (name, options?) => {
      await Promise.all([page.waitForNavigation(), use(name, 'Enter', options)]);
      await page.waitForSelector('main:not([aria-busy])');
    };
    await use('Skip to content');
    await press('Tab');
    await isOn('Find an element');
    await type('dislike');
    await follow(/^<like-widget>/);
    await tabTo('Events');
    await press('Enter');
    await reads('element-page >>> h2:focus', 'Events');
    await use('All pages', 'Space', back);
    await follow('Theme editor');
    await reads('theme-editor >>> h1', 'Theme editor');
  });

  it('the theme editor: a preset, the preview, a colour, a length and the export', async () => {
    const { page, use, tabTo, retype, press, sees, isOn } = await visit('/demo/gallery/theme.html');
    const exported = () => page.$eval('theme-editor >>> source-code', ({ code }) => code);
    await use('Skip to content');
    await use('Teal');
    expect(await exported()).to.contain('--ko-color-accent: light-dark(#0f766e, #5eead4);');
    await use('Open a dialog');
    await settled(page);
    await press('Escape');
    await isOn('Open a dialog');

    // The browser's picker opens in its own time, and until then the arrow does nothing.
    await use('--ko-color-accent, light');
    await sees(async () => {
      await press('ArrowUp');
      return (await exported()).includes('#0f766e');
    }, false);
    await press('Enter');

    await tabTo('--ko-radius');
    await retype('3px');
    await tabTo('Download the CSS', back);
    const href = await page.$eval('theme-editor >>> a:focus', ({ href }) => decodeURIComponent(href));
    expect(href).to.contain('--ko-radius: 3px;').and.contain('#5eead4').and.not.contain('#0f766e');
  });
});
