// What the test of each rebranded element does with it.
import type { Values } from './template.js';

interface Scenario {
  title: string;
  attributes?: string;
  content?: string;
  /** The lines of the test, in which `element` is in the page and has rendered. */
  steps: string[];
  /** The control is given a form, and a name in it. */
  inForm?: boolean;
}

/** A form control, in which the user enters the first value and the form gets the second. Both are code. */
function control(entered: string, submitted: string, attributes = '', content = ''): Scenario {
  return {
    title: 'gives its form what the user enters',
    attributes: `name="answer" label="Answer" ${attributes}`,
    content,
    inForm: true,
    steps: [
      `await fill('Answer', ${entered});`,
      `expect(new FormData(form).getAll('answer')).to.eql([${submitted}]);`,
    ],
  };
}

const FRUIT = '<option>Apple</option><option>Pear</option>';

const SCENARIOS: Record<string, Scenario> = {
  'checkbox-input': control('true', `'on'`),
  'combo-box': control(`'Pear'`, `'Pear'`, '', FRUIT),
  'date-input': control(`'2030-06-14'`, `'2030-06-14'`),
  'masked-input': control(`'1234'`, `'12-34'`, 'mask="99-99"'),
  'number-input': control(`'1,200'`, `'1200'`, 'locale="en"'),
  'radio-group': control(`'Pear'`, `'Pear'`, '', FRUIT),
  'range-input': control('30', `'30'`),
  'select-input': control(`'Pear'`, `'Pear'`, '', FRUIT),
  'switch-input': control('true', `'on'`),
  'tag-input': control(`['Ada', 'Grace']`, `'Ada', 'Grace'`),
  'text-input': control(`'Ada'`, `'Ada'`),
  'data-table': {
    title: 'shows its rows in order',
    attributes: 'label="Stock" sort-field="fruit"',
    steps: [
      `element.columns = [{ field: 'fruit', label: 'Fruit' }];`,
      `element.rows = [{ fruit: 'Pear' }, { fruit: 'Apple' }];`,
      'await settled();',
      `expect(queryAllByRole('cell').map((cell) => cell.innerText)).to.eql(['Apple', 'Pear']);`,
    ],
  },
  'drop-down': {
    title: 'opens its menu, and closes it when an item is chosen',
    attributes: 'label="Edit"',
    content: '<button value="cut">Cut</button>',
    steps: [
      `await click(getByRole('button', { name: 'Edit' }));`,
      'expect(element.open).to.equal(true);',
      `await click(getByRole('menuitem', { name: 'Cut' }));`,
      'expect(element.open).to.equal(false);',
    ],
  },
  'file-drop': {
    ...control('', ''),
    steps: [
      `await fill('Answer', new File(['Paid'], 'receipt.txt'));`,
      `expect(new FormData(form).get('answer')).to.have.property('name', 'receipt.txt');`,
    ],
  },
  'infinite-scroll': {
    title: 'loads a block on request',
    attributes: 'manual load-more-label="More"',
    steps: [
      'element.load = ({ page }) => [`Page ${page}`];',
      'await settled();',
      `await click(getByRole('button', { name: 'More' }));`,
      `expect(element.items).to.include('Page 0');`,
    ],
  },
  'like-widget': {
    title: 'takes a vote',
    attributes: 'aria-label="Rating"',
    steps: [`await click(getByRole('button', { name: 'Like' }));`, `expect(element.value).to.equal('like');`],
  },
  'list-group': {
    title: 'selects the item that is clicked',
    attributes: 'label="Fruit" selection="single"',
    steps: [
      `element.items = ['Apple', 'Pear'];`,
      'await settled();',
      `await click(getByRole('option', { name: 'Pear' }));`,
      `expect(element.value).to.equal('Pear');`,
    ],
  },
  'loading-button': {
    title: 'runs its action when it is pressed',
    content: 'Save',
    steps: [
      'let runs = 0;',
      'element.action = async () => runs++;',
      `await click(getByRole('button', { name: 'Save' }));`,
      'expect(runs).to.equal(1);',
    ],
  },
  'modal-dialog': {
    title: 'answers with the value that closes it',
    attributes: 'heading="Delete?"',
    content: '<form method="dialog"><button value="yes">Yes</button></form>',
    steps: [
      'const answer = element.show();',
      'await settled();',
      `await click(getByRole('button', { name: 'Yes' }));`,
      `expect(await answer).to.equal('yes');`,
    ],
  },
  'progress-bar': {
    title: 'tells a screen reader how far it has come',
    attributes: 'label="Files" value="3" max="8"',
    steps: [`expect(getByRole('progressbar', { name: 'Files' }).ariaValueNow).to.equal('3');`],
  },
  'tab-group': {
    title: 'changes to the tab that is clicked',
    attributes: 'label="Account"',
    content: '<p label="Profile" value="profile">Name</p><p label="Billing" value="billing">Card</p>',
    steps: [
      `await click(getByRole('tab', { name: 'Billing' }));`,
      `expect(element.value).to.equal('billing');`,
    ],
  },
  'toast-stack': {
    title: 'announces a message',
    steps: [
      `element.show('Saved.');`,
      'await settled();',
      `expect(getByRole('status').innerText).to.include('Saved.');`,
    ],
  },
  'tool-tip': {
    title: 'shows its text when it is opened',
    attributes: 'text="Keeps a draft"',
    content: '<button>Save</button>',
    steps: [
      'element.open = true;',
      'await settled();',
      `expect(getByRole('tooltip').innerText).to.equal('Keeps a draft');`,
    ],
  },
};

const HELPERS = ['click', 'fill', 'getByRole', 'queryAllByRole', 'settled'];

/** The values for the test of `tag`, which extends Knockon's `base`. */
export function scenarioOf(base: string, tag: string): Values {
  const { title, attributes = '', content = '', steps, inForm = false } = SCENARIOS[base];
  const code = steps.join('\n    ');
  return {
    title,
    inForm,
    markup: `<${`${tag} ${attributes}`.trim()}>${content}</${tag}>`,
    steps: code,
    helpers: HELPERS.filter((name) => name === 'settled' || code.includes(`${name}(`)).join(', '),
  };
}
