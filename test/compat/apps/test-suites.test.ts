import { expect } from '@open-wc/testing';
import { bothKnockouts } from '../../support/both-knockouts.js';
import { nextTask } from '../../support/page.js';

const NAME = 'under-test';

bothKnockouts('What test suites do', ({ ko, bind, place, isOurs }) => {
  const undo = [];
  function swap(object, key, value) {
    const old = object[key];
    undo.push(() => (object[key] = old));
    object[key] = value;
  }
  function register(config, name = NAME) {
    ko.components.unregister(name);
    ko.components.register(name, config);
    undo.push(() => ko.components.unregister(name));
  }
  /** Runs `test` with a function that moves a mock clock on. */
  function withClock(test) {
    const { setTimeout, clearTimeout } = window;
    const timers = new Map();
    let [now, last] = [0, 0];
    window.setTimeout = (run, delay = 0) => (timers.set(++last, { run, at: now + delay }), last);
    window.clearTimeout = (id) => timers.delete(id);
    swap(ko.tasks, 'scheduler', (run) => window.setTimeout(run));
    function tick(span = 1) {
      const end = now + span;
      for (let due; ([due] = [...timers].sort((a, b) => a[1].at - b[1].at)), due?.[1].at <= end;) {
        timers.delete(due[0]);
        now = due[1].at;
        due[1].run();
      }
      now = end;
    }
    try {
      test(tick);
      tick();
    } finally {
      Object.assign(window, { setTimeout, clearTimeout });
      ko.tasks.resetForTesting?.();
    }
  }
  afterEach(() =>
    undo
      .splice(0)
      .reverse()
      .forEach((restore) => restore()),
  );

  it('registers one name again and again, on one root, under a mock clock', () =>
    withClock((tick) => {
      const root = place();
      const text = '<i data-bind="text: x"></i>';
      const tag = `<${NAME} params="x: 'p'">kid</${NAME}>`;
      for (const [config, before, after] of [
        [{ template: 'plain' }, '', 'plain'],
        [{ template: text, synchronous: true }, 'p', 'p'],
        [{ template: text, viewModel: { instance: { x: 'i' } } }, '', 'i'],
        [{ template: '<p data-bind="template: { nodes: $componentTemplateNodes }"></p>!' }, '', 'kid!'],
        [{ template: [document.createTextNode('nodes')] }, '', 'nodes'],
      ]) {
        register(config);
        ko.cleanNode(root);
        root.innerHTML = tag;
        ko.applyBindings({}, root);
        expect(root.textContent).to.equal(before);
        tick();
        expect(root.textContent).to.equal(after);
      }
      ko.components.unregister(NAME);
      expect(bind(`<${NAME} params="x: 1"><i data-bind="text: 2"></i></${NAME}>`).textContent).to.equal('2');
    }));

  it('writes the markup first and registers after, or changes the definition before it is used', () =>
    withClock((tick) => {
      register({ template: 'old' });
      ko.components.unregister(NAME);
      const root = place(`<${NAME}></${NAME}>`);
      const config = {};
      register(config);
      config.template = 'new';
      ko.applyBindings(null, root);
      tick();
      expect(root.textContent).to.equal('new');
    }));

  it('binds a tag that has started under an earlier definition', async () => {
    register({ template: 'old' });
    const root = place(`<${NAME}></${NAME}>`);
    await nextTask();
    register({ template: 'new' });
    ko.applyBindings({}, root);
    await nextTask();
    expect(root.textContent).to.equal('new');
  });

  it('stands in for require, and answers when the clock says', () =>
    withClock((tick) => {
      const modules = { a: 'A', b: 'B' };
      swap(window, 'require', ([path], done) =>
        setTimeout(() => done(modules[path]), path === 'a' ? 80 : 20),
      );
      register({ template: { require: 'a' } });
      register({ template: { require: 'b' } }, 'other');
      const name = ko.observable(NAME);
      const root = bind('<p data-bind="component: name">wait</p>', { name });
      expect(root.textContent).to.equal('');
      name('other');
      tick(30);
      expect(root.textContent).to.equal('B');
      tick(100);
      expect(root.textContent).to.equal('B');
      name(NAME);
      tick();
      expect(root.textContent).to.equal('A');
    }));

  it('replaces the loaders, and names components itself', () =>
    withClock((tick) => {
      const loader = {
        getConfig: (name, done) => done({ name }),
        loadComponent: (_, { name }, done) => done({ template: [document.createTextNode(name)] }),
      };
      swap(ko.components, 'loaders', [loader]);
      swap(ko.components, 'getComponentNameForNode', (node) => (node.tagName === 'A' ? 'link' : null));
      undo.push(() => ko.components.clearCachedDefinition('link'));
      const root = bind('<a></a><b>!</b>');
      tick();
      expect(root.textContent).to.equal('link!');
    }));

  it('matches the whole message of an error', () =>
    withClock((tick) => {
      register({ viewModel: function () {} });
      bind(`<p data-bind="component: '${NAME}'"></p>`);
      expect(() => tick()).to.throw(/^Component 'under-test' has no template$/);
      bind(`<p data-bind="component: 'nobody'"></p>`);
      expect(() => tick()).to.throw(/^Unknown component 'nobody'$/);
      register({ template: { element: 'none' } }, 'lost');
      expect(() => ko.components.get('lost', () => {})).to.throw(
        /^Component 'lost': Cannot find element with ID none$/,
      );
      swap(ko.components, 'loaders', [{ getConfig: () => 1 }]);
      expect(() => ko.components.get('eager', () => {})).to.throw(/^Component loaders must supply values/);
    }));

  it('replaces the provider for one test, components and rows included', () =>
    withClock((tick) => {
      register({ template: '<!-- ko foreach: [1, 2] --><i title="n"></i><!-- /ko -->' });
      const standard = ko.bindingProvider.instance;
      const show = () => {
        const root = bind(`<${NAME}></${NAME}>`);
        tick();
        return root.textContent;
      };
      expect(show()).to.equal('');
      swap(ko.bindingProvider, 'instance', {
        nodeHasBindings: (node) => node.title || standard.nodeHasBindings(node),
        getBindings: (node, context) =>
          node.title ? { text: context.$data } : standard.getBindings(node, context),
      });
      expect(show()).to.equal('12');
      ko.bindingProvider.instance = new ko.bindingProvider();
      expect(show()).to.equal('');
    }));

  it('replaces a handler, or one of its methods, between rows', () => {
    const items = ko.observableArray(['a']);
    const root = bind('<p data-bind="foreach: items"><i data-bind="text: $data"></i></p>', { items });
    swap(ko.bindingHandlers.text, 'update', (element) => (element.textContent = 'spy'));
    items.push('b');
    swap(ko.bindingHandlers, 'text', { init: (element) => void (element.textContent = 'stub') });
    items.push('c');
    expect(root.textContent).to.equal('aspystub');
  });

  it('steps through deferred and rate-limited updates', () =>
    withClock((tick) => {
      swap(ko.options, 'deferUpdates', true);
      const [x, slow] = [ko.observable(1), ko.observable(1).extend({ rateLimit: 50 })];
      register({ template: '<i data-bind="text: n"></i>' });
      const root = bind(`<${NAME} params="n: x() + slow()"></${NAME}>`, { x, slow });
      tick();
      x(2);
      expect(root.textContent).to.equal('2');
      ko.tasks.runEarly();
      expect(root.textContent).to.equal('3');
      slow(5);
      tick(49);
      expect(root.textContent).to.equal('3');
      tick(2);
      expect(root.textContent).to.equal('7');
    }));

  it('hears of a failure in the delayed write of valueUpdate', () =>
    withClock((tick) => {
      const heard = [];
      swap(ko, 'onError', ({ message }) => heard.push(message));
      const x = ko.computed({
        read: () => '',
        write() {
          throw new Error('no');
        },
      });
      const field = bind(`<input data-bind="value: x, valueUpdate: 'afterkeydown'">`, { x }).firstChild;
      field.dispatchEvent(new Event('keydown'));
      field.value = 'a';
      expect(() => tick()).to.throw('no');
      expect(heard).to.eql(['no']);
    }));

  it('counts subscriptions after a component has been cleaned', () =>
    withClock((tick) => {
      let params;
      register({
        template: 'x',
        viewModel: function (given) {
          params = given;
        },
      });
      const x = ko.observable(1);
      const root = bind(`<${NAME} params="same: x, twice: x() * 2"></${NAME}>`, { x });
      tick();
      const seen = [];
      params.twice.subscribe((value) => seen.push(value));
      x(2);
      ko.cleanNode(root);
      x(3);
      expect([params.same === x, seen, x.getSubscriptionsCount()]).to.eql([true, [4], 0]);
    }));

  it('spies on the dispose of params that stand in for a view model', () => {
    let calls = 0;
    register({ template: 'x', synchronous: true });
    const params = { dispose: () => calls++ };
    ko.cleanNode(bind(`<p data-bind="component: { name: '${NAME}', params: params }"></p>`, { params }));
    expect(calls).to.equal(1);
  });

  if (!isOurs) return;

  it('cleans a tag and binds it again, with and without a shadow root', () => {
    const root = place(`<${NAME}></${NAME}>`);
    const shown = [];
    for (const [template, shadow] of [
      ['a', true],
      ['b', true],
      ['c', false],
      [() => 'd', true],
      [() => 'e', true],
    ]) {
      register({ template, shadow, synchronous: true });
      ko.applyBindings({}, root);
      const { shadowRoot } = root.firstChild;
      shown.push((shadowRoot.querySelector('slot') ? root : shadowRoot).textContent);
      ko.cleanNode(root);
    }
    expect(shown.join()).to.equal('a,b,c,d,e');
  });
});
