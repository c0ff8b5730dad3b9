import { expect } from '@open-wc/testing';
import { bothKnockouts } from '../../support/both-knockouts.js';
import { nextTask, uncaught } from '../../support/page.js';

bothKnockouts('the namespace', ({ ko, bind }) => {
  const undo = [];
  afterEach(() => undo.splice(0).forEach((step) => step()));
  function patch(object, key, value) {
    const original = object[key];
    object[key] = value;
    undo.push(() => (object[key] = original));
    return original;
  }

  it('is a variable of every context, unless the data has its own', () => {
    const root = bind(
      `<p data-bind="foreach: rows"><b data-bind="text: ko.unwrap($data)"></b></p><p data-bind="with: own"><b data-bind="text: ko"></b></p>`,
      { rows: [1, 2], own: { ko: '!' } },
    );
    expect(root.textContent).to.equal('12!');
    expect(ko.contextFor(root.querySelector('b')).ko === ko).to.be.true;
  });

  it('asks a replaced getBindingHandler', () => {
    const original = patch(ko, 'getBindingHandler', (key) =>
      key.startsWith('data-') ? { update: (node, value) => node.setAttribute(key, value()) } : original(key),
    );
    const { firstChild } = bind(`<p data-bind="data-size: 3, text: 'a'"></p>`, {});
    expect([firstChild.dataset.size, firstChild.textContent]).to.eql(['3', 'a']);
  });

  it('tells onError of an error in a task', async () => {
    const [heard, error] = [[], new Error('late')];
    patch(ko, 'onError', (each) => heard.push(each));
    const thrown = await uncaught(() =>
      ko.tasks.schedule(() => {
        throw error;
      }),
    );
    expect([heard, thrown]).to.eql([[error], [error]]);
  });

  it('drops the queued tasks for a test', async () => {
    let runs = 0;
    ko.tasks.schedule(() => runs++);
    expect(ko.tasks.resetForTesting()).to.equal(1);
    ko.tasks.schedule(() => (runs += 10));
    await nextTask();
    expect(runs).to.equal(10);
  });

  it('gives any observable the arrayChange event, once', () => {
    const [source, seen] = [ko.observable([1]), []];
    const copy = ko.computed(() => source()).extend({ trackArrayChanges: true });
    copy.extend({ trackArrayChanges: true }).subscribe((changes) => seen.push(changes), null, 'arrayChange');
    source([1, 2]);
    expect(seen).to.eql([[{ status: 'added', value: 2, index: 1 }]]);
  });

  it('shares computed.fn with every computed', () => {
    patch(ko.dependentObservable.fn, 'shout', () => 'hey');
    expect([ko.computed(() => 1).shout(), ko.pureComputed(() => 1).shout()]).to.eql(['hey', 'hey']);
  });

  it('writes to a plain property for a binding that is listed as two-way', () => {
    patch(ko.expressionRewriting._twoWayBindings, 'stamp', true);
    patch(ko.bindingHandlers, 'stamp', { init: (_node, _value, all) => all()._ko_property_writers.stamp(7) });
    const viewModel = { inner: { at: 0 } };
    bind('<p data-bind="stamp: inner.at"></p>', viewModel);
    expect(viewModel.inner.at).to.equal(7);
  });

  it('registers a component in a form that only a later loader knows', async () => {
    ko.components.register('late', { template: { words: 'hello' } });
    undo.push(() => ko.components.unregister('late'));
    const loader = { loadTemplate: (_name, { words }, done) => done([new Text(words)]) };
    patch(ko.components, 'loaders', [loader, ...ko.components.loaders]);
    const root = bind(`<p data-bind="component: 'late'"></p>`, {});
    await nextTask();
    expect(root.textContent).to.equal('hello');
  });

  it('asks a replaced getComponentNameForNode', async () => {
    ko.components.register('picked', { template: 'chosen' });
    undo.push(() => ko.components.unregister('picked'));
    patch(ko.components, 'getComponentNameForNode', (node) => (node.localName === 'aside' ? 'picked' : null));
    const root = bind('<aside></aside>', {});
    await nextTask();
    expect(root.textContent).to.equal('chosen');
  });
});
