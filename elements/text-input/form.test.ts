import { expect, fixture, nextFrame, waitUntil } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { click, formSuite } from '../../test/support/form-suite.js';
import '../loading-button/define.js';
import '../modal-dialog/define.js';
import './define.js';

for (const attributes of ['', 'multiline']) {
  formSuite({
    tag: 'text-input',
    attributes,
    role: 'textbox',
    inlineError: true,
    empty: { value: '', submitted: [''] },
    filled: { value: 'a', submitted: ['a'], attribute: 'value="a"' },
    async fill(control) {
      await click(control.shadowRoot.querySelector('[part=input]'));
      await sendKeys({ type: 'a' });
      control.blur();
    },
  });
}

describe('<text-input> and Enter', () => {
  async function setUp(rest = '', attributes = '') {
    const form = await fixture(`<form><text-input name="q" ${attributes}></text-input>${rest}</form>`);
    const input = form.querySelector('text-input')!;
    const log: string[] = [];
    form.addEventListener('change', () => log.push('change'));
    form.addEventListener('submit', (event: any) => {
      event.preventDefault();
      log.push(`submit ${event.submitter?.value ?? ''}`.trim());
    });
    input.focus();
    return { form, input, log };
  }

  const cases = {
    'submits a lone field': ['<input type="checkbox"><textarea></textarea>', ['submit']],
    'needs a button beside a second field': ['<text-input></text-input>', []],
    'needs a button beside a native field': ['<input>', []],
    'uses the first submit button': [
      '<input><button type="button"></button><button value="1"></button><button value="2"></button>',
      ['submit 1'],
    ],
    'uses an image button': ['<input><input type="image" alt="Go" value="go">', ['submit go']],
    'stops at a disabled default button': ['<button disabled></button><button></button>', []],
    'uses a loading-button': [
      '<input><loading-button type="submit" name="do" value="save">Save</loading-button>',
      ['submit save'],
    ],
  };
  for (const [title, [rest, expected]] of Object.entries(cases)) {
    it(title, async () => {
      const { log } = await setUp(rest as string);
      await sendKeys({ press: 'Enter' });
      expect(log).to.eql(expected);
    });
  }

  it('fires change once, before submit', async () => {
    const { input, log } = await setUp();
    await sendKeys({ type: 'ab\n' });
    input.blur();
    expect(log).to.eql(['change', 'submit']);
  });

  it('does nothing when the page cancels the key', async () => {
    const { form, log } = await setUp();
    form.addEventListener('keydown', (event) => event.preventDefault());
    await sendKeys({ press: 'Enter' });
    expect(log).to.eql([]);
  });

  it('does not submit while composing', async () => {
    const { input, log } = await setUp();
    const press = (init) => {
      for (const type of ['keydown', 'keyup'])
        input.shadowRoot!.activeElement!.dispatchEvent(
          new KeyboardEvent(type, { key: 'Enter', bubbles: true, composed: true, ...init }),
        );
    };
    press({ isComposing: true });
    press({ keyCode: 229 });
    expect(log).to.eql([]);
    press({});
    expect(log).to.eql(['submit']);
  });

  it('starts a line in a multiline field', async () => {
    const { input, log } = await setUp('<button></button>', 'multiline');
    await sendKeys({ type: 'a\nb' });
    expect([input.value, log]).to.eql(['a\nb', []]);
  });
});

describe('<text-input> and its message', () => {
  const message = (input) => input.shadowRoot.querySelector('[part=error]').textContent;

  /** Whether the browser was left to show its bubble, for each invalid field of the form. */
  function bubblesOf(form) {
    const events = [];
    form.addEventListener('invalid', (event) => events.push(event), true);
    form.requestSubmit();
    return events.map((event) => !event.defaultPrevented);
  }

  it('shows it without the bubble of the browser, there or on a later field', async () => {
    const form = await fixture('<form><text-input required></text-input><input required></form>');
    expect(bubblesOf(form)).to.eql([false, false]);
    expect(document.activeElement).to.equal(form.firstElementChild);
    expect(message(form.firstElementChild)).not.to.equal('');
  });

  it('leaves the bubble to the browser when the page hides the message', async () => {
    const form = await fixture(`<form>
      <text-input required></text-input><style>text-input::part(error) { display: none }</style>
    </form>`);
    expect(bubblesOf(form)).to.eql([true]);
  });

  for (const tag of ['details', 'modal-dialog']) {
    it(`opens the <${tag}> that it is in, unless the form is only checked`, async () => {
      const form = await fixture<HTMLFormElement>(
        `<form><${tag}><text-input required></text-input></${tag}></form>`,
      );
      const container = form.querySelector<any>(tag);
      form.checkValidity();
      expect(container.open).to.be.false;
      form.reportValidity();
      await nextFrame();
      expect([container.open, document.activeElement.localName]).to.eql([true, 'text-input']);
    });
  }

  it('shows a given error at once and as text, and stays valid', async () => {
    const input = await fixture<any>('<text-input error="<b>Taken</b>"></text-input>');
    const seen = () => [message(input), input.matches(':state(user-invalid)'), input.validity.valid];
    expect(seen()).to.eql(['<b>Taken</b>', true, true]);
    input.error = undefined;
    await input.updateComplete;
    expect(seen()).to.eql(['', false, true]);
  });

  it('keeps it in place while a pointer is pressed, and follows the value after', async () => {
    const page = await fixture('<div><text-input error="Taken"></text-input></div>');
    const input = page.querySelector('text-input');
    await sendMouse({ type: 'move', position: [400, 400] });
    await sendMouse({ type: 'down' });
    input.error = '';
    await input.updateComplete;
    const whilePressed = message(input);
    await sendMouse({ type: 'up' });
    await waitUntil(() => message(input) === '');
    expect(whilePressed).to.equal('Taken');
  });
});

describe('<text-input> and the native contract', () => {
  it('takes the native spellings, as <input> does', async () => {
    const page = await fixture('<div><input><text-input></text-input></div>');
    const [native, ours] = [...page.children].map((field: any) => {
      const before = [field.readOnly, field.minLength, field.maxLength];
      Object.assign(field, { readOnly: true, minLength: 2, maxLength: 4 });
      return [before, field.willValidate, field.minLength, field.maxLength];
    });
    expect(ours).to.eql(native);
    expect(page.lastElementChild).to.include({ readonly: true, minlength: 2, maxlength: 4 });
  });

  it('resets to its defaultValue', async () => {
    const form = await fixture<HTMLFormElement>('<form><text-input value="a"></text-input></form>');
    const input = form.querySelector('text-input');
    Object.assign(input, { defaultValue: `${input.defaultValue}b`, value: 'c' });
    form.reset();
    expect(input.value).to.equal('ab');
  });

  for (const attributes of ['', 'type="email"', 'type="email" multiple', 'type="url"']) {
    it(`has the value that its form sends, as <input ${attributes}> has`, async () => {
      const form = await fixture<HTMLFormElement>(
        `<form><input name="a" ${attributes}><text-input name="a" ${attributes}></text-input></form>`,
      );
      const fields = [...form.querySelectorAll<HTMLInputElement>('[name]')];
      for (const field of fields) field.value = ' a@b.c ,\n d@e.f ';
      const [native, ours] = fields.map(({ value }) => value);
      expect([ours, ...new FormData(form).getAll('a')]).to.eql([native, native, native]);
    });
  }

  it('takes focus on mounting for the autoFocus of React, wherever focus is', async () => {
    const page = await fixture('<div><button>Edit</button></div>');
    page.querySelector('button').focus();
    const input = Object.assign(document.createElement('text-input'), { autoFocus: true });
    page.append(input);
    await nextFrame();
    expect(document.activeElement).to.equal(input);
  });
});
