import { expect, fixture, fixtureSync } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { computed, observable } from '../../src/signals/index.js';
import { accessibleNode, click, recordEvents } from '../../test/support/form-suite.js';
import './define.js';

const make = (attributes = '', content = '') =>
  fixture<any>(`<text-input ${attributes}>${content}</text-input>`);
const part = (input, name) => input.shadowRoot.querySelector(`[part~=${name}]`);

describe('<text-input>', () => {
  it('is named by its label and described by its hint and message', async () => {
    const input = await make('label="Name" hint="In full" required');
    expect(await accessibleNode('textbox')).to.include({ name: 'Name', description: 'In full' });
    expect(part(input, 'input').ariaInvalid).to.equal('false');
    input.setCustomValidity('No');
    input.reportValidity();
    expect(await accessibleNode('textbox')).to.include({ description: 'No In full', invalid: 'true' });
    await expect(input).to.be.accessible();
  });

  it('takes its label from a slot that is filled later', async () => {
    const input = await make();
    expect(part(input, 'label').hidden).to.be.true;
    input.innerHTML = '<b slot="label">Name</b>';
    expect((await accessibleNode('textbox')).name).to.equal('Name');
    await click(input.firstChild);
    expect(input.shadowRoot.activeElement).to.equal(part(input, 'input'));
  });

  for (const state of ['', 'disabled', 'readonly', 'multiline']) {
    it(`is clean under axe with all its parts: ${state}`, async () => {
      const slots = '<span slot="prefix">$</span><span slot="suffix">net</span>';
      await expect(
        await make(`label="Pay" hint="Monthly" value="1" clearable ${state}`, slots),
      ).to.be.accessible();
    });
  }

  it('passes attributes to the native field, and takes them back', async () => {
    const passed = {
      type: 'tel',
      name: 'n',
      autocomplete: 'tel',
      placeholder: 'p',
      inputmode: 'numeric',
      spellcheck: 'false',
    };
    const input = await make();
    for (const [name, value] of Object.entries(passed)) {
      input.setAttribute(name, value);
      await input.updateComplete;
      expect(part(input, 'input').getAttribute(name)).to.equal(value);
      input.removeAttribute(name);
      await input.updateComplete;
      expect(part(input, 'input').getAttribute(name)).to.equal(name === 'type' ? 'text' : null);
    }
  });

  it('holds a string whatever it is given', async () => {
    const input = await make('value="a"');
    const values = [null, 5, undefined, observable(null)].map(
      (value) => ((input.value = value), input.value),
    );
    expect(values).to.eql(['', '5', '', '']);
  });

  it('keeps a value that was set before the upgrade', async () => {
    const input: any = document.implementation.createHTMLDocument().createElement('text-input');
    input.value = observable('early');
    (await fixture('<div></div>')).append(input);
    await input.updateComplete;
    expect(part(input, 'input').value).to.equal('early');
  });

  it('lets a computed follow the typing', async () => {
    const input = await make();
    const length = computed(() => input.value.length);
    input.focus();
    await sendKeys({ type: 'abc' });
    expect(length()).to.equal(3);
  });

  it('keeps its text when it turns multiline', async () => {
    const input = await make('value="a&#10;b" rows="5"');
    input.multiline = true;
    await input.updateComplete;
    expect(part(input, 'input')).to.include({ localName: 'textarea', value: 'a\nb', rows: 5 });
  });

  it('fires no change for an edit that was undone', async () => {
    const input = await make();
    const events = recordEvents(input);
    input.focus();
    await sendKeys({ type: 'a' });
    await sendKeys({ press: 'Backspace' });
    input.blur();
    expect(events).to.eql(['input', 'input']);
  });

  for (const [attributes, text, flag] of [
    ['type="email"', 'ada', 'typeMismatch'],
    ['type="email" multiple', 'a@b.c,d', 'typeMismatch'],
    ['type="url"', 'nowhere', 'typeMismatch'],
    ['pattern="[0-9]+"', '1a', 'patternMismatch'],
    ['minlength="3"', 'ab', 'tooShort'],
    ['minlength="3" multiline', 'ab', 'tooShort'],
  ]) {
    it(`shows the browser's message after an edit: ${attributes}`, async () => {
      const input = await make(attributes);
      input.focus();
      await sendKeys({ type: text });
      expect(input.validity).to.include({ [flag]: true, valid: false });
      expect(part(input, 'error').textContent).to.equal('');
      input.blur();
      await input.updateComplete;
      expect(part(input, 'error').textContent).to.equal(part(input, 'input').validationMessage);
    });
  }

  it('stops typing at maxlength', async () => {
    const input = await make('maxlength="2"');
    input.focus();
    await sendKeys({ type: 'abc' });
    expect(input.value).to.equal('ab');
  });

  it('applies a new constraint at once', async () => {
    const input = await make('value="a"');
    input.pattern = 'b';
    expect(input.matches(':invalid')).to.be.true;
  });

  it('clears with one input and one change, and keeps focus', async () => {
    const input = await make('clearable clear-label="Leeren"');
    const source = (input.value = observable(''));
    input.focus();
    await sendKeys({ type: 'a' });
    const events = recordEvents(input);
    expect(part(input, 'clear').ariaLabel).to.equal('Leeren');
    await click(part(input, 'clear'));
    expect([source(), events, part(input, 'clear')]).to.eql(['', ['input', 'change'], null]);
    expect(input.matches(':focus:state(blank)')).to.be.true;
  });

  it('offers no clear button while it cannot be edited', async () => {
    for (const state of ['readonly', 'disabled'])
      expect(part(await make(`clearable value="a" ${state}`), 'clear')).to.be.null;
  });

  it('gives focus to the field from a prefix, and leaves it to a slotted button', async () => {
    const input = await make('', '<span slot="prefix">$</span><button slot="suffix">Go</button>');
    await click(input.firstChild);
    expect(input.shadowRoot.activeElement).to.equal(part(input, 'input'));
    await click(input.lastChild);
    expect(document.activeElement).to.equal(input.lastChild);
  });

  it('has the selection API, before the first render too', () => {
    const input = fixtureSync<any>('<text-input value="hello"></text-input>');
    const events = recordEvents(input);
    input.select();
    expect([input.selectionStart, input.selectionEnd]).to.eql([0, 5]);
    input.setSelectionRange(1, 3, 'backward');
    expect(input.selectionDirection).to.equal('backward');
    input.selectionEnd = 4;
    input.setRangeText('-');
    expect(input.value).to.equal('h-o');
    input.setRangeText('ab', 0, 1, 'select');
    expect([input.value, input.selectionStart, input.selectionEnd, events]).to.eql(['ab-o', 0, 2, []]);
  });

  it('fires select', async () => {
    const input = await make('value="hello"');
    const selected = new Promise<Event>((resolve) => input.addEventListener('select', resolve));
    input.select();
    expect((await selected).bubbles).to.be.true;
  });

  it('takes back the state that the browser kept, and gives it no password', async () => {
    const input = await make();
    input.formStateRestoreCallback('kept');
    expect([input.value, input.formState]).to.eql(['kept', 'kept']);
    input.type = 'password';
    expect(input.formState).to.be.null;
  });
});
