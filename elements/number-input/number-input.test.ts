import { aTimeout, expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { computed, observable } from '../../src/signals/index.js';
import { dropText } from '../../test/support/clipboard.js';
import { captureWarnings } from '../../test/support/element-kit.js';
import { click, formSuite, recordEvents } from '../../test/support/form-suite.js';
import { paste } from '../../test/support/paste.js';
import { carryAnswer } from '../../test/support/saved-answer.js';
import { expectWarnings } from '../../test/support/warnings.js';
import './define.js';

const make = (attributes = '') =>
  fixture<any>(`<number-input label="Sum" lang="en" ${attributes}></number-input>`);
const part = (input, name = 'input') => input.shadowRoot.querySelector(`[part~=${name}]`);
async function type(input, text) {
  input.focus();
  await sendKeys({ type: text });
}

formSuite({
  tag: 'number-input',
  role: 'spinbutton',
  inlineError: true,
  empty: { value: null, submitted: [''] },
  filled: { value: 7, submitted: ['7'], attribute: 'value="7"' },
  fill: (input) => type(input, '7'),
});

describe('<number-input>', () => {
  it('shows the full value while focused, and a visit writes nothing', async () => {
    const input = await make('format="currency" currency="USD"');
    const writes: unknown[] = [];
    input.value = computed({ read: () => 1234.5678, write: (value) => writes.push(value) });
    expect(part(input).value).to.equal('$1,234.57');
    await sendKeys({ press: 'Tab' });
    expect(part(input)).to.include({ value: '1234.5678', selectionStart: 0, selectionEnd: 9 });
    input.blur();
    expect([part(input).value, writes]).to.eql(['$1,234.57', []]);
  });

  it('puts the caret where a click lands', async () => {
    const input = await make('format="currency" value="1234.5"');
    await click(part(input));
    expect(part(input)).to.include({ value: '1234.5', selectionStart: 6, selectionEnd: 6 });
  });

  it('edits a percentage as a whole number', async () => {
    const input = await make('format="percent" value="0.07"');
    input.focus();
    expect(part(input).value).to.equal('7');
    await sendKeys({ press: 'ArrowUp' });
    expect(input.value).to.equal(0.08);
    input.select();
    await type(input, '1.1');
    input.blur();
    expect([input.value, part(input).value]).to.eql([0.011, '1.1%']);
  });

  it('keeps unreadable text through a step, a blur and a move', async () => {
    const input = await make();
    const sum = observable<number | null>(null);
    input.value = sum;
    await type(input, '1,5');
    await sendKeys({ press: 'ArrowUp' });
    input.blur();
    input.parentNode.append(input);
    await input.updateComplete;
    expect([sum(), part(input).value, input.validity.badInput]).to.eql([null, '1,5', true]);
    expect(part(input, 'error').textContent).to.contain('“1,5” are ambiguous');
    await expect(input).to.be.accessible();
    input.locale = 'de';
    await input.updateComplete;
    expect([sum(), input.validity.valid]).to.eql([1.5, true]);
  });

  it('drops unreadable text for a value from code', async () => {
    const input = await make();
    await type(input, 'x');
    input.blur();
    input.value = null;
    expect([part(input).value, input.validity.valid]).to.eql(['', true]);
  });

  it('lets the user finish before it shows what the model made of the number', async () => {
    const input = await make();
    const held = observable(10);
    input.value = computed({ read: () => held(), write: (value) => held(Math.max(value, 10)) });
    input.focus();
    input.select();
    await type(input, '2.50');
    expect(part(input).value).to.equal('2.50');
    input.blur();
    expect(part(input).value).to.equal('10');
  });

  it('keeps what is typed ahead of a slow model', async () => {
    const input = await make();
    const held = observable<unknown>(null);
    const sent: unknown[] = [];
    input.value = computed({ read: () => held(), write: (value) => sent.push(value) });
    await type(input, '123');
    held(sent[0]);
    expect(part(input).value).to.equal('123');
    held(sent.at(-1));
    input.blur();
    expect(part(input).value).to.equal('123');
  });

  it('does not join pasted cells', async () => {
    const input = await make();
    paste(part(input), '12\r\n345\r\n');
    expect([input.value, part(input).value, input.validity.badInput]).to.eql([null, '12; 345', true]);
  });

  it('steps by keys and buttons, up to its limit', async () => {
    const input = await make('value="0.2" step="0.1" min="0" max="1"');
    const events = recordEvents(input);
    await click(part(input, 'increment'));
    expect([input.value, events]).to.eql([0.3, ['input', 'change']]);
    await sendKeys({ press: 'PageUp' });
    await sendKeys({ press: 'ArrowUp' });
    expect(events).to.have.length(4);
    expect(part(input)).to.include({ ariaValueNow: '1', ariaValueMin: '0', ariaValueMax: '1' });
    expect(part(input, 'increment').disabled).to.be.true;
  });

  it('reports a value that is out of range or off its step, and keeps it', async () => {
    const input = await make('min="0" max="1000" step="5"');
    const messages = [-1, 1001, 7].map((value) => Object.assign(input, { value }).validationMessage);
    expect(messages).to.eql([
      'Enter 0 or more.',
      'Enter 1,000 or less.',
      'Enter a value in steps of 5, such as 5.',
    ]);
    expect(input.value).to.equal(7);
  });

  it('follows the nearest lang, and submits the plain number', async () => {
    const form = await fixture<any>(
      '<form lang="en"><number-input name="n" value="1234.5"></number-input></form>',
    );
    form.lang = 'de';
    await aTimeout(0);
    expect([part(form.elements.n).value, new FormData(form).get('n')]).to.eql(['1.234,5', '1234.5']);
  });

  it('reads unreadable text again when the lang around it changes', async () => {
    const form = await fixture<any>('<form lang="en"><number-input name="n"></number-input></form>');
    await type(form.elements.n, '1,5');
    expect(form.elements.n.value).to.equal(null);
    form.lang = 'de';
    await aTimeout(0);
    expect(form.elements.n.value).to.equal(1.5);
  });

  it('does not join dropped cells', async () => {
    const input = await make();
    dropText(part(input), '12\n345');
    expect([input.value, part(input).value]).to.eql([null, '12; 345']);
  });

  it('refuses a percentage as an amount of money', async () => {
    const input = await make('format="currency"');
    await type(input, '5%');
    expect([input.value, input.validationMessage]).to.eql([null, '“5%” is not an amount in USD.']);
  });

  it('has the type, valueAsNumber and autocomplete of the native field', async () => {
    const input = await make('autocomplete="transaction-amount"');
    const native = Object.assign(document.createElement('input'), { type: 'number' });
    const observe = (field) => [
      field.type,
      field.valueAsNumber,
      Object.assign(field, { valueAsNumber: 2.5 }).valueAsNumber,
    ];
    expect(observe(input)).to.eql(observe(native));
    expect(Object.assign(input, { valueAsNumber: NaN }).value).to.equal(null);
    expect(part(input).getAttribute('autocomplete')).to.equal('transaction-amount');
  });

  it('keeps a number, and text that is none, for Back', async () => {
    const [input, copy] = [await make('value="3"'), await make()];
    carryAnswer(input, copy);
    expect(copy.value).to.equal(3);
    await type(input, 'x');
    carryAnswer(input, copy);
    expect([copy.value, part(copy).value, copy.validity.badInput]).to.eql([null, part(input).value, true]);
  });

  describe('with a long number in its attribute', () => {
    const warnings = captureWarnings();

    it('refuses one that would be submitted with other digits', async () => {
      const inputs = [await make('value="9007199254740993"'), await make('value="1E+21"')];
      expect(inputs.map(({ value }) => value)).to.eql([null, 1e21]);
      expectWarnings(warnings, ['9007199254740993']);
    });
  });
});
