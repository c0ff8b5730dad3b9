import { getByLabel, getByRole, queryAllByRole, settled } from 'knockon/testing';
import { failure, show } from './page.js';

export function findScenarios({ it, equal }) {
  it('finds a control by each kind of label', async () => {
    await show(`<text-input id="a" label="Own"></text-input>
      <text-input id="b"><b slot="label">Slotted</b></text-input>
      <label for="c">For</label><select-input id="c"></select-input>
      <label>Around <number-input id="d"></number-input></label>
      <date-input id="e" aria-label="Aria"></date-input>
      <span id="words">Referred</span><radio-group id="f" aria-labelledby="words"></radio-group>
      <checkbox-input id="g">I <i>agree</i></checkbox-input>`);
    const labels = ['Own', 'Slotted', 'For', 'Around', 'Aria', /^Ref/, 'I agree'];
    equal(labels.map((label) => getByLabel(label).id).join(''), 'abcdefg');
  });

  it('finds roles inside shadow roots, with names from slots', async () => {
    await show(`<text-input label="Name" required></text-input><switch-input>Dark</switch-input>
      <loading-button>Save <b>all</b></loading-button><progress-bar label="Upload" value="30"></progress-bar>`);
    equal(getByRole('textbox', { name: 'Name' }).localName, 'input');
    equal(getByRole('switch', { name: 'Dark' }).checked, false);
    equal(queryAllByRole('button', { name: 'Save all' }).length, 1);
    equal(queryAllByRole('progressbar', { name: 'Upload' }).length, 1);
  });

  it('lists what there is when nothing matches', async () => {
    await show('<text-input label="Name"></text-input><text-input label="Code" hidden></text-input>');
    equal(
      await failure(() => getByLabel('Nmae')),
      'getByLabel: nothing has the label "Nmae". There are:\n  <text-input> "Name"\n  <text-input> "Code" (hidden)',
    );
    equal(
      await failure(() => getByRole('textbox', { name: 'Code' })),
      'getByRole: nothing has the role textbox and the name "Code". There are:\n  textbox "Name"\n  textbox "Code" (hidden)',
    );
    equal(getByLabel('Code', { hidden: true }).label, 'Code');
  });

  it('refuses to choose among several, and looks within one part', async () => {
    const first = await show(
      '<p><text-input label="Name"></text-input></p><text-input label="Name"></text-input>',
    );
    equal(
      (await failure(() => getByLabel('Name'))).split('.')[0],
      'getByLabel: 2 elements have the label "Name"',
    );
    equal(getByLabel('Name', { within: first }) === first.firstChild, true);
  });

  it('says when an element has yet to render', async () => {
    const page = await show('<p></p>');
    page.innerHTML = '<text-input label="Name"></text-input>';
    const message = failure(() => getByLabel('Name'));
    equal(/await settled\(\) first/.test(await message), true);
    await settled();
    equal(getByLabel('Name') === page.firstChild, true);
  });
}
