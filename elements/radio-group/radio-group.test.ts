import { expect, fixture, nextFrame, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { applyBindings } from '../../src/bindings/index.js';
import { observable, observableArray } from '../../src/signals/index.js';
import { click, formSuite, recordEvents } from '../../test/support/form-suite.js';
import './define.js';

const OPTIONS = '<option>a</option><option disabled>b</option><option>c</option><option>d</option>';
const rows = (group) => [...group.shadowRoot.querySelectorAll('[part~=option]')];
const checked = (group) =>
  rows(group)
    .filter((row) => row.control.checked)
    .map((row) => row.textContent.trim());
const press = (key) => sendKeys({ press: key });

async function setUp(attributes = '', content = OPTIONS) {
  const form = await fixture<HTMLFormElement>(
    `<form><input /><radio-group name="it" label="It" ${attributes}>${content}</radio-group><input /></form>`,
  );
  const group = form.querySelector('radio-group')!;
  await group.updateComplete;
  return { form, group };
}

formSuite({
  tag: 'radio-group',
  content: OPTIONS,
  role: 'radiogroup',
  inlineError: true,
  empty: { value: null, submitted: [] },
  filled: { value: 'c', submitted: ['c'], attribute: 'value="c"' },
  fill: (control) => click(rows(control)[2]),
});

describe('<radio-group>', () => {
  it('moves by arrow keys, round the ends and past disabled options', async () => {
    const { group } = await setUp('value="a"');
    const events = recordEvents(group);
    group.focus();
    for (const [key, value] of Object.entries({ Down: 'c', Right: 'd', Up: 'c', Left: 'a' })) {
      await press(`Arrow${key}`);
      expect([group.value, checked(group), events.splice(0)]).to.eql([value, [value], ['input', 'change']]);
    }
    await press('ArrowUp');
    expect(group.value).to.equal('d');
    group.dir = 'rtl';
    await press('ArrowLeft');
    expect(group.value).to.equal('a');
  });

  for (const [value, stop] of [
    ['', 0],
    ['c', 2],
    ['b', 0],
  ] as const) {
    it(`is one tab stop with value="${value}"`, async () => {
      const { form, group } = await setUp(`value="${value}"`);
      form.querySelector('input')!.focus();
      await press('Tab');
      expect(group.shadowRoot!.activeElement === rows(group)[stop].control).to.be.true;
      await press('Tab');
      expect([document.activeElement === form.lastElementChild, group.value]).to.eql([true, value]);
    });
  }

  it('says nothing for the chosen option or a disabled one', async () => {
    const { group } = await setUp('value="a"');
    const events = recordEvents(group);
    await click(rows(group)[0]);
    await click(rows(group)[1]);
    expect([group.value, events]).to.eql(['a', []]);
  });

  it('keeps a value until its option arrives, and keeps its type', async () => {
    const { form, group } = await setUp('label-field="name" value-field="id"', '');
    const [id, options] = [observable(2), observableArray<object>([])];
    Object.assign(group, { value: id, options });
    await group.updateComplete;
    options.push({ id: 0, name: '<b>Zero</b>' }, { id: 2, name: 'Two' });
    expect(new FormData(form).get('it')).to.equal('2');
    await group.updateComplete;
    expect(checked(group)).to.eql(['Two']);
    await click(rows(group)[0]);
    expect([id(), checked(group)]).to.eql([0, ['<b>Zero</b>']]);
  });

  it('takes false as an answer, through the checked binding', async () => {
    const { form, group } = await setUp('required data-bind="checked: answer"', '');
    const answer = observable<unknown>(null);
    group.options = [true, false];
    applyBindings({ answer }, form);
    await group.updateComplete;
    await click(rows(group)[1]);
    expect([answer(), group.validity.valid]).to.eql([false, true]);
  });

  it('follows its children', async () => {
    const { group } = await setUp('value="e"');
    group.append(new Option('Late', 'e'));
    await nextFrame();
    expect(checked(group)).to.eql(['Late']);
  });

  it('starts from a selected child, and resets to it', async () => {
    const { form, group } = await setUp('', '<option>a</option><option selected>b</option>');
    expect(group.value).to.equal('b');
    await click(rows(group)[0]);
    form.reset();
    expect(group.value).to.equal('b');
  });

  it('keeps every row of a long group up to date', async () => {
    const { group } = await setUp('', '');
    const options = observableArray(Array.from({ length: 120 }, (_, index) => index));
    Object.assign(group, { options, value: 3 });
    await group.updateComplete;
    options.push(120);
    group.value = 60;
    await group.updateComplete;
    expect(checked(group)).to.eql(['60']);
    await waitUntil(() => rows(group).every((row) => row.control.ariaSetSize === '121'), '', {
      timeout: 10_000,
    });
  });

  it('lays its options out in a row', async () => {
    const { group } = await setUp('orientation="horizontal"');
    expect(new Set(rows(group).map((row) => row.offsetTop)).size).to.equal(1);
  });
});
