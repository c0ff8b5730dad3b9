import { expect } from '@open-wc/testing';
import { bothWays } from './both-ways.js';

const CONTROLS = { controlsDescendantBindings: true };

bothWays('Custom handlers', ({ ko, bind, first, handler, override }) => {
  it('gives init and update their five arguments', () => {
    const [model, calls] = [{}, []];
    const note = (element, value, all, data, context) =>
      void calls.push([
        element.localName,
        value(),
        all.get('other'),
        data === model,
        context.$root === model,
      ]);
    handler('own', { init: note, update: note });
    bind('<p data-bind="own: 1, other: 2"></p>', model);
    expect(calls).to.eql([
      ['p', 1, 2, true, true],
      ['p', 1, 2, true, true],
    ]);
  });

  it('has allBindings in every form', () => {
    let all;
    handler('own', { init: (_element, _value, given) => void (all = given) });
    bind('<p data-bind="own, a: 1, b: undefined"></p>');
    expect([all(), all.has('b'), all.has('c'), all.get('c')]).to.eql([
      { own: undefined, a: 1, b: undefined },
      true,
      false,
      undefined,
    ]);
  });

  it('refreshes each binding alone, for what its update reads', () => {
    const [a, b, c, log] = [ko.observable(), ko.observable(), ko.observable(), []];
    handler('one', { init: () => void c(), update: (_element, value) => log.push('one', value()) });
    handler('two', { update: (_element, _value, all) => log.push('two', all.get('extra')) });
    bind('<p data-bind="one: a(), two: c(), extra: b()"></p>', { a, b, c });
    log.length = 0;
    a(1);
    b(2);
    c(3);
    expect(log).to.eql(['one', 1, 'two', 2]);
  });

  it('runs update as a computed, and leaves what it creates alive', () => {
    const [x, y, initial, heard] = [ko.observable(), ko.observable(), [], []];
    handler('own', {
      update() {
        x();
        initial.push(ko.computedContext.isInitial());
        y.subscribe((value) => heard.push(value));
      },
    });
    bind('<p data-bind="own"></p>');
    x(1);
    y(2);
    expect([initial, heard]).to.eql([
      [true, false],
      [2, 2],
    ]);
  });

  it('orders by after, and refuses a cycle', () => {
    const log = [];
    const after = (name, ...names) => handler(name, { after: names, init: () => void log.push(name) });
    after('a', 'b', 'absent');
    after('b', 'c');
    after('c');
    bind('<p data-bind="a, c, b"></p>');
    expect(log).to.eql(['c', 'b', 'a']);
    after('c', 'a');
    expect(() => bind('<p data-bind="a, b, c"></p>')).to.throw('cyclic dependency: a, b, c');
  });

  it('lets preprocess rewrite, add and drop bindings', () => {
    handler('shout', {
      preprocess: (value, key, add) => void add('text', `${value} + '${key}'`),
      init: () => expect.fail(),
    });
    handler('fallback', {
      preprocess: (value) => value ?? "'none'",
      init: (element, value) => void (element.title = value()),
    });
    const p = first(`<p data-bind="shout: 'a', fallback"></p>`);
    expect([p.textContent, p.title]).to.eql(['ashout', 'none']);
  });

  it('leaves descendants to the one handler that controls them', () => {
    handler('stop', { init: () => CONTROLS });
    expect(bind('<p data-bind="stop"><i data-bind="if: missing">a</i></p>').textContent).to.equal('a');
    expect(() => bind('<p data-bind="stop, if: true"></p>')).to.throw(
      'Multiple bindings (stop and if) are trying to control descendant bindings',
    );
  });

  it('binds content that a handler adds', () => {
    handler('fill', { init: (element) => void (element.innerHTML = '<i data-bind="text: 1"></i>') });
    expect(bind('<p data-bind="fill"></p>').textContent).to.equal('1');
  });

  it('wraps built-in handlers', () => {
    const [items, shown] = [ko.observableArray([1]), ko.observable(false)];
    const { foreach, text, if: when } = ko.bindingHandlers;
    const twice = (value) => () => ({ data: value()().map((n) => n * 2) });
    handler('doubled', {
      init: (element, value) => foreach.init(element, twice(value)),
      update: (element, value, ...rest) => foreach.update(element, twice(value), ...rest),
    });
    handler('loud', { update: (element, value) => text.update(element, () => `${value()}!`) });
    handler('when', { init: (...args) => when.init(...args) });
    const root = bind(
      '<p data-bind="doubled: items"><i data-bind="loud: $data"></i></p><p data-bind="when: shown">a</p>',
      { items, shown },
    );
    items.push(2);
    shown(true);
    expect(root.textContent).to.equal('2!4!a');
  });

  it('finds handlers through getBindingHandler', () => {
    const original = ko.getBindingHandler;
    override(ko, 'getBindingHandler', (key) =>
      key.startsWith('data.')
        ? { init: (element, value) => void (element.dataset[key.slice(5)] = value()) }
        : original(key),
    );
    expect(first('<p data-bind="data.a: 1"></p>').dataset.a).to.equal('1');
  });

  it('keeps a context that a handler holds up to date', () => {
    let held;
    handler('hold', { init: (...args) => void (held = args[4]) });
    const x = ko.observable(1);
    bind('<p data-bind="using: x"><i data-bind="hold"></i></p>', { x });
    x(2);
    expect(held.$data).to.equal(2);
  });

  const contexts = {
    'an alias and a callback': [
      (c, x) => c.createChildContext(x, 'it', (inner) => (inner.more = inner.$data)),
      'it + more + $rawData()',
      'bbb',
    ],
    options: [
      (c, x) => c.createChildContext(() => x(), { as: 'it', extend: (inner) => (inner.more = '!') }),
      'it + more + $parent.own',
      'b!o',
    ],
    'no child context': [
      (c, x) => c.createChildContext(x, { as: 'it', noChildContext: true }),
      'it() + own',
      'bo',
    ],
    'more variables': [(c, x) => c.extend({ it: x }), 'it() + own + $parents.length', 'bo0'],
    'variables from a function': [(c, x) => c.extend((inner) => ({ it: x() + inner.$data.own })), 'it', 'bo'],
    'an extended child': [
      (c, x) => c.createChildContext(x).extend({ it: 1 }).createChildContext(2),
      '$parent + it + $data',
      'b12',
    ],
    'other data': [(c) => c.extend({ $data: 'd' }), '$data + $root.own', 'do'],
    'a plain view model': [() => ({ own: 'new' }), '$root.own', 'new'],
  };
  for (const [title, [make, expression, expected]] of Object.entries(contexts)) {
    it(`binds descendants to a context with ${title}`, () => {
      const x = ko.observable('a');
      handler('own', {
        init: (element, _value, _all, _data, context) => (
          ko.applyBindingsToDescendants(make(context, x), element),
          CONTROLS
        ),
      });
      const root = bind(`<p data-bind="own"><i data-bind="text: ${expression}"></i></p>`, { own: 'o' });
      x('b');
      expect(root.textContent).to.equal(expected);
    });
  }

  it('works on a block through virtualElements', () => {
    const { virtualElements: api } = ko;
    const seen = [];
    override(api.allowedBindings, 'own', true);
    handler('own', {
      init(block) {
        for (let node = api.firstChild(block); node; node = api.nextSibling(node)) seen.push(node.nodeName);
        seen.push(api.childNodes(block).length);
        api.setDomNodeChildren(block, [new Text('b')]);
        api.prepend(block, new Text('a'));
        api.insertAfter(block, new Text('c'), api.childNodes(block)[1]);
      },
    });
    expect(bind('(<!-- ko own --><b></b><!-- ko if: 1 -->x<!-- /ko -->y<!-- /ko -->)').textContent).to.equal(
      '(abc)',
    );
    expect(seen).to.eql(['B', '#comment', '#text', 5]);
  });

  it('tells subscribers of childrenComplete, late ones if they ask', () => {
    const log = [];
    handler('own', {
      init: (element) =>
        void ko.bindingEvent.subscribe(element.parentNode, 'childrenComplete', (node) =>
          log.push(node.textContent),
        ),
    });
    const p = first('<p><i data-bind="own"></i><i data-bind="text: 1"></i></p>');
    ko.bindingEvent.subscribe(p, 'childrenComplete', () => log.push('never'));
    ko.bindingEvent.subscribe(p, 'childrenComplete', () => log.push('late'), null, {
      notifyImmediately: true,
    });
    expect(log).to.eql(['1', 'late']);
  });
});

bothWays('Providers', ({ ko, bind, override }) => {
  it('asks a provider of values, and again when what it read changes', () => {
    const standard = new ko.bindingProvider();
    const x = ko.observable('a');
    override(ko.bindingProvider, 'instance', {
      nodeHasBindings: (node) => standard.nodeHasBindings(node),
      getBindings: (node, context) =>
        node.title ? { text: x() + context.$data[node.title] } : standard.getBindings(node, context),
    });
    const root = bind('<p title="own"></p><!-- ko text: own --><!-- /ko -->', { own: '!' });
    x('b');
    expect(root.textContent).to.equal('b!!');
  });

  it('asks a provider of accessors, about text nodes too', () => {
    const standard = new ko.bindingProvider();
    override(ko.bindingHandlers, 'data', { update: (node, value) => (node.data = value()) });
    override(ko.bindingProvider, 'instance', {
      nodeHasBindings: (node) => node.nodeType === 3,
      getBindingAccessors: (node, context) =>
        node.nodeType === 3 ? { data: () => context.$data.own } : standard.getBindingAccessors(node, context),
    });
    expect(bind('<b>a</b><p>b</p>', { own: '!' }).textContent).to.equal('!!');
  });

  it('binds what preprocessNode puts in, and moves it with its row', () => {
    override(ko.bindingProvider.instance, 'preprocessNode', (node) => {
      const name = node.nodeType === 3 && /^{{(.*)}}$/.exec(node.data)?.[1];
      if (!name) return undefined;
      const nodes = [new Comment(`ko text: ${name}`), new Comment('/ko')];
      node.replaceWith(...nodes);
      return nodes;
    });
    const list = ko.observableArray([1, 2]);
    const root = bind('{{own}}<p data-bind="foreach: list">{{$data}}<b>{{$index}}</b></p>', {
      own: '!',
      list,
    });
    list.reverse();
    expect(root.textContent).to.equal('!2011');
  });
});
