import { expect } from '@open-wc/testing';
import { nextTask } from '../../support/page.js';
import { bothWays } from './both-ways.js';

const LIST = '<p data-bind="foreach: items"><i data-bind="text: $data"></i></p>';

bothWays('What a list follows', ({ ko, bind, first }) => {
  it('follows changes made to the plain array', () => {
    const items = ko.observableArray([1, 2]);
    const list = first(LIST, { items });
    items()[0] = 7;
    items.valueHasMutated();
    expect(list.textContent).to.equal('72');
    items().push(3);
    items.valueHasMutated();
    items.push(4);
    expect(list.textContent).to.equal('7234');
  });

  for (const extenders of [{ rateLimit: 0 }, { deferred: true }]) {
    it(`follows an array with ${Object.keys(extenders)}`, async () => {
      const items = ko.observableArray([1]).extend(extenders);
      items.push(2);
      const list = first(LIST, { items });
      items.push(3);
      items.shift();
      expect(list.textContent).to.equal('12');
      await nextTask();
      expect(list.textContent).to.equal('23');
    });
  }

  it('follows a computed, and a change from one array to another', () => {
    const [a, b] = [ko.observableArray([1]), ko.observableArray([2])];
    const chosen = ko.observable(a);
    const root = bind(LIST + LIST.replace('items', 'chosen()'), {
      chosen,
      items: ko.pureComputed(() => [...a(), ...b()]),
    });
    chosen(b);
    a.push(3);
    b.push(4);
    expect(root.textContent).to.equal('132424');
  });

  it('follows a subscriber that changes the array again', () => {
    const items = ko.observableArray([2]);
    const before = first(LIST, { items });
    items.subscribe((all) => all.length > 2 && items.shift());
    const after = first(LIST, { items });
    items.push(3);
    items.push(4);
    expect([before.textContent, after.textContent]).to.eql(['34', '34']);
  });
});

bothWays('What a context follows', ({ ko, bind, first, handler }) => {
  it('gives update the new view model, and does not run init again', () => {
    const [model, log] = [ko.observable('a'), []];
    handler('own', {
      init: () => void log.push('init'),
      update: (_element, value, _all, data) => log.push(value() + data),
    });
    bind('<p data-bind="own: 1"></p>', model);
    model('b');
    expect(log).to.eql(['init', '1a', '1b']);
  });

  it('lets go of an observable view model when other code has removed the markup', () => {
    const model = ko.observable({ name: 'a' });
    bind('<p data-bind="text: name"></p>', model).remove();
    model({ name: 'b' });
    expect(model.getSubscriptionsCount()).to.equal(0);
  });

  it('passes a variable that a handler has set on its context to later children', () => {
    handler('mark', { init: (...args) => void (args[4].marked = '!') });
    expect(
      bind('<p data-bind="mark"><b data-bind="foreach: [1]"><i data-bind="text: marked"></i></b></p>')
        .textContent,
    ).to.equal('!');
  });

  it('makes the caller depend on the data with exportDependencies', () => {
    const x = ko.observable(1);
    const context = ko.contextFor(first('<p></p>'));
    const seen = [true, false].map((exportDependencies) =>
      ko.computed(() => context.createChildContext(() => x(), { exportDependencies })),
    );
    const before = seen.map((each) => each());
    x(2);
    expect(seen.map((each, index) => each() === before[index])).to.eql([false, true]);
  });

  it('renders with once for a change of an observable view model', () => {
    let count = 0;
    handler('count', { init: () => void count++ });
    const model = ko.observable({ item: 'a' });
    const root = bind('<p data-bind="with: item"><i data-bind="count, text: $data"></i></p>', model);
    model({ item: 'b' });
    expect([root.textContent, count]).to.eql(['b', 2]);
  });

  it('evaluates each expression once for a render', () => {
    const counts = ['text', 'if', 'using', 'let', 'css', 'attr'].map((name) => {
      let count = 0;
      bind(`<p data-bind="${name}: value()"><i data-bind="text: 1"></i></p>`, { value: () => (count++, {}) });
      return count;
    });
    expect(counts).to.eql([1, 1, 1, 1, 1, 1]);
  });

  it('shows what a later binding writes while the page is being bound', () => {
    handler('write', { init: (_element, value) => void value()('b') });
    const markup =
      '<i data-bind="text: x"></i><p data-bind="if: x"><i data-bind="text: x"></i><i data-bind="write: x"></i></p>';
    expect(bind(markup, { x: ko.observable('a') }).textContent).to.equal('bb');
  });

  it('skips nodes that a handler puts beside its own, and goes on if it removes its own', () => {
    handler('beside', {
      init: (element) => element.insertAdjacentHTML('afterend', '<b data-bind="text: missing">b</b>'),
    });
    handler('vanish', { init: (element) => element.remove() });
    expect(
      bind('<p><u data-bind="beside"></u><u data-bind="vanish">x</u><i data-bind="text: 1"></i></p>')
        .textContent,
    ).to.equal('b1');
  });

  it('sees bindings that a handler gives to a later sibling', () => {
    handler('give', { init: (element) => element.nextSibling.setAttribute('data-bind', 'text: 1') });
    expect(bind('<p><u data-bind="give"></u><i></i></p>').textContent).to.equal('1');
  });

  it('removes the nodes that a handler has added to a row', () => {
    handler('sibling', { init: (element) => element.after('!') });
    const items = ko.observableArray([1, 2]);
    const list = first('<p data-bind="foreach: items"> <i data-bind="text: $data, sibling"></i> </p>', {
      items,
    });
    items.shift();
    expect(list.textContent).to.equal(' 2! ');
  });
});
