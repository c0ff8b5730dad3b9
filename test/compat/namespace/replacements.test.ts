import { expect } from '@open-wc/testing';
import { nextTask, uncaught } from '../../support/page.js';
import { bothDebugBuilds } from './debug-build.js';

const nameOf = (node) => node.localName ?? node.data.trim();

bothDebugBuilds('a replaced member', ({ ko, bind, place, wrap, spy, register, isOurs }) => {
  it('applyBindings gets each top-level element and comment of a row or a template, and none of an if', () => {
    const [rows, shown] = [ko.observableArray(), ko.observable(false)];
    bind(
      `<p data-bind="foreach: rows">a<b><i></i></b><!-- x --><!-- ko if: 1 --><u></u><!-- /ko --></p>
       <p data-bind="template: { if: shown, data: 7 }"><s></s></p><p data-bind="if: shown"><q></q></p>`,
      { rows, shown },
    );
    const calls = spy(ko, 'applyBindings', (context, node) => `${context.$data} ${nameOf(node)}`);
    rows.push(1);
    shown(true);
    expect(calls).to.eql(['1 b', '1 x', '1 ko if: 1', '7 s']);
  });

  it('applyBindingsToDescendants gets the content of control flow and components, which completes once', () => {
    register('note', { template: '<b></b>' });
    const calls = spy(ko, 'applyBindingsToDescendants', (_context, node) => node.id);
    const [shown, completed] = [ko.observable(true), []];
    const values = { if: 'shown', with: 'shown', let: '{}', using: '1', component: `'note'` };
    const markup = Object.entries(values).map(
      ([key, value]) => `<p id="${key}" data-bind="${key}: ${value}, childrenComplete: done"><b></b></p>`,
    );
    bind(markup.join(''), { shown, done: (nodes) => completed.push(nodes[0].parentNode.id) });
    shown(false);
    shown(true);
    expect(calls).to.eql([...Object.keys(values), 'if', 'with']);
    expect(completed).to.eql(calls);
  });

  for (const member of ['cleanNode', 'removeNode']) {
    it(`${member} gets what bindings remove`, () => {
      const [rows, shown] = [ko.observableArray([1]), ko.observable(true)];
      const root = bind(
        `<p data-bind="foreach: rows"><b><u></u></b></p><!-- ko if: shown --><i></i><!-- /ko -->`,
        { rows, shown },
      );
      const calls = spy(ko, member, nameOf);
      rows.pop();
      shown(false);
      expect(calls).to.eql(['b', 'i']);
      expect(root.querySelector('b, i')).to.equal(null);
    });
  }

  it('removeNode may take its time', () => {
    const [rows, pending] = [ko.observableArray(['a', 'b']), []];
    const root = bind(`<p data-bind="foreach: rows"><b data-bind="text: $data"></b></p>`, { rows });
    wrap(ko, 'removeNode', (original) => pending.push(original));
    rows.pop();
    expect(root.textContent).to.equal('ab');
    pending[0]();
    expect(root.textContent).to.equal('a');
    ko.cleanNode(root);
    root.remove();
  });

  it('registerEventHandler adds the listeners of bindings', () => {
    wrap(ko.utils, 'registerEventHandler', (original, node, type, handler) =>
      original(node, type === 'click' ? 'tap' : type, handler),
    );
    let taps = 0;
    const { firstChild } = bind(`<p data-bind="click: tap"></p>`, { tap: () => taps++ });
    firstChild.click();
    firstChild.dispatchEvent(new Event('tap'));
    expect(taps).to.equal(1);
  });

  it('setHtml, setTextContent and parseHtmlFragment make the content', () => {
    for (const name of ['setHtml', 'setTextContent'])
      wrap(ko.utils, name, (original, node, value) => original(node, `${value}!`));
    wrap(ko.utils, 'parseHtmlFragment', (original, markup) => original(markup.toUpperCase()));
    register('note', { template: 'c' });
    const root = bind(
      `<p data-bind="html: 'a'"></p><p data-bind="text: 'b'"></p><p data-bind="component: 'note'"></p>`,
      {},
    );
    expect(root.textContent).to.equal('A!b!C');
  });

  it('preProcessBindings rewrites bindings, which still write to plain properties', () => {
    wrap(ko.expressionRewriting, 'preProcessBindings', (original, text, options) =>
      original(text.replaceAll('@', 'person.'), options),
    );
    const person = { name: 'Ann', age: ko.observable(1) };
    const root = bind(`<input data-bind="value: @name"><p data-bind="text: @age() + 1"></p>`, { person });
    root.firstChild.value += 'a';
    root.firstChild.dispatchEvent(new Event('change'));
    person.age(2);
    expect([person.name, root.textContent]).to.eql(['Anna', '3']);
  });

  it('compareArrays decides which rows and options stay', () => {
    const items = ko.observableArray([{ id: 1 }, { id: 2 }, { id: 3 }]);
    const root = bind(
      `<p data-bind="foreach: items"><b data-bind="text: id + ':' + $index()"></b></p>
       <select data-bind="options: items, optionsText: 'id'"></select>`,
      { items },
    );
    const mapped = place();
    const map = () =>
      ko.utils.setDomNodeChildrenFromArrayMapping(mapped, items(), ({ id }) => [new Text(id)]);
    map();
    const parents = [...root.children, mapped];
    const before = parents.map((parent) => [...parent.childNodes]);
    const ids = (list) => list.map(({ id }) => id);
    wrap(ko.utils, 'compareArrays', (original, old, fresh, options) =>
      original(ids(old), ids(fresh), options).map((edit) => ({
        ...edit,
        value: (edit.status === 'added' ? fresh : old)[edit.index],
      })),
    );
    items([{ id: 3 }, { id: 4 }, { id: 1 }]);
    map();
    parents.forEach((parent, i) =>
      expect([...parent.childNodes].map((node) => before[i].indexOf(node))).to.eql([2, -1, 0]),
    );
    expect(parents.map((parent) => parent.textContent)).to.eql(['3:04:11:2', '341', '341']);
  });

  it('components.get supplies definitions, and isRegistered says which tags are components', async () => {
    register('real', { template: 'real' });
    wrap(ko.components, 'isRegistered', (original, name) => name === 'made-up' || original());
    wrap(ko.components, 'get', (original, name, callback) =>
      name === 'made-up' ? callback({ template: [new Text('made ')] }) : original('real', callback),
    );
    const root = bind(`<made-up></made-up><p data-bind="component: 'alias'"></p>`, {});
    await nextTask();
    expect(root.textContent).to.equal('made real');
  });

  if (isOurs) {
    it('components.get still lets a load fail', async () => {
      register('broken-note', { load: () => Promise.reject(new Error('offline')) });
      const calls = spy(ko.components, 'get', String);
      const errors = await uncaught(() =>
        ko.whenReady(bind('<broken-note></broken-note>', {})).catch(String),
      );
      expect(calls).to.eql(['broken-note']);
      expect(errors.map(String)).to.eql(["Error: Component 'broken-note': cannot load it: offline"]);
    });
  }

  it('renderTemplate and renderTemplateForEach render for the template binding', () => {
    place('<template id="real"><b data-bind="text: $data"></b></template>');
    for (const name of ['renderTemplate', 'renderTemplateForEach'])
      wrap(ko, name, (original, _name, ...rest) => original('real', ...rest));
    const [one, many] = [ko.observable('a'), ko.observableArray([1])];
    const root = bind(
      `<p data-bind="template: { name: 'x', foreach: many(), if: one }"></p><p data-bind="template: { name: 'x', data: one, if: one }"></p>`,
      { one, many },
    );
    const row = root.querySelector('b');
    one('b');
    many.push(2);
    expect([root.textContent, root.contains(row)]).to.eql(['12b', true]);
    one('');
    expect(root.textContent).to.equal('');
    one('c');
    expect(root.textContent).to.equal('12c');
  });

  for (const [title, holder, key] of [
    ['the template binding', ko.bindingHandlers.template, 'update'],
    ['the native engine', ko.nativeTemplateEngine.prototype, 'renderTemplateSource'],
  ]) {
    it(`${title} serves foreach`, () => {
      const calls = spy(holder, key, String);
      const rows = ko.observableArray([['a']]);
      const root = bind(
        `<p data-bind="foreach: { data: rows, as: 'row' }"><!-- ko foreach: row --><b data-bind="text: $data"></b><!-- /ko --></p>`,
        { rows },
      );
      rows.push(['b']);
      expect([root.textContent, calls.length]).to.eql(['ab', key === 'update' ? 3 : 4]);
    });
  }

  it('createChildContext makes the contexts of rows and components', () => {
    wrap(ko.bindingContext.prototype, 'createChildContext', (original) =>
      Object.assign(original(), { mark: '!' }),
    );
    const template = '<b data-bind="text: mark"></b>';
    register('note', { template });
    const root = bind(`<p data-bind="foreach: [1]">${template}</p><p data-bind="component: 'note'"></p>`, {});
    expect(root.textContent).to.equal('!!');
  });
});

bothDebugBuilds("the debug build's members", ({ ko, bind, place, set, register, undo }) => {
  const { utils, virtualElements, computedContext } = ko;

  it('read comments', () => {
    const comments = ['ko', 'ko a: 1', '/ko', 'kob'].map((text) => new Comment(text));
    expect(comments.map(virtualElements.hasBindingValue)).to.eql([true, true, false, false]);
    expect(comments.map(virtualElements.virtualNodeBindingValue)).to.eql([undefined, 'a: 1', null, null]);
  });

  it('work on nodes', () => {
    const root = bind('<a></a><b></b><i></i><u></u>', 7);
    const [[a, , i], stray] = [root.children, new Text()];
    expect(utils.fixUpContinuousNodeArray([stray, a, i, stray], root).map(nameOf)).to.eql(['a', 'b', 'i']);
    expect([[stray], [stray, a]].map(utils.anyDomNodeIsAttachedToDocument)).to.eql([false, true]);
    expect([0, 2, 3].map((value) => utils.domData.getOrSet(a, 'key', value))).to.eql([0, 2, 2]);
    expect(ko.storedBindingContextForNode(a).$data).to.equal(7);
    expect(utils.parseHtmlForTemplateNodes('a<b></b>').innerHTML).to.equal('a<b></b>');
    const field = document.createElement('input');
    utils.setElementName(field, 'city');
    expect(field.getAttribute('name')).to.equal('city');
  });

  it('pair the halves of moves', () => {
    const [left, right] = [[{ value: 'a', index: 0 }], [{ value: 'a', index: 4 }]];
    utils.findMovesInArrayComparison(left, right);
    expect([left[0].moved, right]).to.eql([4, []]);
  });

  it('show errors to onError', () => {
    const heard = [];
    set(ko, 'onError', (error) => heard.push(error.name));
    undo.unshift(() => (ko.onError = undefined));
    expect(utils.catchFunctionErrors(() => JSON.parse('{'))).to.throw(SyntaxError);
    expect(heard).to.eql(['SyntaxError']);
  });

  it('export a symbol', () => {
    set(utils, 'added', 0);
    ko.exportSymbol('utils.added', 1);
    expect(utils.added).to.equal(1);
  });

  it('collect or ignore reads between begin and end', () => {
    const [source, ignored, seen] = [ko.observable(1), ko.observable(), []];
    const double = ko.pureComputed(() => source() * 2);
    const outer = ko.computed(() => {
      computedContext.begin({ callback: (each) => seen.push(each), isInitial: true });
      seen.push(computedContext.isInitial());
      double();
      computedContext.begin();
      ignored();
      computedContext.end();
      computedContext.end();
      return computedContext.computed();
    });
    expect(seen).to.eql([true, double]);
    expect([ko.isComputed(outer()), outer.isActive(), source.getSubscriptionsCount()]).to.eql([
      true,
      false,
      0,
    ]);
    expect(source.subscribe(String)).to.be.instanceOf(ko.subscription);
  });

  it('give providers the binding of a custom element, and list what is registered', () => {
    register('debug-note', { template: 'a' });
    const { components } = ko;
    const node = place('<debug-note data-bind params="size: 1 + 1"></debug-note>').firstChild;
    const { component } = components.addBindingsForCustomElement(null, node, new ko.bindingContext({}), true);
    expect([component().name, component().params.size]).to.eql(['debug-note', 2]);
    expect(Object.keys(components._allRegisteredComponents)).to.eql(['debug-note']);
    expect(components._allRegisteredComponents['debug-note'].template).to.equal('a');
  });

  it("give childrenComplete on a component's tag the template's nodes, and never the data around it", () => {
    const viewModel = { instance: 'inner' };
    register('only-text', { template: 'a', viewModel });
    register('with-slot', { template: '<slot></slot>', viewModel });
    const seen = [];
    bind(
      '<only-text data-bind="childrenComplete: done"></only-text><with-slot data-bind="childrenComplete: done"></with-slot>',
      { done: (nodes, data) => seen.push([nameOf(nodes[0]), data]) },
    );
    expect(seen).to.eql([
      ['a', undefined],
      ['slot', 'inner'],
    ]);
  });

  it('call afterRender on nothing, and quote a bad definition in the same words', () => {
    const owners = [];
    bind('<p data-bind="template: { afterRender: done }">a</p>', {
      done() {
        owners.push(this);
      },
    });
    expect(owners).to.eql([null]);
    expect(() => ko.components.defaultLoader.loadViewModel('odd', {}, String)).to.throw(
      "Component 'odd': Unknown viewModel value: [object Object]",
    );
  });
});

// Magento's storefront and admin are built on the debug build in these ways.
bothDebugBuilds('an application with remote templates', ({ ko, bind, place, set, wrap, undo }) => {
  it('renders scopes and templates as they arrive, and learns which nodes each part has', () => {
    const sources = {};
    const engine = new ko.nativeTemplateEngine();
    const sourceOf = (name) => (sources[name] ??= { nodes: ko.observable([]) });
    engine.renderTemplate = (name) => ko.utils.cloneNodes(sourceOf(name).nodes());
    ko.setTemplateEngine(engine);
    undo.push(() => ko.setTemplateEngine(ko.nativeTemplateEngine.instance));
    const arrive = (name, markup) => sourceOf(name).nodes(ko.utils.parseHtmlFragment(markup));

    const [requested, bound, cleaned] = [[], [], []];
    wrap(ko.bindingHandlers.template, 'update', (original, _node, valueAccessor) => {
      const options = ko.utils.peekObservable(valueAccessor());
      if (!options.templateEngine) requested.push(options);
      return original();
    });
    wrap(ko, 'applyBindings', (original, context, node) => {
      original();
      if (context.$data?.view) bound.push(`${context.$data.view} ${node.localName ?? 'block'}`);
    });
    wrap(ko, 'cleanNode', (original, node) => {
      if (node.localName) cleaned.push(node.localName);
      return original();
    });
    let provide;
    set(ko.virtualElements.allowedBindings, 'part', true);
    set(ko.bindingHandlers, 'part', {
      init: () => ({ controlsDescendantBindings: true }),
      update(node, _value, _all, _data, context) {
        provide = (part) => {
          const inner = ko.utils.extend(context.createChildContext(part), { $shout: (text) => `${text}!` });
          ko.utils.arrayForEach(ko.virtualElements.childNodes(node), ko.cleanNode);
          ko.applyBindingsToDescendants(inner, node);
        };
      },
    });

    const root = bind(`<!-- ko part: 'cart' --><!-- ko template: view --><!-- /ko --><!-- /ko -->`, {});
    const lines = ko.observableArray([{ view: 'line', title: 'tea' }]);
    provide({ view: 'cart', lines });
    arrive('cart', '<ul data-bind="foreach: lines"><!-- ko template: view --><!-- /ko --></ul>');
    expect(root.textContent).to.equal('');
    arrive('line', '<li data-bind="text: $shout(title)"></li>');
    lines.push({ view: 'line', title: 'jam' });
    lines.shift();
    expect(root.textContent).to.equal('jam!');
    expect(requested).to.eql(['cart', 'line', 'line']);
    expect(bound).to.eql(['line block', 'cart ul', 'line li', 'line li', 'line block']);
    expect(cleaned).to.eql(['li']);
  });

  it('binds inserted nodes in the context of a neighbour', () => {
    const root = bind('<p data-bind="with: inner"><b></b></p>', { inner: { word: 'a' } });
    const context = Object.assign(ko.contextFor(root.querySelector('b')), { extra: 'b' });
    const added = place('<!-- ko text: word + extra --><!-- /ko -->');
    for (const node of [...added.childNodes].filter(ko.virtualElements.hasBindingValue))
      ko.applyBindings(context, node);
    expect(added.textContent).to.equal('ab');
  });

  it('fills a select with a binding of its own', () => {
    const { utils, selectExtensions } = ko;
    set(ko.bindingHandlers, 'choices', {
      update(select, valueAccessor) {
        const kept = utils.arrayMap(select.selectedOptions, selectExtensions.readValue);
        const make = ({ id }) => {
          if (!id) return utils.parseHtmlFragment('<optgroup label="More"></optgroup>');
          const option = new Option(id);
          selectExtensions.writeValue(option, id);
          return [option];
        };
        const items = ko.unwrap(valueAccessor()).map((id) => ({ id }));
        const removal = { beforeRemove: (node) => select.removeChild(node) };
        utils.setDomNodeChildrenFromArrayMapping(select, items, make, removal, ({ id }, [node]) => {
          utils.setOptionNodeSelectionState(id, true);
          if (id) utils.setOptionNodeSelectionState(node, kept.includes(id));
        });
      },
    });
    const [ids, chosen] = [ko.observable([1, 0, 2]), ko.observable([2])];
    const select = bind('<select multiple data-bind="selectedOptions: chosen, choices: ids"></select>', {
      ids,
      chosen,
    }).firstChild;
    ids([2, 3]);
    expect([...select.children].map(({ text, selected }) => [text, selected])).to.eql([
      ['2', true],
      ['3', false],
    ]);
  });
});
