import { expect, fixture, nextFrame } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { click, formSuite, recordEvents } from '../../test/support/form-suite.js';
import { computed, observable, observableArray } from '../../src/signals/index.js';
import './define.js';

async function press(...keys) {
  for (const key of keys) await sendKeys({ press: key });
}

const part = (el, name) => el.shadowRoot.querySelector(`[part~=${name}]`);
const textOf = (el, name) => part(el, name)?.textContent.trim();

async function select(attributes = '', content = '', properties = {}) {
  const form = await fixture<HTMLFormElement>(
    `<form><select-input name="a" label="A" ${attributes}>${content}</select-input></form>`,
  );
  const el: any = Object.assign(form.firstElementChild!, properties);
  el.focus();
  await el.updateComplete;
  return el;
}

formSuite({
  tag: 'select-input',
  content: '<option>a</option><option>b</option>',
  role: 'combobox',
  inlineError: true,
  empty: { value: null, submitted: [''] },
  filled: { value: 'a', attribute: 'value="a"', submitted: ['a'] },
  async fill(control) {
    await click(part(control, 'box'));
    if (control.open) await click(part(control, 'option'));
  },
});

describe('<select-input>', () => {
  it('keeps its message until the release of a press that takes a typed choice', async () => {
    const el = await select('required options="[1, 2]"');
    el.form.insertAdjacentHTML(
      'beforeend',
      '<button type="button" style="display: block; margin-top: 150px">Save</button>',
    );
    const button = el.form.lastElementChild;
    const saved: unknown[] = [];
    button.onclick = () => saved.push(el.value);
    el.reportValidity();
    await press('2');
    const { x, y } = button.getBoundingClientRect();
    await sendMouse({ type: 'move', position: [Math.round(x + 8), Math.round(y + 8)] });
    await sendMouse({ type: 'down' });
    await nextFrame();
    const pressedAt = button.getBoundingClientRect().y;
    await sendMouse({ type: 'up' });
    await nextFrame();
    expect([pressedAt, saved, textOf(el, 'error')]).to.eql([y, [2], '']);
  });

  it('follows children that arrive and change later', async () => {
    const el = await select();
    el.innerHTML = '<optgroup label="G"><option>a</option><option value="b" selected>Bee</option></optgroup>';
    await nextFrame();
    expect([el.value, textOf(el, 'value')]).to.eql(['b', 'Bee']);
    el.querySelector('[selected]').firstChild.data = 'Wasp';
    await nextFrame();
    expect(textOf(el, 'value')).to.equal('Wasp');
    el.value = 'a';
    el.form.reset();
    expect(el.value).to.equal('b');
    await press('ArrowDown');
    await expect(el).to.be.accessible();
  });

  it('matches an attribute to a number, and gives numbers', async () => {
    const el = await select('value="2" options="[1,2,3]"');
    expect(textOf(el, 'value')).to.equal('2');
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect(el.value).to.equal(3);
  });

  it('keeps a value until its option arrives, and follows its label', async () => {
    const [value, options, name] = [observable(7), observableArray<object>([{ id: 1 }]), observable('Seven')];
    const el = await select('value-field="id" label-field="name"', '', { value, options });
    options.push({ id: 7, name });
    expect([value(), new FormData(el.form).get('a')]).to.eql([7, '7']);
    await el.updateComplete;
    name('Sept');
    await el.updateComplete;
    expect(textOf(el, 'value')).to.equal('Sept');
  });

  it('drops a choice that a cascade has replaced, but not one set with it', async () => {
    const [country, value] = [observable('fr'), observable('Paris')];
    const options = computed(() => (country() === 'fr' ? ['Paris'] : ['Bonn']));
    const el = await select('', '', { value, options });
    country('de');
    value('Bonn');
    await el.updateComplete;
    expect(value()).to.equal('Bonn');
    country('fr');
    await el.updateComplete;
    expect(value()).to.equal(null);
  });

  it('submits, clears and resets several values', async () => {
    const value = observableArray([]);
    const el = await select('multiple clearable options="[1,2,3]"', '', { value });
    await press('Space', 'Space', 'End', 'Enter');
    expect([value(), new FormData(el.form).getAll('a'), el.open]).to.eql([[1, 3], ['1', '3'], true]);
    await click(part(el, 'clear'));
    expect(value()).to.eql([]);
    el.form.reset();
    expect(value()).to.eql([]);
  });

  it('types ahead past disabled options, and picks with Tab', async () => {
    const el = await select(
      '',
      '<option>New Delhi</option><option disabled>New Yam</option><option>New York</option>',
    );
    const events = recordEvents(el);
    await sendKeys({ type: 'new y' });
    await press('Tab');
    expect([el.value, el.open, events]).to.eql(['New York', false, ['input', 'change']]);
  });

  it('submits with Enter only while shut', async () => {
    const el = await select('options="[1]"');
    let count = 0;
    el.form.addEventListener('submit', (event) => (event.preventDefault(), count++));
    await press('ArrowDown', 'Enter', 'Enter');
    expect([el.value, count]).to.eql([1, 1]);
  });

  it('keeps few of many options in the DOM', async () => {
    const options = Array.from({ length: 10_000 }, (_, value) => ({
      value,
      group: `G${Math.floor(value / 50)}`,
    }));
    const el = await select('', '', { options });
    await press('End');
    await nextFrame();
    const list = part(el, 'listbox');
    expect(list.querySelectorAll('[role=option]').length).to.be.below(100);
    expect(textOf(el, 'active')).to.equal('9999');
    expect(part(el, 'active').getBoundingClientRect().bottom).to.be.closeTo(
      list.getBoundingClientRect().bottom,
      2,
    );
    list.scrollTop = list.scrollHeight / 2;
    await nextFrame();
    await nextFrame();
    expect(list.querySelector('#option-5003')).to.exist;
  });

  it('closes only its list on Escape in a modal', async () => {
    const dialog = await fixture<HTMLDialogElement>(
      '<dialog><select-input options="[1]"></select-input></dialog>',
    );
    const el = dialog.querySelector('select-input')!;
    dialog.showModal();
    el.focus();
    await press('ArrowDown', 'Escape');
    expect([el.open, el.value, dialog.open]).to.eql([false, null, true]);
  });
});

describe('<select-input multiple> with no array assigned', () => {
  it('gives the same array at each read, until the value is set', () => {
    const el = Object.assign(document.createElement('select-input'), { multiple: true });
    const first = el.value;
    expect([first, el.value === first]).to.eql([[], true]);
    el.value = 'a';
    expect(el.value).to.eql(['a']);
  });
});
