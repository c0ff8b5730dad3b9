import { expect, fixture, nextFrame } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { click, formSuite, recordEvents } from '../../test/support/form-suite.js';
import { paste } from '../../test/support/paste.js';
import { observableArray } from '../../src/signals/index.js';
import './define.js';

async function press(...keys) {
  for (const key of keys) await sendKeys({ press: key });
}

const inputOf = (el) => el.shadowRoot.querySelector('input');

async function tags() {
  const el: any = await fixture('<tag-input label="Guests" value="Ann, Bo"></tag-input>');
  el.focus();
  return el;
}

formSuite({
  tag: 'tag-input',
  role: 'textbox',
  inlineError: true,
  empty: { value: [], submitted: [] },
  filled: { value: ['a'], attribute: 'value="a"', submitted: ['a'] },
  async fill(control) {
    control.focus();
    await press('a', 'Enter');
  },
});

describe('<tag-input>', () => {
  it('adds and removes with events, and follows and writes a linked array', async () => {
    const el = await tags();
    const names = (el.value = observableArray(['x']));
    const seen: string[] = [];
    for (const type of ['add', 'remove'])
      el.addEventListener(type, ({ detail }) => seen.push(`${type} ${detail.name}`));
    await sendKeys({ type: 'a,b,' });
    await press('Backspace');
    names.push('y');
    await nextFrame();
    await click(el.shadowRoot.querySelector('[part=remove]'));
    expect(names()).to.eql(['a', 'y']);
    expect(seen).to.eql(['add a', 'add b', 'remove b', 'remove x']);
    expect(el.shadowRoot.querySelector('[role=status]').textContent).to.equal('Removed x');
  });

  it('refuses blanks and duplicates, and keeps the text', async () => {
    const el = await tags();
    const events = recordEvents(el);
    await press('Space', 'Enter', 'Backspace', 'b', 'o', 'Enter');
    expect([inputOf(el).value, el.validationMessage, events]).to.eql([
      'bo',
      'bo is already in the list.',
      [],
    ]);
    await press('b');
    el.blur();
    expect([el.value, el.validity.valid]).to.eql([['Ann', 'Bo', 'bob'], true]);
  });

  it('gives the focus that the browser delegates to the input, not to a button', async () => {
    const el = await tags();
    el.blur();
    HTMLElement.prototype.focus.call(el);
    expect(el.shadowRoot.activeElement.localName).to.equal('input');
  });

  it('splits what is pasted', async () => {
    const el = await tags();
    paste(inputOf(el), 'Cy\r\nAnn,, Di\tEd');
    expect([el.value, inputOf(el).value]).to.eql([['Ann', 'Bo', 'Cy', 'Di', 'Ed'], 'Ann']);
  });

  it('reaches each name with the arrows', async () => {
    const el = await tags();
    await press('ArrowLeft', 'ArrowLeft', 'Delete');
    expect(el.value).to.eql(['Bo']);
    expect(el.shadowRoot.activeElement === inputOf(el)).to.be.true;
  });
});
