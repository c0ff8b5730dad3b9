import { expect } from '@open-wc/testing';
import { bothKnockouts } from '../../support/both-knockouts.js';
import { choose, fire, record, texts } from './fields.js';

bothKnockouts('options', ({ ko, bind, isOurs }) => {
  const select = (bindings, model, attributes = '') =>
    bind(`<select ${attributes} data-bind="${bindings}"><option>old</option></select>`, model).firstChild;

  it('is for selects only, as is selectedOptions', () => {
    for (const name of ['options', 'selectedOptions']) {
      expect(() => bind(`<input data-bind="${name}: []">`, {})).to.throw(
        `${name} binding applies only to SELECT elements`,
      );
    }
  });

  it('shows items as text, and puts only strings and numbers in the value', () => {
    const { options } = select('options: list', { list: ['<b>', 0, null, true, ko.observable('o')] });
    expect(texts(options)).to.eql(['<b>', '0', '', 'true', 'o']);
    expect([...options].map(({ value }) => value)).to.eql(['<b>', '0', '', '', 'o']);
  });

  it('takes nothing, or one item, for a list', () => {
    expect(select("options: null, optionsCaption: 'Pick'", {}).length).to.equal(0);
    expect(texts(select('options: 5', {}).options)).to.eql(['5']);
    expect(texts(select("options: 'abc'", {}).options)).to.eql(['a', 'b', 'c']);
  });

  it('picks text and value by name or by function, and the text defaults to the value', () => {
    const list = [{ id: ko.observable(1), name: 'Ann' }];
    const [named] = select("options: list, optionsValue: 'id'", { list }).options;
    const [called] = select('options: list, optionsValue: p => p.id, optionsText: p => p.name', {
      list,
    }).options;
    expect([named.value, named.text, called.value, called.text]).to.eql(['1', '1', '1', 'Ann']);
  });

  it('has the first option as its first node, whatever the markup held', () => {
    const element = bind(`<select data-bind="options: ['a']"> <option>old</option> </select>`, {}).firstChild;
    expect(element.firstChild.text).to.equal('a');
  });

  if (isOurs) {
    it('follows an observable that names the text property', () => {
      const key = ko.observable('en');
      const element = select('options: list, optionsText: key', { key, list: [{ en: 'one', fr: 'un' }] });
      key('fr');
      expect(texts(element.options)).to.eql(['un']);
    });
  }

  it('hides destroyed items unless asked', () => {
    const list = [{ _destroy: true }, { _destroy: ko.observable(false) }];
    expect(select('options: list', { list }).length).to.equal(1);
    expect(select('options: list, optionsIncludeDestroyed: true', { list }).length).to.equal(2);
  });

  it('follows the caption, and keeps the selection', () => {
    const caption = ko.observable('Pick');
    const element = select("options: ['a', 'b'], optionsCaption: caption", { caption });
    element.selectedIndex = 2;
    for (const [given, shown] of [
      ['', ['', 'a', 'b']],
      [null, ['a', 'b']],
      [0, ['0', 'a', 'b']],
    ]) {
      caption(given);
      expect([texts(element.options), element.value]).to.eql([shown, 'b']);
    }
  });

  it('reuses the nodes of items that stay', () => {
    const list = ko.observableArray(['a', 'b', 'c']);
    const element = select('options: list', { list });
    const [a, , c] = element.options;
    list(['c', 'd', 'a']);
    expect([element[0] === c, element[2] === a, element.value]).to.eql([true, true, 'a']);
  });

  it('changes a text in place, where Knockout makes another node', () => {
    const name = ko.observable('a');
    const element = select("options: list, optionsText: 'name'", { list: [{ name }] });
    const [option] = element.options;
    name('b');
    expect([element[0].text, element[0] === option]).to.eql(['b', isOurs]);
  });

  it('gives optionsAfterRender a new node for a new text, and cleans the old one', () => {
    const [name, off, x] = [ko.observable('b'), ko.observable(false), ko.observable(2)];
    const list = ko.observableArray([
      { id: 1, name: 'a' },
      { id: 2, name },
    ]);
    const after = (option) => {
      option.className += 'x';
      ko.applyBindingsToNode(option, { disable: off });
    };
    const bindings =
      "options: list, optionsText: 'name', optionsValue: 'id', optionsAfterRender: after, value: x";
    const element = select(bindings, { list, after, x });
    name('c');
    name('d');
    expect([element[1].text, element[1].className, element.selectedIndex, x()]).to.eql(['d', 'x', 1, 2]);
    expect(off.getSubscriptionsCount()).to.equal(2);
    list.pop();
    expect([element.length, name.getSubscriptionsCount()]).to.eql([1, 0]);
  });

  it('matches an object to an option by its valueOf', () => {
    const x = { valueOf: () => 2, toString: () => '1' };
    expect(select("options: ['0', '1', '2'], value: x", { x }).value).to.equal('2');
  });

  it('fires change only when the selection is gained or lost', () => {
    const list = ko.observableArray();
    const element = select("options: list, optionsValue: 'id'", { list });
    const seen = [];
    element.addEventListener('change', () => seen.push(element.value));
    for (const ids of ['ab', 'ca', 'cd', '']) list([...ids].map((id) => ({ id })));
    expect(seen).to.eql(['a', 'c', '']);
  });

  it('calls optionsAfterRender for new options, without depending on what it reads', () => {
    const [list, other, seen] = [ko.observableArray(['a']), ko.observable(1), []];
    const after = (option, item) => seen.push([option.parentNode.localName, option.text, item, other()]);
    select("options: list, optionsCaption: 'Pick', optionsAfterRender: after", { list, after });
    other(2);
    list.push('b');
    expect(seen).to.eql([
      ['select', 'Pick', undefined, 1],
      ['select', 'a', 'a', 1],
      ['select', 'b', 'b', 2],
    ]);
  });

  it('releases what a removed option was bound to', () => {
    const item = { name: ko.observable('a'), off: ko.observable(true) };
    const list = ko.observableArray([item]);
    const after = (option) => ko.applyBindingsToNode(option, { disable: item.off });
    expect(
      select("options: list, optionsText: 'name', optionsAfterRender: after", { list, after })[0].disabled,
    ).to.equal(true);
    list.pop();
    expect(item.name.getSubscriptionsCount() + item.off.getSubscriptionsCount()).to.equal(0);
  });

  it('keeps a list box scrolled', () => {
    const create = () => Array.from({ length: 100 }, (_, id) => ({ id }));
    const [list, x] = [ko.observable(create()), ko.observable([0])];
    const element = select("options: list, optionsValue: 'id', selectedOptions: x", { list, x }, 'multiple');
    element.scrollTop = 500;
    list(create());
    x([99]);
    expect(element.scrollTop).to.be.closeTo(500, 20);
  });

  it('binds selectedOptions both ways, in either order', () => {
    for (const bindings of ['options: list, selectedOptions: x', 'selectedOptions: x, options: list']) {
      const [list, x] = [ko.observableArray([1, 2, 3]), ko.observableArray([2, 9])];
      const seen = record(x);
      const element = select(bindings, { list, x }, 'multiple');
      expect(texts(element.selectedOptions)).to.eql(['2']);
      element[2].selected = true;
      fire(element, 'change');
      list.remove(2);
      expect(seen).to.eql([[2, 3], [3]]);
      x(null);
      expect(texts(element.selectedOptions)).to.eql(['3']);
    }
  });

  it('writes selectedOptions in groups to a plain property', () => {
    const model = { x: ['b'] };
    const markup = '<select multiple data-bind="selectedOptions: x"><optgroup><option>a<option>b</select>';
    const element = bind(markup, model).firstChild;
    expect(element.value).to.equal('b');
    choose(element, 0);
    expect(model.x).to.eql(['a']);
  });
});
