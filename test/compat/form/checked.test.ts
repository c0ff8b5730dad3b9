import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { bothKnockouts } from '../../support/both-knockouts.js';
import { fire, record } from './fields.js';

bothKnockouts('checked', ({ ko, bind, isOurs }) => {
  const box = (bindings, model) =>
    bind(`<input type="checkbox" value="a" data-bind="${bindings}">`, model).firstChild;
  const radios = (bindings, model) =>
    bind(
      `<p data-bind="foreach: list"><input type="radio" name="r" data-bind="${bindings}"></p>`,
      model,
    ).querySelectorAll('input');

  if (isOurs) {
    it('adds NaN to a list once, and removes it', () => {
      const x = ko.observableArray();
      const element = box('checked: x, checkedValue: NaN', { x });
      expect([1, 2].map(() => (element.click(), [...x()]))).to.eql([[NaN], []]);
    });
  }

  it('takes an array as the value that a box stands for', () => {
    const [x, pair] = [ko.observable(), [1, 2]];
    const box = bind('<input type="checkbox" data-bind="checked: x, checkedValue: pair">', {
      x,
      pair,
    }).firstChild;
    box.click();
    expect([box.checked, x()]).to.eql([true, pair]);
    box.click();
    expect([box.checked, x(), pair]).to.eql([false, undefined, [1, 2]]);
  });

  it('shows truthiness, and writes a boolean once for a real key press', async () => {
    const x = ko.observable('yes').extend({ notify: 'always' });
    const input = box('checked: x, value: 5', { x });
    const seen = record(x);
    expect(input.checked).to.equal(true);
    input.focus();
    await sendKeys({ press: 'Space' });
    fire(input, 'change');
    expect(seen).to.eql([false]);
  });

  it('has written a plain property by the time a later click handler runs', () => {
    const seen = [];
    const model = { x: false, note: () => !!seen.push(model.x) };
    box('checked: x, click: note', model).click();
    expect(seen).to.eql([true]);
  });

  it('takes a change event with no click, which Knockout misses', () => {
    const x = ko.observable(false);
    const input = box('checked: x', { x });
    input.checked = true;
    fire(input, 'change');
    expect(x()).to.equal(isOurs);
  });

  it('calls the write function of a computed that refuses only once', () => {
    const written = [];
    box('checked: x', {
      x: ko.computed({ read: () => false, write: (value) => written.push(value) }),
    }).click();
    expect(written).to.eql([true]);
  });

  it('writes checkedValue or undefined to a model that is no array', () => {
    const [x, own] = [ko.observable(true), ko.observable(0)];
    const input = box('checked: x, checkedValue: own', { x, own });
    const seen = record(x);
    expect([input.checked, input.value]).to.eql([false, '0']);
    input.click();
    own(1);
    input.click();
    own(2);
    expect(seen).to.eql([0, 1, undefined]);
  });

  const lists = {
    'a plain array': () => ['z'],
    'an observable array': () => ko.observableArray(['z']),
    'an observable of an array': () => ko.observable(['z']),
    'a writable computed': (stored = ko.observable(['z'])) =>
      ko.computed({ read: () => [...stored()], write: stored }),
  };
  for (const [name, create] of Object.entries(lists)) {
    it(`adds to, swaps in and removes from ${name}`, () => {
      const [x, own] = [create(), ko.observable(1)];
      const input = box('checked: x, value: own', { x, own });
      input.click();
      expect(ko.unwrap(x)).to.eql(['z', 1]);
      own(2);
      expect([ko.unwrap(x), input.checked]).to.eql([['z', 2], true]);
      input.click();
      own(3);
      expect(ko.unwrap(x)).to.eql(['z']);
      own('z');
      expect(input.checked).to.equal(true);
    });
  }

  it('notifies an array once a click, by the value that attr sets', () => {
    const x = ko.observableArray(['b']);
    const input = box("checked: x, attr: { value: 'b' }", { x });
    const seen = record(x);
    input.click();
    input.click();
    expect(seen).to.eql([[], ['b']]);
  });

  it('keeps the object that a checkedValue expression made', () => {
    const x = ko.observableArray();
    const input = box('checked: x, checkedValue: { id: 1 }', { x });
    input.click();
    expect([x(), input.checked]).to.eql([[{ id: 1 }], true]);
    input.click();
    expect(x()).to.eql([]);
  });

  it('follows the arrow keys through radio buttons with values of any type', async () => {
    const [x, list] = [ko.observable(false), [false, 0, {}]];
    const inputs = radios('checked: $root.x, checkedValue: $data', { x, list });
    const seen = record(x);
    inputs[0].focus();
    // There and back, since WebKit does not wrap around.
    for (const press of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowUp']) await sendKeys({ press });
    x('none');
    expect(seen).to.eql([0, list[2], 0, false, 'none']);
    expect([...inputs].some((input) => input.checked)).to.equal(false);
  });

  it('follows the value of the checked radio button only', () => {
    const [x, list] = [ko.observable(1), [{ id: ko.observable(1) }, { id: ko.observable(2) }]];
    const inputs = radios('checked: $root.x, value: id', { x, list });
    list[1].id(3);
    expect(x()).to.equal(1);
    list[0].id(4);
    expect([x(), inputs[0].checked]).to.eql([4, true]);
  });

  it('follows a view model that replaces another, and leaves both as they are', () => {
    const [first, second] = [{ x: ko.observable('a') }, { x: ko.observable('b') }];
    const model = ko.observable(first);
    const root = bind(
      [...'ab']
        .map((own) => `<input type="radio" name="r" data-bind="checked: x, value: '${own}'">`)
        .join(''),
      model,
    );
    model(second);
    expect([first.x(), second.x(), root.lastChild.checked]).to.eql(['a', 'b', true]);
  });

  it('works as a select-all box over other boxes', () => {
    const x = ko.observableArray();
    const all = ko.pureComputed({ read: () => x().length === 1, write: (on) => x(on ? ['a'] : []) });
    const [one, every] = [box('checked: x', { x }), box('checked: all', { all })];
    every.click();
    expect(one.checked).to.equal(true);
    one.click();
    expect(every.checked).to.equal(false);
  });

  it('follows a checkedValue that becomes undefined', () => {
    for (const [type, expected] of [
      ['checkbox', true],
      ['radio', undefined],
    ]) {
      const [x, own] = [ko.observable(1), ko.observable(1)];
      const input = bind(`<input type="${type}" data-bind="checked: x, checkedValue: own">`, {
        x,
        own,
      }).firstChild;
      own(undefined);
      expect([input.checked, x()]).to.eql([true, expected]);
    }
  });

  it('shows that a subscriber has refused the click', () => {
    const x = ko.observable(false);
    x.subscribe(() => x(false));
    const input = box('checked: x', { x });
    input.click();
    expect([input.checked, x()]).to.eql([false, false]);
  });

  it('names a radio button that has no name, and leaves a text field alone', () => {
    const root = bind('<input type="radio" value="a" data-bind="checked: x"><input data-bind="checked: x">', {
      x: 'a',
    });
    expect(root.firstChild.name).to.match(/^ko_unique_\d+$/);
    expect([root.firstChild.checked, root.lastChild.checked]).to.eql([true, false]);
  });
});
