import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { computed, observable } from '../../src/signals/index.js';
import { formSuite, recordEvents } from '../../test/support/form-suite.js';
import './define.js';

const make = (attributes = '', mask = '(999) 999-9999') =>
  fixture<any>(`<masked-input label="Phone" ${attributes} mask="${mask}"></masked-input>`);
const field = (input) => input.shadowRoot.querySelector('input');
async function type(input, text) {
  input.focus();
  await sendKeys({ type: text });
}
async function withControl(press) {
  await sendKeys({ down: 'Control' });
  await sendKeys({ press });
  await sendKeys({ up: 'Control' });
}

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
    expect([input.value, input.unmasked]).to.eql(['23/45', '2345']);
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
    const page = await fixture('<p><input value=" 202.555.0123 "></p>');
    const input = await make();
    page.querySelector('input')!.select();
    await withControl('c');
    input.focus();
    await withControl('v');
    expect(input.value).to.equal('(202) 555-0123');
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
