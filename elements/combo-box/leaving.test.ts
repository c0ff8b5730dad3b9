import { aTimeout, expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { click } from '../../test/support/form-suite.js';
import '../loading-button/define.js';
import { fold } from '../shared/data/fold.js';
import './define.js';

/** A focused combo box that holds "tea", with a field after it for Tab to go to. */
async function create() {
  const box = await fixture(`<div>
    <combo-box label="Drink" value="tea" clearable>
      <option value="tea">Tea</option><option value="coffee">Coffee</option>
    </combo-box><input></div>`);
  const el: any = box.firstElementChild;
  await el.updateComplete;
  el.focus();
  el.shadowRoot.querySelector('input').select();
  return el;
}

describe('leaving a <combo-box>', () => {
  it('chooses the option whose label was typed, in any case', async () => {
    const el = await create();
    await sendKeys({ type: 'coffee' });
    el.blur();
    expect(el.value).to.equal('coffee');
  });

  it('clears the value if the text was deleted', async () => {
    const el = await create();
    await sendKeys({ press: 'Backspace' });
    el.blur();
    expect([el.value, el.validity.valid]).to.eql([null, true]);
  });

  it('by Tab chooses the option that the arrows are on', async () => {
    const el = await create();
    await sendKeys({ type: 'cof' });
    await sendKeys({ press: 'ArrowDown' });
    await sendKeys({ press: 'Tab' });
    expect(el.value).to.equal('coffee');
  });
});

const CITIES = [
  { value: 7, label: 'Paris' },
  { value: 8, label: 'Parma' },
  { value: 9, label: 'Pena' },
];
const type = (text) => sendKeys({ type: text });
const press = (key) => sendKeys({ press: key });
const errorOf = (el) => el.shadowRoot.querySelector('[part=error]').textContent;

/** A focused combo box in a form. `sent` lists the submissions, and `answer()` lets the source answer. */
async function inForm(
  attributes = '',
  properties = {},
  button = '<button name="do" value="save">Save</button>',
) {
  const form = await fixture<HTMLFormElement>(
    `<form><combo-box name="city" label="City" ${attributes}></combo-box><input />
    <p style="margin-top: 20em">${button}</p></form>`,
  );
  const el: any = form.firstElementChild;
  const sent: string[] = [];
  const calls: any[] = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(`${new URLSearchParams(new FormData(form, event.submitter) as any)} ${el.value}`);
  });
  const source = (query) => new Promise((resolve, reject) => calls.push({ query, resolve, reject }));
  Object.assign(el, { source }, properties);
  async function answer(error?) {
    const { query, resolve, reject } = calls.at(-1);
    if (error) reject(error);
    else resolve(CITIES.filter(({ label }) => fold(label).includes(fold(query))));
    // The first timer ends after the answer is taken in, and the second after a submission is repeated.
    await aTimeout(0);
    await aTimeout(0);
  }
  el.focus();
  el.shadowRoot.querySelector('input').select();
  return { form, el, sent, calls, answer, save: form.querySelector<HTMLElement>('p > *')! };
}

describe('text typed in a <combo-box>', () => {
  for (const key of ['Tab', 'Enter']) {
    it(`keeps its accents at ${key}`, async () => {
      const custom = await inForm('allow-custom', { source: null, options: CITIES });
      await type('Peña');
      await press(key);
      expect(custom.el.value).to.equal('Peña');
      const { el } = await inForm('', { source: null, options: CITIES });
      await type('Peña');
      await press(key);
      expect([el.value, el.text, el.validity.badInput]).to.eql([null, 'Peña', true]);
    });
  }

  it('does not choose between options that share a label', async () => {
    const { el } = await inForm('', {
      source: null,
      options: [1, 2].map((value) => ({ value, label: 'a' })),
    });
    await type('a');
    el.blur();
    expect([el.value, el.validity.badInput]).to.eql([null, true]);
  });

  it('is not read as another spelling of a value', async () => {
    const { el, form } = await inForm('allow-custom', {
      source: null,
      options: [{ value: 1, label: 'One' }],
    });
    await type('1.0');
    el.blur();
    expect([el.text, new FormData(form).get('city')]).to.eql(['1.0', '1.0']);
  });

  it('is what a script submits, and is not called wrong while it is typed', async () => {
    const { el, form, sent } = await inForm('value="8"', { source: null, options: CITIES });
    el.dispatchEvent(new Event('invalid'));
    await type('Par');
    expect([new FormData(form).get('city'), el.validity.valid, errorOf(el)]).to.eql(['', false, '']);
    await type('is');
    form.requestSubmit();
    expect(sent).to.eql(['city=7 7']);
  });

  it('is taken from autofill, which gives no focus', async () => {
    const { el } = await inForm('autocomplete="address-level2"', { source: null, options: CITIES });
    const input = el.shadowRoot.querySelector('input');
    el.blur();
    input.value = 'Parma';
    input.dispatchEvent(new Event('input', { bubbles: true }));
    expect([input.getAttribute('autocomplete'), el.value, el.open]).to.eql(['address-level2', 8, false]);
  });

  it('is chosen when its option arrives', async () => {
    const { el } = await inForm('', { source: null });
    await type('Paris');
    el.blur();
    el.options = CITIES;
    await el.updateComplete;
    expect([el.value, el.validity.valid]).to.eql([7, true]);
  });
});

describe('a <combo-box> whose source has yet to answer', () => {
  const leavings = {
    Tab: () => press('Tab'),
    Enter: () => press('Enter'),
    'Escape and Tab': () => press('Escape').then(() => press('Tab')),
    'a click elsewhere': (form) => click(form.querySelector('p')),
  };
  for (const [name, leave] of Object.entries(leavings)) {
    it(`waits for it after ${name}, and cuts the debounce short`, async () => {
      const { el, form, calls, answer } = await inForm('debounce="60000" value="8"', {}, 'Text');
      await type('paris');
      await leave(form);
      expect([el.value, new FormData(form).get('city'), errorOf(el)]).to.eql([null, '', '']);
      await answer();
      expect([calls.length, el.value, el.text, el.validity.valid]).to.eql([1, 7, 'Paris', true]);
    });
  }

  const submissions = {
    'a click': [({ save }) => click(save), 'city=7&do=save 7'],
    Enter: [() => press('Enter').then(() => press('Enter')), 'city=7&do=save 7'],
    requestSubmit: [({ form }) => form.requestSubmit(), 'city=7 7'],
  } as const;
  for (const [name, [submit, expected]] of Object.entries(submissions)) {
    it(`puts off a submission by ${name}`, async () => {
      const page = await inForm('required allow-custom');
      await type('Paris');
      await submit(page);
      await page.el.updateComplete;
      expect([page.sent, errorOf(page.el)]).to.eql([[], 'Still looking this up.']);
      expect(page.form.checkValidity()).to.be.false;
      await page.answer();
      expect([page.sent, errorOf(page.el), page.form.noValidate]).to.eql([[expected], '', false]);
    });
  }

  it('puts off the action of a loading button', async () => {
    const { el, save, answer } = await inForm('', {}, '<loading-button type="submit">Save</loading-button>');
    const seen: unknown[] = [];
    Object.assign(save, { action: () => seen.push(el.value) });
    await type('Paris');
    await click(save);
    await answer();
    expect(seen).to.eql([7]);
  });

  for (const [error, message] of [
    [undefined, 'Choose an option from the list.'],
    [new Error('Offline'), 'The options could not be loaded.'],
  ]) {
    it(`refuses the submission with "${message}"`, async () => {
      const { el, sent, calls, save, answer } = await inForm();
      await type('x');
      await click(save);
      await answer(error);
      expect([sent, calls.length, el.text, errorOf(el)]).to.eql([[], 1, 'x', message]);
      expect(document.activeElement === el).to.be.true;
    });
  }

  it('gives the submission up when the user types on, cancels or closes the form', async () => {
    const changesOfMind = [
      () => type('s'),
      (form) => form.querySelector('[type=button]').click(),
      (form) => form.toggleAttribute('hidden'),
    ];
    for (const changeMind of changesOfMind) {
      const { form, sent, answer } = await inForm(
        'allow-custom',
        {},
        '<button type="button">Cancel</button>',
      );
      await type('P');
      form.requestSubmit();
      await changeMind(form);
      await answer();
      expect([sent, form.noValidate]).to.eql([[], false]);
      form.remove();
    }
  });

  it('leaves the form validating when it is removed', async () => {
    const { el, form } = await inForm();
    await type('P');
    el.remove();
    expect(form.noValidate).to.be.false;
  });

  it('comes back from saved state with its label, or with its unfinished text', async () => {
    const first = await inForm();
    await type('Paris');
    const unfinished = JSON.stringify(first.el.savedAnswer);
    first.el.blur();
    await first.answer();
    const { el, calls } = await inForm();
    el.restoreAnswer(JSON.parse(JSON.stringify(first.el.savedAnswer)));
    expect([el.value, el.text, calls]).to.eql([7, 'Paris', []]);
    const other = await inForm();
    other.el.restoreAnswer(JSON.parse(unfinished));
    await other.answer();
    expect([other.el.value, other.el.text]).to.eql([7, 'Paris']);
  });
});
