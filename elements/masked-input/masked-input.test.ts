import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { computed, observable } from '../../src/signals/index.js';
import { pasteInto, withControl } from '../../test/support/clipboard.js';
import { formSuite, recordEvents } from '../../test/support/form-suite.js';
import './define.js';

const make = (attributes = '', mask = '(999) 999-9999') =>
  fixture<any>(`<masked-input label="Phone" ${attributes} mask="${mask}"></masked-input>`);
const field = (input) => input.shadowRoot.querySelector('input');
async function type(input, text) {
  input.focus();
  await sendKeys({ type: text });
}
const stateOf = (input) => [input.value, field(input).value, input.validity.valid];
const kept = (text) => [text, text, false];
const fitted = (text) => [text, text, true];

formSuite({
  tag: 'masked-input',
  attributes: 'mask="(9)"',
  role: 'textbox',
  inlineError: true,
  empty: { value: '', submitted: [''] },
  filled: { value: '(7)', submitted: ['(7)'], attribute: 'value="7"' },
  fill: (input) => type(input, '7'),
});

describe('<masked-input>', () => {
  it('links both forms of the text, and is invalid until complete', async () => {
    const input = await make();
    const [value, unmasked] = [observable(''), observable('')];
    Object.assign(input, { value, unmasked });
    await type(input, '55x51');
    expect([value(), unmasked(), input.validity.patternMismatch]).to.eql(['(555) 1', '5551', true]);
    unmasked('2025550123');
    expect([value(), field(input).value, input.validity.valid]).to.eql([
      '(202) 555-0123',
      '(202) 555-0123',
      true,
    ]);
    value('(30');
    expect(unmasked()).to.equal('30');
  });

  it('keeps what was typed through a shorter mask', async () => {
    const input = await make('', '+1 999-999');
    await type(input, '234567');
    input.mask = '99/99';
    expect(stateOf(input)).to.eql(kept('234567'));
    input.mask = '9999 9999';
    await type(input, '8');
    expect(field(input).value).to.equal('2345 678');
  });

  it('keeps the caret in an edit in the middle', async () => {
    const input = await make('value="555123"');
    input.focus();
    field(input).setSelectionRange(2, 2);
    await sendKeys({ type: '0' });
    expect(field(input)).to.include({ value: '(505) 512-3', selectionStart: 3 });
    await sendKeys({ press: 'Backspace' });
    expect([input.value, field(input).selectionStart]).to.eql(['(555) 123', 2]);
  });

  it('keeps the caret when the model changes the case', async () => {
    const input = await make('', 'aa-aa');
    const code = observable('BCD');
    input.unmasked = computed({ read: () => code(), write: (text) => code(text.toUpperCase()) });
    input.focus();
    field(input).setSelectionRange(0, 0);
    await sendKeys({ type: 'a' });
    expect([input.value, field(input).value, field(input).selectionStart]).to.eql(['AB-CD', 'AB-CD', 1]);
  });

  it('keeps what is typed ahead of a slow model', async () => {
    const input = await make();
    const held = observable<unknown>('');
    const sent: unknown[] = [];
    input.unmasked = computed({ read: () => held(), write: (value) => sent.push(value) });
    await type(input, '1234');
    held(sent[0]);
    expect(field(input).value).to.equal('(123) 4');
    held(sent.at(-1));
    input.blur();
    expect(field(input).value).to.equal('(123) 4');
  });

  it('takes a paste with other punctuation', async () => {
    const input = await make();
    await pasteInto(input, ' 202.555.0123 ');
    expect(stateOf(input)).to.eql(fitted('(202) 555-0123'));
  });

  it('keeps a paste that does not fit until it is corrected, and can undo both', async () => {
    const input = await make();
    const events = recordEvents(input);
    await pasteInto(input, '+1 202 555 0123');
    expect([stateOf(input), events]).to.eql([kept('+1 202 555 0123'), ['input']]);
    expect(input.validationMessage).to.equal('“+1 202 555 0123” does not fit (___) ___-____.');
    field(input).setSelectionRange(0, 2);
    await sendKeys({ press: 'Delete' });
    expect(stateOf(input)).to.eql(fitted('(202) 555-0123'));
    await withControl('z');
    expect(stateOf(input)).to.eql(kept('+1 202 555 0123'));
    await withControl('z');
    expect(input.value).to.equal('');
  });

  it('moves the rest along for a paste in the middle, and pushes nothing out', async () => {
    const input = await make('value="2020123"');
    await pasteInto(input, '555', [6, 6]);
    expect([stateOf(input), field(input).selectionStart]).to.eql([fitted('(202) 555-0123'), 9]);
    await pasteInto(input, '77', [6, 6]);
    expect(stateOf(input)).to.eql(kept('(202) 77555-0123'));
  });

  it('does not join pasted lines', async () => {
    const input = await make();
    await pasteInto(input, '202555\n0123');
    expect(stateOf(input)).to.eql(kept('202555; 0123'));
  });

  for (const [mask, keys, expected] of [
    ['(999) 999-9999', '(202) 555-0123', fitted('(202) 555-0123')],
    ['+1 999-999', '+1 202-555', fitted('+1 202-555')],
    ['99:00', '12:00', fitted('12:00')],
    ['999-999', '+1 202 555', kept('+1 202 555')],
    ['999-999', '1202555', kept('120-2555')],
    ['99/99/99', '1/2/2027', kept('1/2/2027')],
  ] as const) {
    it(`takes the keys ${keys} for ${mask}`, async () => {
      const input = await make('', mask);
      await type(input, keys);
      expect(stateOf(input)).to.eql(expected);
    });
  }

  it('drops nothing when a deletion leaves letters in the places of digits', async () => {
    const input = await make('value="K1A 0B1"', 'a9a 9a9');
    input.focus();
    field(input).setSelectionRange(1, 1);
    await sendKeys({ press: 'Backspace' });
    expect(stateOf(input)).to.eql(kept('1A 0B1'));
    await sendKeys({ type: 'M' });
    expect(stateOf(input)).to.eql(fitted('M1A 0B1'));
  });

  it('reads autofill as a whole', async () => {
    const input = await make('autocomplete="tel"');
    const states = ['+12025550123', '2025550123'].map((text) => {
      field(input).value = text;
      field(input).dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      return stateOf(input);
    });
    expect(states).to.eql([kept('+12025550123'), fitted('(202) 555-0123')]);
    expect([input.type, field(input).getAttribute('autocomplete')]).to.eql(['text', 'tel']);
  });

  it('keeps an assigned text that does not fit, in the model too', async () => {
    for (const side of ['value', 'unmasked']) {
      const input = await make();
      const model = observable('12025550123');
      input[side] = model;
      input.focus();
      input.blur();
      expect([stateOf(input), model()]).to.eql([kept('12025550123'), '12025550123']);
    }
  });

  it('lets a mask that follows the text make room for it', async () => {
    const input = await make();
    const digits = observable('');
    input.mask = computed(() => (digits().length > 4 ? '999-99' : '99-99'));
    input.unmasked = digits;
    await type(input, '12345');
    expect([stateOf(input), digits()]).to.eql([fitted('123-45'), '12345']);
    digits('');
    await pasteInto(input, '543 21');
    expect([stateOf(input), digits()]).to.eql([fitted('543-21'), '54321']);
  });

  it('leaves a composition alone until it ends', async () => {
    const input = await make();
    const native = field(input);
    native.dispatchEvent(new CompositionEvent('compositionstart'));
    native.value = '５５５１';
    native.dispatchEvent(new InputEvent('input', { inputType: 'insertCompositionText', isComposing: true }));
    expect([native.value, input.value]).to.eql(['５５５１', '']);
    const events = recordEvents(input);
    native.dispatchEvent(new CompositionEvent('compositionend'));
    expect([native.value, input.unmasked, events]).to.eql(['(555) 1', '5551', ['input']]);
  });

  it('cannot be undone while read-only', async () => {
    const input = await make();
    await type(input, '55');
    input.readonly = true;
    await withControl('z');
    expect(input.unmasked).to.equal('55');
  });

  it('resets to its unmasked attribute', async () => {
    const form = await fixture<any>(
      '<form><masked-input name="n" unmasked="12" mask="9-9"></masked-input></form>',
    );
    form.elements.n.value = '3-4';
    form.reset();
    expect(new FormData(form).get('n')).to.equal('1-2');
  });
});
