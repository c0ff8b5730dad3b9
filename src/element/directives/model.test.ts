import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { render } from 'lit';
import { define, loadKnockout, mountTemplate, withProperties } from '../../../test/support/element-kit.js';
import { observable, observableArray } from '../../signals/index.js';
import { each, html, model, nothing, types } from '../index.js';

async function mountFields(template): Promise<any[]> {
  const el = await mountTemplate(template);
  const fields = [...el.shadowRoot.children];
  fields[0].focus();
  return fields;
}

function record(source) {
  const seen = [];
  source.subscribe((value) => seen.push(value));
  return seen;
}

define(withProperties({ value: types.string, open: types.boolean }), 'test-own-field');

describe('model', () => {
  it('writes each key at once, and leaves the caret alone', async () => {
    const name = observable('ad');
    const seen = record(name);
    const [input] = await mountFields(() => html`<input ${model(name)} />${name()}`);
    input.setSelectionRange(1, 1);
    await sendKeys({ type: 'bc' });
    expect(input.selectionStart).to.equal(3);
    input.blur();
    expect(seen).to.eql(['abd', 'abcd']);
  });

  it('shows a write from code, and null as nothing', async () => {
    const name = observable<any>();
    const [input] = await mountFields(() => html`<input ${model(name)} />`);
    const shown = ['a', 0, null].map((value) => {
      name(value);
      return input.value;
    });
    expect(shown).to.eql(['a', '0', '']);
  });

  it('binds a textarea, to Knockout’s observable too', async () => {
    const notes = (await loadKnockout()).observable('');
    const [area] = await mountFields(() => html`<textarea ${model(notes)}></textarea>`);
    await sendKeys({ type: 'a\nb' });
    expect(notes()).to.equal('a\nb');
    notes('c');
    expect(area.value).to.equal('c');
  });

  it('holds a number or null for a number field, and leaves the digits as typed', async () => {
    const amount = observable(null);
    const [input] = await mountFields(() => html`<input type="number" ${model(amount)} />${amount()}`);
    await sendKeys({ type: '-1.050' });
    expect([amount(), input.value]).to.eql([-1.05, '-1.050']);
    input.select();
    await sendKeys({ press: 'Backspace' });
    expect(amount()).to.be.null;
  });

  it('waits for the attributes that come after it', async () => {
    const level = observable(150);
    const el = await mountTemplate(() => html`<input ${model(level)} type="range" max=${200} />`);
    expect(el.shadowRoot.firstElementChild.value).to.equal('150');
  });

  it('binds a checkbox to a boolean', async () => {
    const on = observable(false);
    const [box] = await mountFields(() => html`<input type="checkbox" ${model(on)} />`);
    await sendKeys({ press: 'Space' });
    expect(on()).to.be.true;
    on(false);
    expect(box.checked).to.be.false;
  });

  it('binds checkboxes to an array, with one change for each click', async () => {
    const chosen = observableArray([1]);
    const seen = record(chosen);
    const boxes = await mountFields(() =>
      [1, 2].map((n) => html`<input type="checkbox" value=${n} ${model(chosen)} />`),
    );
    for (const press of ['Space', 'Tab', 'Space']) await sendKeys({ press });
    expect(seen).to.eql([[], [2]]);
    chosen.push(1);
    expect(boxes.map((box) => box.checked)).to.eql([true, true]);
  });

  for (const values of [
    ['a', 'b'],
    [1, 2],
    [true, false],
  ] as any[]) {
    it(`binds radio buttons to a ${typeof values[0]}`, async () => {
      const choice = observable(values[0]);
      const radios = await mountFields(() =>
        values.map((value) => html`<input type="radio" name="r" value=${value} ${model(choice)} />`),
      );
      expect(radios[0].checked).to.be.true;
      await sendKeys({ press: 'ArrowDown' });
      expect(choice()).to.equal(values[1]);
      choice(null);
      expect(radios.map((radio) => radio.checked)).to.eql([false, false]);
    });

    it(`binds a select to a ${typeof values[0]}`, async () => {
      const choice = observable(values[1]);
      const [select] = await mountFields(
        () =>
          html`<select ${model(choice)}>
            ${values.map((value) => html`<option>${value}</option>`)}
          </select>`,
      );
      expect(select.selectedIndex).to.equal(1);
      await sendKeys({ press: 'ArrowUp' });
      expect(choice()).to.equal(values[0]);
    });
  }

  it('chooses an option that arrives later', async () => {
    const [choice, options] = [observable('b'), observableArray<string>()];
    const [select] = await mountFields(
      () =>
        html`<select ${model(choice)}>
          ${each(options, (text) => html`<option>${text}</option>`)}
        </select>`,
    );
    options(['a', 'b']);
    await Promise.resolve();
    expect([select.value, choice()]).to.eql(['b', 'b']);
  });

  it('binds a multiple select to an array', async () => {
    const chosen = observableArray(['a']);
    const [select] = await mountFields(
      () =>
        html`<select multiple ${model(chosen)}>
          <option>a</option>
          <option>b</option>
        </select>`,
    );
    await sendKeys({ press: 'ArrowDown' });
    expect(chosen()).to.eql(['b']);
    chosen.push('a');
    expect(select.selectedOptions).to.have.length(2);
  });

  it('links a property of one of our elements, until it is taken away', async () => {
    const [name, open, bound] = [observable('a'), observable(true), observable(true)];
    const [field] = await mountFields(
      () => html`<test-own-field ${bound() ? model(name) : nothing} ${model(open, 'open')}></test-own-field>`,
    );
    const { host } = field.getRootNode();
    host.parentNode.append(host);
    field.value += 'b';
    field.open = false;
    expect([name(), open()]).to.eql(['ab', false]);
    bound(false);
    await host.updateComplete;
    field.value = 'c';
    expect([name(), name.getSubscriptionsCount()]).to.eql(['ab', 0]);
  });

  it('binds any other custom element by its events', async () => {
    const order = observable([1, 2]);
    const [field] = await mountFields(() => html`<other-field ${model(order)}></other-field>`);
    field.value = field.value.toReversed();
    field.dispatchEvent(new Event('change'));
    expect(order()).to.eql([2, 1]);
  });

  it('writes to its latest observable alone, and to none once it is taken away', async () => {
    const [first, second] = [observable('a'), observable('')];
    const container = await fixture<HTMLElement>('<div></div>');
    const show = (binding) => render(html`<input ${binding} />`, container);
    show(model(first));
    show(model(second));
    container.querySelector('input').focus();
    await sendKeys({ type: 'b' });
    show(nothing);
    await sendKeys({ type: 'c' });
    expect([first(), second()]).to.eql(['a', 'b']);
    expect([first.getSubscriptionsCount(), second.getSubscriptionsCount()]).to.eql([0, 0]);
  });

  it('lets go while the element is out of the document, and catches up', async () => {
    const name = observable('a');
    const el = await mountTemplate(() => html`<input ${model(name)} />`);
    const parent = el.parentNode;
    el.remove();
    expect(name.getSubscriptionsCount()).to.equal(0);
    name('b');
    parent.append(el);
    expect(el.shadowRoot.firstElementChild.value).to.equal('b');
  });

  it('says what is wrong with its source or its place', () => {
    const show = (template) => () => render(template, document.createElement('div'));
    expect(show(html`<input ${model('a' as any)} />`)).to.throw('model() on <input>: expected an observable');
    expect(show(html`${model(observable(''))}`)).to.throw('belongs on a field');
  });
});
