import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { click, formSuite } from '../../test/support/form-suite.js';
import '../loading-button/define.js';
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
