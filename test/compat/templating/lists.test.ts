import { expect } from '@open-wc/testing';
import { templateScenarios } from './kit.js';

templateScenarios('a template with foreach', ({ ko, bind, define, isOurs }) => {
  beforeEach(() => {
    define('row', '<i data-bind="text: $index() + $data"></i>');
    define('view', '<b data-bind="text: name"></b>');
    define('edit', '[<b data-bind="text: name"></b>]');
  });
  const item = (name) => ({ name, mode: ko.observable('view') });
  const pick = ({ mode }) => mode();

  it('edits its rows, also when the binding is evaluated again', () => {
    const items = ko.observableArray(['a', 'b']);
    for (const source of ['items', 'items() && items().slice()']) {
      items(['a', 'b']);
      const root = bind(`<p data-bind="template: { name: 'row', foreach: ${source} }"></p>`, { items });
      const [a, b] = root.querySelectorAll('i');
      items.unshift('c');
      items.reverse();
      expect(root.textContent).to.equal('0b1a2c');
      expect([...root.querySelectorAll('i')].slice(0, 2)).to.have.ordered.members([b, a]);
      items(null);
      expect(root.textContent).to.equal('');
      ko.removeNode(root);
    }
  });

  it('calls every callback', () => {
    const calls = [];
    const log = (label) => (node, index, value) => calls.push(`${label} ${index} ${value}`);
    const items = ko.observableArray(['a', 'b']);
    const options = {
      name: 'row',
      foreach: items,
      afterRender: (nodes, value) => calls.push(`render ${nodes[0].textContent} ${value}`),
    };
    for (const name of ['afterAdd', 'beforeRemove', 'beforeMove', 'afterMove']) options[name] = log(name);
    const root = bind('<p data-bind="template: options"></p>', { options });
    items.push('c');
    expect(calls.splice(0)).to.eql(['render 0a a', 'render 1b b', 'render 2c c', 'afterAdd 2 c']);
    items.splice(1, 1);
    expect(calls).to.eql(['beforeMove 2 c', 'beforeRemove 1 b', 'afterMove 1 c']);
    expect(root.textContent).to.equal('0a1b1c');
  });

  it('takes as, noChildContext, includeDestroyed and if', () => {
    const on = ko.observable(true);
    const root = bind(
      `<p data-bind="template: { foreach: items, as: 'x', noChildContext: true, includeDestroyed: false, if: on }"><i data-bind="text: xIndex() + x.name + $data.mark"></i></p>`,
      { on, mark: '!', items: [{ name: 'a', _destroy: true }, { name: 'b' }] },
    );
    expect(root.textContent).to.equal('0b!');
    on(false);
    expect(root.textContent).to.equal('');
  });

  it('renders again only the row whose name changes, wherever it has moved', () => {
    const [a, b, c] = ['a', 'b', 'c'].map(item);
    const items = ko.observableArray([a, b, c]);
    const rendered = [];
    const root = bind('<p data-bind="template: { name: pick, foreach: items, afterRender: after }"></p>', {
      items,
      pick,
      after: (_nodes, { name }) => rendered.push(name),
    });
    items.reverse();
    b.mode('edit');
    a.mode('edit');
    expect(root.textContent).to.equal('c[b][a]');
    items.reverse();
    a.mode('view');
    expect(root.textContent).to.equal('a[b]c');
    expect(rendered.join('')).to.equal('abcbaa');
  });

  it('gives the name function the context of the row', () => {
    const root = bind('<p data-bind="template: { name: pick, foreach: items }"></p>', {
      items: ['a', 'b'].map(item),
      pick: (_item, { $index }) => ($index() ? 'edit' : 'view'),
    });
    expect(root.textContent).to.equal('a[b]');
  });

  it('renders every row again when an observable name changes', () => {
    const which = ko.observable('view');
    const root = bind('<p data-bind="template: { name: which, foreach: items }"></p>', {
      which,
      items: ['a', 'b'].map(item),
    });
    which('edit');
    expect(root.textContent).to.equal('[a][b]');
  });

  it('lets go of a row that is removed, lingers or is cleaned', () => {
    for (const beforeRemove of [undefined, () => {}]) {
      const [a, b] = ['a', 'b'].map(item);
      const items = ko.observableArray([a, a, b]);
      const root = bind('<p data-bind="template: options"></p>', {
        options: { name: pick, foreach: items, beforeRemove },
      });
      items.shift();
      expect(a.mode.getSubscriptionsCount()).to.equal(1);
      items.shift();
      expect(a.mode.getSubscriptionsCount()).to.equal(0);
      ko.removeNode(root);
      b.mode('edit');
      expect(b.mode.getSubscriptionsCount()).to.equal(0);
    }
  });

  it('tells childrenComplete of each change', () => {
    const items = ko.observableArray(['a']);
    const seen = [];
    bind(`<p data-bind="template: { name: 'row', foreach: items }, childrenComplete: done"></p>`, {
      items,
      done: (nodes) => seen.push(nodes.length),
    });
    items.push('b');
    expect(seen).to.eql([1, 2]);
  });

  if (!isOurs) return;

  it('keeps the place of a row whose template is empty or missing', () => {
    define('none', '');
    const [a, b] = ['a', 'b'].map(item);
    const root = bind('<p data-bind="template: { name: pick, foreach: items }"></p>', {
      pick,
      items: [a, b],
    });
    a.mode('none');
    expect(root.textContent).to.equal('b');
    expect(() => a.mode('nope')).to.throw('Cannot find template with ID nope');
    a.mode('edit');
    expect(root.textContent).to.equal('[a]b');
  });
});
