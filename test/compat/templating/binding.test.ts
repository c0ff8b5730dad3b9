import { expect } from '@open-wc/testing';
import { templateScenarios } from './kit.js';

templateScenarios('the template binding', ({ ko, bind, define, isOurs }) => {
  beforeEach(() => {
    define('a', '<b data-bind="text: \'a\' + name"></b>');
    define('b', '<b data-bind="text: \'b\' + name"></b>');
  });

  it('follows an observable name, given alone or as an option', () => {
    const which = ko.observable('a');
    let made = 0;
    const root = bind(
      '<p data-bind="template: which"></p><!-- ko template: { name: which, data: make() } --><!-- /ko -->',
      { which, name: 0, make: () => ({ name: ++made }) },
    );
    const before = made;
    which('b');
    expect(root.textContent).to.equal(`b0b${before}`);
    ko.cleanNode(root);
    expect(which.getSubscriptionsCount()).to.equal(0);
  });

  it('renders nothing while the name is empty', () => {
    const which = ko.observable('a');
    const root = bind('<p data-bind="template: { name: which() }">old</p>', { which, name: 1 });
    for (const empty of [undefined, null, '']) {
      which(empty);
      expect(root.textContent).to.equal('');
      which('a');
      expect(root.textContent).to.equal('a1');
    }
  });

  it('refuses an observable name that holds nothing', () => {
    expect(() => bind('<p data-bind="template: { name: which }"></p>', { which: ko.observable() })).to.throw(
      isOurs ? 'Unknown template type: undefined' : 'undefined',
    );
  });

  it('asks a function for the name, with the data and its context', () => {
    const data = { name: 1, which: ko.observable('a') };
    const seen = [];
    const model = { data, pick: (item, context) => (seen.push([item, context.$parent]), item.which()) };
    const root = bind('<p data-bind="template: { name: pick, data: data }"></p>', model);
    data.which('b');
    expect(root.textContent).to.equal('b1');
    expect(seen).to.eql([
      [data, model],
      [data, model],
    ]);
  });

  it('renders again for new data, and not for what its bindings or afterRender read', () => {
    define('t', '<b data-bind="text: name"></b>');
    const [name, other] = [ko.observable('x'), ko.observable(0)];
    const data = ko.observable({ name });
    const root = bind(`<p data-bind="template: { name: 't', data: data, afterRender: read }"></p>`, {
      data,
      read: () => other(),
    });
    const first = root.querySelector('b');
    name('y');
    other(2);
    expect(root.querySelector('b')).to.equal(first);
    data({ name: 'z' });
    expect(root.querySelector('b')).not.to.equal(first);
    expect([root.textContent, name.getSubscriptionsCount(), data.getSubscriptionsCount()]).to.eql([
      'z',
      0,
      1,
    ]);
  });

  it('obeys if and ifnot, and renders again for each new true value', () => {
    const [on, off] = [ko.observable(1), ko.observable(false)];
    const root = bind(`<p data-bind="template: { name: 'a', if: on, ifnot: off }"></p>`, {
      on,
      off,
      name: 1,
    });
    const first = root.querySelector('b');
    on(2);
    expect(root.querySelector('b')).not.to.equal(first);
    off(true);
    expect(root.textContent).to.equal('');
    off(false);
    expect(root.textContent).to.equal('a1');
    on(undefined);
    expect(root.textContent).to.equal('');
  });

  it('drops its content before that sees the data go', () => {
    const data = ko.observable({ name: 'x' });
    const root = bind('<p data-bind="template: { if: data }"><i data-bind="text: data().name"></i></p>', {
      data,
    });
    data(null);
    expect(root.textContent).to.equal('');
  });

  it('makes a child context only for data, even when that is undefined', () => {
    const model = {};
    const contextOf = (options) =>
      ko.contextFor(bind(`<p data-bind="template: ${options}"><i></i></p>`, model).querySelector('i'));
    expect(contextOf('{}').$parent).to.equal(undefined);
    expect(contextOf('{ data: undefined }')).to.include({ $data: undefined, $parent: model });
    expect(contextOf("{ data: 1, as: 'n' }")).to.include({ $data: 1, n: 1 });
    expect(contextOf("{ data: 1, as: 'n', noChildContext: true }")).to.include({ $data: model, n: 1 });
  });

  it('calls afterRender with the bound nodes and the data, and then childrenComplete', () => {
    const calls = [];
    const log = (label) => (nodes, data) =>
      calls.push([label, Array.from(nodes, (node) => node.textContent).join(), data]);
    const on = ko.observable(true);
    bind(
      `<p data-bind="template: { data: 7, as: 'n', if: on, afterRender: after }, childrenComplete: complete"><i data-bind="text: n"></i>!</p>
       <p data-bind="template: { data: 8, as: 'n', noChildContext: true, afterRender: after }">?</p>`,
      { on, after: log('after'), complete: log('complete') },
    );
    on(false);
    expect(calls).to.eql([
      ['after', '7,!', 7],
      ['complete', '7,!', 7],
      ['after', '?', 8],
    ]);
  });

  it('renders itself recursively', () => {
    define(
      'tree',
      `(<!-- ko text: name --><!-- /ko --><!-- ko template: { name: 'tree', foreach: $data.children } --><!-- /ko -->)`,
    );
    const root = bind(`<p data-bind="template: 'tree'"></p>`, {
      name: 1,
      children: [{ name: 2, children: [{ name: 3 }] }, { name: 4 }],
    });
    expect(root.textContent).to.equal('(1(2(3))(4))');
  });

  it('can be driven by another binding, even from its init alone', () => {
    ko.bindingHandlers.rows = {
      init(element, valueAccessor, ...rest) {
        const options = () => ({ foreach: valueAccessor(), templateEngine: new ko.nativeTemplateEngine() });
        const result = ko.bindingHandlers.template.init(element, options);
        ko.bindingHandlers.template.update(element, options, ...rest);
        return result;
      },
    };
    const items = ko.observableArray([1]);
    const root = bind('<p data-bind="rows: items"><i data-bind="text: $data"></i></p>', { items });
    delete ko.bindingHandlers.rows;
    items.push(2);
    expect(root.textContent).to.equal('12');
  });

  it('changes between one item and a list', () => {
    const items = ko.observableArray([{ name: 1 }, { name: 2 }]);
    const options = ko.observable({ name: 'a', foreach: items });
    const root = bind('<p data-bind="template: options"></p>', { options });
    options({ name: 'b', data: { name: 3 } });
    items.push({ name: 4 });
    expect([root.textContent, items.getSubscriptionsCount()]).to.eql(['b3', 0]);
  });
});
