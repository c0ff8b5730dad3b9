import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { observable } from '../../src/signals/index.js';
import { formSuite, recordEvents } from '../../test/support/form-suite.js';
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
});
