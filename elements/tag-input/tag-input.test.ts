import { expect, fixture, nextFrame } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { dropText, pasteInto } from '../../test/support/clipboard.js';
import { click, formSuite, recordEvents } from '../../test/support/form-suite.js';
import { paste } from '../../test/support/paste.js';
import { observableArray } from '../../src/signals/index.js';
import { carryAnswer } from '../../test/support/saved-answer.js';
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

  it('does not move a pressed button when leaving adds a row of names', async () => {
    const form: any = await fixture(`<form style="width: 200px">
      <tag-input name="guest" label="Guests" value="Ann"></tag-input>
      <button type="button" style="display: block">Save</button>
    </form>`);
    const [el, button] = form.children;
    const saved: unknown[] = [];
    button.onclick = () => saved.push(new FormData(form).getAll('guest'));
    el.focus();
    await sendKeys({ type: 'Bartholomew Featherstone' });
    const { x, y } = button.getBoundingClientRect();
    await sendMouse({ type: 'move', position: [Math.round(x + 8), Math.round(y + 8)] });
    await sendMouse({ type: 'down' });
    await nextFrame();
    const pressedAt = button.getBoundingClientRect().y;
    await sendMouse({ type: 'up' });
    await nextFrame();
    expect([pressedAt, saved]).to.eql([y, [['Ann', 'Bartholomew Featherstone']]]);
    expect(el.shadowRoot.querySelectorAll('[part=tag]').length).to.equal(2);
    expect(button.getBoundingClientRect().y).to.be.above(y);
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

  it('takes a pasted or dropped column by its lines, and does not split a duplicate later', async () => {
    const el = await tags();
    await pasteInto(el, 'Doe, Jane\nRoe, Sam');
    dropText(inputOf(el), 'Doe, Jane\nPoe, Ed');
    el.blur();
    expect([el.value.slice(2), inputOf(el).value]).to.eql([
      ['Doe, Jane', 'Roe, Sam', 'Poe, Ed'],
      '"Doe, Jane"',
    ]);
  });

  it('adds at a typed semicolon, and not within quotes', async () => {
    const el = await tags();
    await sendKeys({ type: 'a@b;"C, D",' });
    expect(el.value.slice(2)).to.eql(['a@b', 'C, D']);
  });

  it('keeps its items with their types, and the typed text, for Back', async () => {
    const [copy, el] = [await tags(), await tags()];
    el.value = [1, 'a, b'];
    await press('c');
    carryAnswer(el, copy);
    expect([copy.value, inputOf(copy).value]).to.eql([[1, 'a, b'], 'c']);
  });

  it('is a text field that takes autocomplete', async () => {
    const el: any = await fixture('<tag-input autocomplete="email"></tag-input>');
    expect([el.type, inputOf(el).getAttribute('autocomplete')]).to.eql(['text', 'email']);
  });

  it('does work in proportion to the pushes, and submits each at once and in its place', async () => {
    const form = await fixture<any>(
      '<form><input name="n" value="first"><tag-input name="n"></tag-input><input name="n" value="last"></form>',
    );
    const el = form.querySelector('tag-input');
    const items = (el.value = observableArray<unknown>([]));
    el.dispatchEvent(new Event('input'));
    const names = Array.from({ length: 1000 }, (_, index) => String(index));
    let reads = 0;
    for (const name of names) items.push({ toString: () => (reads++, name) });
    expect(reads).to.be.below(3 * names.length);
    let heard;
    form.addEventListener('formdata', ({ formData }) => (heard = formData.getAll('n')));
    const expected = ['first', ...names, 'last'];
    expect([new FormData(form).getAll('n'), heard]).to.eql([expected, expected]);
    await nextFrame();
    expect(new FormData(form).getAll('n')).to.eql(expected);
    expect(el.savedAnswer.items).to.eql(names);
  });
});
