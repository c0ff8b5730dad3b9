import { aTimeout, expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { bothKnockouts } from '../../support/both-knockouts.js';
import { choose, enter, fire, record } from './fields.js';

bothKnockouts('value on a field', ({ ko, bind }) => {
  const field = (bindings, model, type = 'text') =>
    bind(`<input type="${type}" data-bind="${bindings}">`, model).firstChild;

  it('shows the model as text, and leaves the model as it is', () => {
    const x = ko.observable(0);
    const input = field('value: x', { x });
    expect([input.value, x()]).to.eql(['0', 0]);
    for (const [given, shown] of [
      [null, ''],
      [false, 'false'],
      [undefined, ''],
      [[1, 2], '1,2'],
    ]) {
      x(given);
      expect([input.value, x()]).to.eql([shown, given]);
    }
  });

  it('saves real typing when the edit ends', async () => {
    const x = ko.observable('');
    const input = field('value: x', { x });
    input.focus();
    await sendKeys({ type: 'hi' });
    expect(x()).to.equal('');
    input.blur();
    expect(x()).to.equal('hi');
  });

  it('writes to a plain property of whichever object the expression names now', () => {
    const [first, second] = [{ name: 'a' }, { name: 'b' }];
    const person = ko.observable(first);
    const input = field("value: person()['name']", { person });
    person(second);
    enter(input, 'c');
    expect([first.name, second.name]).to.eql(['a', 'c']);
  });

  it('leaves a read-only computed alone', () => {
    const x = ko.computed(() => 'fixed');
    enter(field('value: x', { x }), 'other');
    expect(x()).to.equal('fixed');
  });

  it('writes once for each event that valueUpdate names, and for change', () => {
    const x = ko.observable('').extend({ notify: 'always' });
    const input = field("value: x, valueUpdate: ['input', 'keyup', 'input', 'change']", { x });
    const seen = record(x);
    for (const type of ['input', 'keyup', 'change', 'keydown']) enter(input, type, type);
    expect(seen).to.eql(['input', 'keyup', 'change']);
  });

  it('keeps the caret when the model echoes', async () => {
    const x = ko.observable('ad');
    const input = field("value: x, valueUpdate: 'input'", { x });
    input.focus();
    input.setSelectionRange(1, 1);
    await sendKeys({ type: 'bc' });
    expect([x(), input.selectionStart]).to.eql(['abcd', 3]);
  });

  it('saves after an after… event, and old news does not undo the edit', async () => {
    const x = ko.observable('a');
    const input = field("value: x, valueUpdate: 'afterkeydown'", { x });
    fire(input, 'keydown');
    input.value = 'ab';
    x.valueHasMutated();
    expect([x(), input.value]).to.eql(['a', 'ab']);
    await aTimeout(0);
    expect([x(), input.value]).to.eql(['ab', 'ab']);
  });

  it('lets a new value win over an edit that is not saved yet', async () => {
    const x = ko.observable('a');
    const input = field("value: x, valueUpdate: 'afterkeydown'", { x });
    fire(input, 'keydown');
    input.value = 'ab';
    x('new');
    await aTimeout(0);
    expect([x(), input.value]).to.eql(['new', 'new']);
  });

  it('can empty a file input, and cannot fill it', () => {
    const x = ko.observable('made-up.txt');
    const input = field('value: x', { x }, 'file');
    expect(x()).to.equal('');
    const transfer = new DataTransfer();
    transfer.items.add(new File([''], 'a.txt'));
    input.files = transfer.files;
    fire(input, 'change');
    expect([x(), input.files.length]).to.eql(['C:\\fakepath\\a.txt', 1]);
    x(null);
    expect(input.files).to.have.length(0);
  });

  it('is one-way on a checkbox and a radio button', () => {
    for (const type of ['checkbox', 'radio']) {
      const x = ko.observable(1);
      const input = field('value: x', { x }, type);
      input.click();
      expect([input.value, x()]).to.eql(['1', 1]);
    }
  });

  it('stops both ways when the node is cleaned', () => {
    const x = ko.observable('a');
    const input = ko.cleanNode(field('value: x', { x }));
    enter(input, 'b');
    expect([x(), x.getSubscriptionsCount()]).to.eql(['a', 0]);
  });
});

bothKnockouts('value on a select', ({ ko, bind, place, isOurs }) => {
  const select = (bindings, model, content = '') =>
    bind(`<select data-bind="${bindings}">${content}</select>`, model).firstChild;

  for (const bindings of [
    'options: list, value: x',
    'value: x, options: list',
    'value: x, foreach: list',
    'foreach: list, value: x',
  ]) {
    it(`waits for the options with "${bindings}"`, () => {
      const [x, list] = [ko.observable('b'), ko.observableArray(['a', 'b', 'c'])];
      const seen = record(x);
      const element = select(
        bindings,
        { x, list },
        '<option data-bind="value: $data, text: $data"></option>',
      );
      expect([element.selectedIndex, seen]).to.eql([1, []]);
      choose(element, 2);
      list.remove('c');
      expect(seen).to.eql(['c', 'a']);
    });

    it(`selects an option that comes later with "${bindings}" and valueAllowUnset`, () => {
      const [x, list] = [ko.observable('b'), ko.observableArray()];
      const element = select(
        `${bindings}, valueAllowUnset: true`,
        { x, list },
        '<option data-bind="value: $data"></option>',
      );
      list(['a']);
      expect(element.selectedIndex).to.equal(-1);
      list.push('b');
      expect(element.selectedIndex).to.equal(1);
      list.pop();
      expect([element.selectedIndex, x()]).to.eql([-1, 'b']);
    });
  }

  it('finds options in groups and blocks, inside a template', () => {
    const model = { rows: [{ x: 2 }] };
    const root = bind(
      `<div data-bind="foreach: rows"><select data-bind="value: x"><optgroup><!-- ko foreach: [1, 2] -->
        <option data-bind="value: $data"></option><!-- /ko --></optgroup></select></div>`,
      model,
    );
    expect([root.querySelector('select').selectedIndex, model.rows[0].x]).to.eql([1, 2]);
  });

  it('refuses a value that no option has', () => {
    const x = ko.observable('z');
    select("options: ['a', 'b'], value: x", { x });
    expect(x()).to.equal('a');
    x('b');
    x('z');
    expect(x()).to.equal('b');
  });

  it('selects the caption for nothing, null and the empty string', () => {
    const x = ko.observable();
    const element = select("options: ['a'], optionsCaption: 'Pick', value: x", { x });
    for (const empty of [undefined, null, '']) {
      x('a');
      x(empty);
      expect([element.selectedIndex, x()]).to.eql([0, undefined]);
    }
  });

  it('matches a number to an option in markup, and takes its text', () => {
    const x = ko.observable(2);
    const element = select(
      'value: x',
      { x },
      '<option value="">-</option><option>1</option><option>2</option>',
    );
    expect([element.selectedIndex, x()]).to.eql([2, '2']);
    x(null);
    expect([element.selectedIndex, x()]).to.eql([0, '']);
  });

  it('tells 0 from the empty string, where Knockout takes the first', () => {
    const x = ko.observable(0);
    select("options: ['', 0], value: x", { x });
    expect(x()).to.equal(isOurs ? 0 : '');
  });

  it('clears a list box for undefined', () => {
    const x = ko.observable('a');
    const element = bind(`<select size="3" data-bind="options: ['a'], value: x"></select>`, { x }).firstChild;
    x(undefined);
    expect([element.selectedIndex, x()]).to.eql([-1, undefined]);
  });

  for (const bindings of ['value: x, event: { change: note }', 'event: { change: note }, value: x']) {
    it(`runs change handlers in the order of "${bindings}"`, () => {
      const x = ko.observable('a');
      const seen = [];
      choose(select(bindings, { x, note: () => seen.push(x()) }, '<option>a</option><option>b</option>'), 1);
      expect(seen).to.eql([bindings.startsWith('value') ? 'b' : 'a']);
    });
  }

  it('binds through applyBindingsToNode', () => {
    const x = ko.observable('b');
    const element = place('<select></select>').firstChild;
    ko.applyBindingsToNode(element, { value: x, options: ['a', 'b'] });
    expect(element.selectedIndex).to.equal(1);
  });

  it('takes the options and the value of a view model that replaces another', () => {
    const create = (list) => ({ list, x: ko.observable(list[1]) });
    const model = ko.observable(create(['a', 'b']));
    const element = select('value: x, options: list, valueAllowUnset: true', model);
    model(create(['c', 'd']));
    expect([element.value, model().x()]).to.eql(['d', 'd']);
  });

  it('keeps dependent selects in step', () => {
    const [country, city] = [ko.observable('fr'), ko.observable('Nice')];
    const cities = ko.pureComputed(() => (country() === 'fr' ? ['Paris', 'Nice'] : ['Rome', 'Pisa']));
    const root = bind(
      `<select data-bind="options: ['fr', 'it'], value: country"></select>
      <select data-bind="options: cities, value: city"></select>`,
      { country, city, cities },
    );
    choose(root.firstChild, 1);
    expect([city(), root.lastChild.value]).to.eql(['Rome', 'Rome']);
  });

  it('takes a deferred value only if its option was written first', () => {
    for (const valueFirst of [false, true]) {
      const x = ko.observable('a').extend({ deferred: true });
      const list = ko.observableArray(['a']).extend({ deferred: true });
      const element = select('options: list, value: x', { x, list });
      if (valueFirst) x('c');
      list(['a', 'c']);
      x('c');
      ko.tasks.runEarly();
      expect([valueFirst, element.value, x()]).to.eql([valueFirst, ...(valueFirst ? 'aa' : 'cc')]);
    }
  });

  it('tells later subscribers of the value that replaced a refused one', () => {
    const x = ko.observable('a');
    const root = bind(`<select data-bind="options: ['a'], value: x"></select><p data-bind="text: x"></p>`, {
      x,
    });
    x('z');
    expect([x(), root.lastChild.textContent]).to.eql(['a', 'a']);
    x('z');
    expect(x()).to.equal('a');
  });
});
