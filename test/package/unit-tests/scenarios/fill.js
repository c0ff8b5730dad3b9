import { observable } from 'knockon';
import { click, fill, getByLabel, getByRole } from 'knockon/testing';
import { CONTROLS, entries, failure, plain, record, show } from './page.js';

const SIZES = '<option>Small</option><option disabled>Large</option>';

const REFUSED = [
  ['<text-input label="F" disabled></text-input>', 'a', 'it is disabled'],
  ['<text-input label="F" readonly></text-input>', 'a', 'it is read-only'],
  ['<text-input label="F" maxlength="2"></text-input>', 'abc', 'it takes at most 2 characters'],
  ['<text-input label="F"></text-input>', 'a\nb', 'it takes one line'],
  ['<text-input label="F"></text-input>', true, 'it takes text or a number'],
  ['<text-input label="F"></text-input>', undefined, 'pass null to clear it'],
  [
    '<date-input label="F"></date-input>',
    '2027-02-30',
    'it takes a Date, or a day that exists written as YYYY-MM-DD',
  ],
  ['<range-input label="F"></range-input>', 101, 'it takes a number from 0 to 100, in steps of 1'],
  ['<range-input label="F" step="5"></range-input>', 7, 'it takes a number from 0 to 100, in steps of 5'],
  ['<checkbox-input label="F"></checkbox-input>', 'yes', 'it takes true or false'],
  ['<tag-input label="F"></tag-input>', [1], 'it takes an array of names'],
  ['<file-drop label="F"></file-drop>', 'a.txt', 'it takes a File, or an array of them'],
  ['<like-widget aria-label="F"></like-widget>', 'love', 'it takes "like", "dislike" or null'],
  [
    `<select-input label="F" value="Small">${SIZES}</select-input>`,
    null,
    'it is not clearable, and has no blank option',
  ],
  ['<input aria-label="F" type="number">', 'many', 'it takes a number'],
  ['<p aria-label="F">Words</p>', 'a', 'it is not a form control'],
  ...['select-input', 'combo-box', 'radio-group', 'select'].flatMap((tag) => [
    [`<${tag} aria-label="F">${SIZES}</${tag}>`, 'Large', 'the option "Large" is disabled'],
    [
      `<${tag} aria-label="F">${SIZES}</${tag}>`,
      'Huge',
      'no option has the label or value "Huge"; its options are "Small", "Large"',
    ],
  ]),
];

export function fillScenarios({ it, equal }) {
  for (const { title, markup, given, held, sent } of CONTROLS) {
    it(`fills ${title}, which its observable, its form and their listeners hear`, async () => {
      const form = await show(`<form>${markup()}</form>`);
      const control = getByLabel('Field');
      equal(control === form.firstElementChild, true);
      const model = observable(control[control.modelProperty]);
      control[control.modelProperty] = model;
      const heard = record(form, ['input', 'change'], (event) => `${event.type} ${event.target === control}`);
      await fill('Field', given);
      equal(plain(model()), held);
      equal(entries(form), sent);
      equal([...new Set(heard)], ['input true', 'change true']);
      equal(heard.filter((each) => each === 'change true').length, Array.isArray(given) ? given.length : 1);
    });
  }

  for (const [markup, value, reason] of REFUSED) {
    it(`refuses ${JSON.stringify(value)} for ${markup}`, async () => {
      const control = await show(markup);
      const heard = record(control, ['input', 'change']);
      const message = `fill: cannot enter ${JSON.stringify(value)} in <${control.localName}> "F": ${reason}.`;
      equal(await failure(() => fill(control, value)), message);
      equal(heard, []);
    });
  }

  it('replaces and clears what is there', async () => {
    const form = await show(`<form>
      <text-input name="t" label="Text" value="old"></text-input>
      <number-input name="n" label="Number" value="1"></number-input>
      <masked-input name="m" label="Mask" mask="99-99" value="11-11"></masked-input>
      <tag-input name="g" label="Tags" value="a, b"></tag-input>
      <checkbox-input name="c" label="Box" checked></checkbox-input>
      <select-input name="s" label="Select" value="Small" clearable>${SIZES}</select-input>
      <combo-box name="o" label="Combo" value="Small">${SIZES}</combo-box>
    </form>`);
    await fill('Mask', '2222');
    await fill('Tags', ['c']);
    equal(entries(form), ['t=old', 'n=1', 'm=22-22', 'g=c', 'c=on', 's=Small', 'o=Small']);
    for (const label of ['Text', 'Number', 'Mask', 'Tags', 'Select', 'Combo']) await fill(label, null);
    await fill('Box', false);
    equal(entries(form), ['t=', 'n=', 'm=', 's=', 'o=']);
  });

  it('fills native fields', async () => {
    const form = await show(`<form>
      <label>Text <input name="t"></label>
      <label>Area <textarea name="a"></textarea></label>
      <label><input type="checkbox" name="c"> Box</label>
      <label>Select <select name="s"><option>A</option><option value="b">B</option></select></label>
      <fieldset><legend>Radios</legend>
        <label><input type="radio" name="r" value="1"> One</label><label><input type="radio" name="r" value="2"> Two</label>
      </fieldset>
    </form>`);
    const heard = record(form, ['change'], ({ target }) => target.name);
    for (const [label, value] of Object.entries({
      Text: 'x',
      Area: 'y',
      Box: true,
      Select: 'B',
      Radios: 'Two',
    }))
      await fill(label, value);
    equal(entries(form), ['t=x', 'a=y', 'c=on', 's=b', 'r=2']);
    equal(heard, ['t', 'a', 'c', 's', 'r']);
  });

  it('takes the field inside a control', async () => {
    const control = await show('<number-input label="Seats"></number-input>');
    await fill(getByRole('spinbutton', { name: 'Seats' }), 3);
    equal(control.value, 3);
  });

  it('reaches an option far down a long list', async () => {
    const options = Array.from({ length: 400 }, (_, index) => ({ value: index, label: `Seat ${index}` }));
    const select = await show('<select-input label="Seat"></select-input>', { options });
    await fill(select, 'Seat 390');
    equal([select.value, select.open], [390, false]);
  });

  it("waits for a combo box's source", async () => {
    const source = async () => [{ value: 7, label: 'Oslo' }];
    const combo = await show('<combo-box label="City" debounce="60000"></combo-box>', { source });
    await fill(combo, 'Oslo');
    equal(combo.value, 7);
  });

  it('refuses to click what a user cannot', async () => {
    const page = await show('<p><button disabled>Go</button><button hidden>Stay</button></p>');
    equal(await failure(() => click(page.children[0])), 'click: <button> "Go" is disabled.');
    equal(await failure(() => click(page.children[1])), 'click: <button> "Stay" is hidden.');
    equal(await failure(() => click(null)), 'click: expected an element, but got null.');
  });
}
