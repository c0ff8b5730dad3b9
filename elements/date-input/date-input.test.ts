import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { observable } from '../../src/signals/index.js';
import { pasteInto } from '../../test/support/clipboard.js';
import { formSuite, recordEvents } from '../../test/support/form-suite.js';
import { carryAnswer } from '../../test/support/saved-answer.js';
import './define.js';

const make = (attributes = '') => fixture<any>(`<date-input label="Day" ${attributes}></date-input>`);
const part = (input, name = 'input') => input.shadowRoot.querySelector(`[part~=${name}]`);
async function type(input, text) {
  input.focus();
  await sendKeys({ type: text });
}

formSuite({
  tag: 'date-input',
  role: 'Date',
  inlineError: true,
  empty: { value: '', submitted: [''] },
  // A year of one digit takes one key, and so fires one `input`.
  filled: { value: '0002-05-05', submitted: ['0002-05-05'], attribute: 'value="0002-05-05"' },
  async fill(input) {
    await type(input, '05/05/2');
    // Firefox takes a short year only once the caret has left it.
    await sendKeys({ press: 'ArrowLeft' });
  },
});

describe('<date-input>', () => {
  it('fires one change for a typed date', async () => {
    const input = await make();
    const events = recordEvents(input);
    await type(input, '05/05/2024');
    expect([input.value, events.filter((name) => name === 'change')]).to.eql(['2024-05-05', ['change']]);
  });

  it('shows a linked Date, and a visit leaves it a Date', async () => {
    const input = await make();
    const date = new Date(2024, 2, 5, 23, 30);
    const day = observable(date);
    input.value = day;
    input.focus();
    input.blur();
    expect([input.value, part(input).value, day()]).to.eql(['2024-03-05', '2024-03-05', date]);
  });

  it('keeps a half-typed date, and reports it', async () => {
    const input = await make();
    const day = observable('2024-05-05');
    input.value = day;
    input.focus();
    await sendKeys({ press: 'Backspace' });
    input.blur();
    await input.updateComplete;
    expect([day(), input.validity.badInput]).to.eql(['', true]);
    expect(part(input, 'error').textContent).not.to.equal('');
    await type(input, '5');
    expect(day()).to.equal('2024-05-05');
  });

  it('stops a form with a begun date, until a reset', async () => {
    const form = await fixture<any>('<form><date-input name="day"></date-input></form>');
    await type(form.elements.day, '5');
    expect(form.matches(':invalid')).to.be.true;
    form.reset();
    expect(form.matches(':valid')).to.be.true;
  });

  it('checks min and max', async () => {
    const input = await make('value="2024-05-05" min="2024-05-06"');
    expect(input.validity.rangeUnderflow).to.be.true;
    Object.assign(input, { min: null, max: new Date(2024, 4, 4) });
    expect(input.validity).to.include({ rangeUnderflow: false, rangeOverflow: true });
  });

  it('refuses a year typed as 27, after Back too, until it is written out', async () => {
    const [input, copy] = [await make(), await make()];
    await type(input, '05/05/27');
    input.blur();
    // A framework assigns back what it was given.
    input.value = '0027-05-05';
    await input.updateComplete;
    expect(part(input, 'error').textContent).to.equal('Write the year with four digits.');
    carryAnswer(input, copy);
    expect([copy.value, copy.validity.rangeUnderflow]).to.eql(['0027-05-05', true]);
    await type(input, '05/05/2027');
    expect([input.value, input.validity.valid]).to.eql(['2027-05-05', true]);
  });

  it('takes an early year from code, and from the user if min allows it', async () => {
    const [given, early] = [await make('value="0800-12-25"'), await make('min="0001-01-01"')];
    await type(early, '05/05/27');
    early.blur();
    expect([given.validity.valid, early.value, early.validity.valid]).to.eql([true, '0027-05-05', true]);
  });

  it('takes a pasted day, unless it is read-only', async () => {
    const [input, locked] = [await make(), await make('readonly')];
    const events = recordEvents(input);
    await pasteInto(input, '2027-03-05 14:00:00 UTC');
    await pasteInto(locked, '2028-03-05');
    expect([input.value, part(input).value, locked.value]).to.eql(['2027-03-05', '2027-03-05', '']);
    expect(events).to.eql(['input', 'change']);
  });

  it('keeps its day and is invalid after a paste that is no one day, until the next key', async () => {
    const input = await make('value="2024-05-05"');
    await pasteInto(input, '01/02/2027');
    await input.updateComplete;
    expect([input.value, input.validity.badInput]).to.eql(['2024-05-05', true]);
    expect(part(input, 'error').textContent).to.contain('“01/02/2027”');
    await sendKeys({ press: 'Escape' });
    expect([input.value, input.validity.valid]).to.eql(['2024-05-05', true]);
  });

  it('has the type, valueAsDate and valueAsNumber of the native field', async () => {
    const native = Object.assign(document.createElement('input'), { type: 'date' });
    const observe = (field) =>
      [{ valueAsDate: new Date('2027-03-05T23:30Z') }, { valueAsDate: null }, { valueAsNumber: 0 }].map(
        (change) => {
          const { type, value, valueAsDate, valueAsNumber } = Object.assign(field, change);
          return [type, value, valueAsDate, valueAsNumber];
        },
      );
    expect(observe(await make())).to.eql(observe(native));
  });
});
