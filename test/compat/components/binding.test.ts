import { expect } from '@open-wc/testing';
import { bothKnockouts } from '../../support/both-knockouts.js';
import { nextTask, uncaught } from '../../support/page.js';

bothKnockouts('components in markup', ({ ko, bind, place }) => {
  const names = [];
  const register = (name, config) => {
    names.push(name);
    ko.components.register(name, config);
  };
  afterEach(() => names.splice(0).forEach((name) => ko.components.unregister(name)));

  function logging(log, label) {
    return function (params) {
      log.push(`new ${label}`);
      Object.assign(this, params);
      this.dispose = () => log.push(`dispose ${label}`);
    };
  }

  it('renders later, or at once if synchronous', async () => {
    register('slow', { template: 'slow' });
    register('quick', { template: 'quick', synchronous: true });
    const root = bind(`<p data-bind="component: 'slow'"></p><!-- ko component: 'quick' --><!-- /ko -->`);
    expect(root.textContent).to.equal('quick');
    await nextTask();
    expect(root.textContent).to.equal('slowquick');
  });

  it('gives the view model its params, its element with the markup in it, and the nodes that were there', async () => {
    let seen;
    const createViewModel = (params, { element, templateNodes }) => {
      seen = [params, element.innerHTML, templateNodes.map((node) => node.textContent)];
      return { word: 'bound' };
    };
    register('probe', { template: '<b data-bind="text: word"></b>', viewModel: { createViewModel } });
    const params = { a: 1 };
    const root = bind(`<p data-bind="component: { name: 'probe', params: params }">one<i>two</i></p>`, {
      params,
    });
    await nextTask();
    expect(seen).to.eql([params, '<b data-bind="text: word"></b>', ['one', 'two']]);
    expect(seen[0]).to.equal(params);
    expect(root.textContent).to.equal('bound');
  });

  it('has $component, $parent, $root and $index, and passes its template nodes on', async () => {
    register('in-context', {
      viewModel: logging([], ''),
      template: `<!-- ko with: { own: 0 } --><b data-bind="text: [$component.own, $parents[1], $root.top, $index()]"></b><!-- /ko -->
        <!-- ko template: { nodes: $componentTemplateNodes, data: own } --><!-- /ko -->`,
    });
    const root = bind(
      `<p data-bind="foreach: ['x', 'y']"><in-context params="own: $data + '!'"><i data-bind="text: $data"></i></in-context></p>`,
      { top: 'T' },
    );
    await nextTask();
    expect(root.textContent.replace(/\s+/g, ' ')).to.equal('x!,x,T,0 x!y!,y,T,1 y!');
  });

  it('follows a changing name, keeps the old one until then, and shows only the latest', async () => {
    const log = [];
    for (const name of ['a', 'b', 'c']) register(name, { template: name, viewModel: logging(log, name) });
    const name = ko.observable('a');
    const root = bind('<p data-bind="component: name"></p>', { name });
    await nextTask();
    name('b');
    name('c');
    expect(root.textContent).to.equal('a');
    await nextTask();
    expect([root.textContent, log]).to.eql(['c', ['new a', 'dispose a', 'new c']]);
    ko.cleanNode(root);
    expect([root.textContent, log.at(-1), name.getSubscriptionsCount()]).to.eql(['c', 'dispose c', 0]);
  });

  it('creates nothing for a node that is cleaned while it waits', async () => {
    const log = [];
    register('too-late', { template: 'x', viewModel: logging(log, '') });
    ko.cleanNode(bind('<too-late></too-late>'));
    await nextTask();
    expect(log).to.eql([]);
  });

  it('does not depend on what the view model reads', async () => {
    const outside = ko.observable(1);
    let made = 0;
    register('reads-it', {
      template: 'x',
      synchronous: true,
      viewModel: { createViewModel: () => void (made += outside()) },
    });
    bind('<reads-it></reads-it>');
    outside(2);
    await nextTask();
    expect(made).to.equal(1);
  });

  it('hands observables over as they are, and wraps expressions that can change', async () => {
    let params;
    register('takes-params', {
      template: '<b data-bind="text: sum"></b>',
      viewModel: { createViewModel: (given) => (params = given) },
    });
    const [a, b] = [ko.observable(1), ko.observable(2)];
    const which = ko.observable(true);
    const root = bind(
      '<takes-params params="plain: 1 + 1, same: a, sum: a() + b(), either: which() ? a : b"></takes-params>',
      { a, b, which },
    );
    await nextTask();
    expect([params.plain, params.same]).to.eql([2, a]);
    expect([ko.isComputed(params.sum), ko.isWritableObservable(params.sum)]).to.eql([true, false]);
    params.either(10);
    which(false);
    params.either(20);
    expect([a(), b(), root.textContent, params.$raw.either(), params.$raw.plain()]).to.eql([
      10,
      20,
      '30',
      b,
      2,
    ]);
    ko.cleanNode(root);
    expect([a, b, which].map((each) => each.getSubscriptionsCount())).to.eql([0, 0, 0]);
  });

  it('gives a tag with no params only $raw, and lets params have their own', async () => {
    const seen = [];
    register('raw-params', { template: 'x', viewModel: { createViewModel: (params) => seen.push(params) } });
    bind(
      '<raw-params></raw-params><raw-params params=" "></raw-params><raw-params params="$raw: 1"></raw-params>',
    );
    await nextTask();
    expect(seen).to.eql([{ $raw: {} }, { $raw: {} }, { $raw: 1 }]);
  });

  it('takes other bindings on a tag, but not one that wants its content', async () => {
    register('with-others', { template: 'x' });
    const root = bind('<with-others data-bind="visible: false"></with-others>');
    await nextTask();
    expect([root.firstChild.style.display, root.textContent]).to.eql(['none', 'x']);
    expect(() => bind('<with-others data-bind="if: true"></with-others>')).to.throw(
      'Multiple bindings (if and component)',
    );
    expect(() => bind(`<with-others data-bind="component: 'x'"></with-others>`)).to.throw(
      'Cannot use the "component" binding',
    );
  });

  it('takes unknown tags with no hyphen for components, and never standard ones', async () => {
    register('gadget', { template: 'gadget' });
    register('b', { template: 'no' });
    const root = bind('<gadget></gadget><b>!</b>');
    await nextTask();
    expect(root.textContent).to.equal('gadget!');
  });

  it('asks getComponentNameForNode', async () => {
    register('chosen', { template: '<i data-bind="text: n"></i>' });
    const { getComponentNameForNode } = ko.components;
    ko.components.getComponentNameForNode = (node) => (node.localName === 'a' ? 'chosen' : null);
    const root = bind('<a params="n: 3"></a>');
    ko.components.getComponentNameForNode = getComponentNameForNode;
    await nextTask();
    expect(root.textContent).to.equal('3');
  });

  it('calls koDescendantsComplete from the inside out, and descendantsComplete after all', async () => {
    const log = [];
    const viewModel = (label) => ({
      createViewModel: () => ({ koDescendantsComplete: (node) => log.push([label, node.textContent]) }),
    });
    register('outer-part', { template: 'o<inner-part></inner-part>', viewModel: viewModel('outer') });
    register('inner-part', { template: 'i', viewModel: viewModel('inner') });
    bind('<p data-bind="descendantsComplete: done"><outer-part></outer-part></p>', {
      done: () => log.push('page'),
    });
    await nextTask();
    expect(log).to.eql([['inner', 'i'], ['outer', 'oi'], 'page']);
  });

  it('starts again when an observable view model is replaced', async () => {
    const log = [];
    register('follows-root', { template: '<b data-bind="text: n"></b>', viewModel: logging(log, 'it') });
    const viewModel = ko.observable({ n: 1 });
    const root = bind('<follows-root params="n: n"></follows-root>', viewModel);
    await nextTask();
    viewModel({ n: 2 });
    await nextTask();
    expect([root.textContent, log]).to.eql(['2', ['new it', 'dispose it', 'new it']]);
  });

  it('renders in markup that is not attached, and recursively', async () => {
    register('tree-node', {
      template:
        '<b data-bind="text: n"></b><!-- ko if: n --><tree-node params="n: n - 1"></tree-node><!-- /ko -->',
    });
    const root = place();
    root.remove();
    root.innerHTML = '<tree-node params="n: 3"></tree-node>';
    ko.applyBindings({}, root);
    await nextTask();
    await nextTask();
    expect(root.textContent).to.equal('3210');
  });

  it('says what is wrong', async () => {
    expect(() => bind('<p data-bind="component: {}"></p>')).to.throw('No component name specified');
    register('empty', {});
    const errors = await uncaught(() =>
      bind(`<p data-bind="component: 'nobody'"></p><p data-bind="component: 'empty'"></p>`),
    );
    expect(errors.map((error) => error.message)).to.eql([
      "Unknown component 'nobody'",
      "Component 'empty' has no template",
    ]);
  });
});
