import { expect } from '@open-wc/testing';
import { bothKnockouts } from '../../support/both-knockouts.js';
import { bothWays } from './both-ways.js';

bothKnockouts('Applying bindings', ({ ko, place, bind }) => {
  it('refuses what is not a node, and a second time', () => {
    for (const root of [null, undefined, '#id', new Text()])
      expect(() => ko.applyBindings({}, root)).to.throw('second parameter should be a DOM node');
    const root = bind('<p></p>', {});
    expect(() => ko.applyBindings({}, root)).to.throw(
      'You cannot apply bindings multiple times to the same element.',
    );
    ko.applyBindings('again', ko.cleanNode(root));
    expect(ko.dataFor(root.firstChild)).to.equal('again');
  });

  it('binds with no view model, with a function, on a block, and with more variables', () => {
    expect(bind('<p data-bind="text: typeof $data"></p>').textContent).to.equal('undefined');
    expect(bind('<p data-bind="text: a"></p>', () => ({ a: 1 })).textContent).to.equal('1');
    const root = place('<!-- ko text: more --><!-- /ko -->');
    ko.applyBindings({}, root.firstChild, (context) => (context.more = 2));
    expect(root.textContent).to.equal('2');
  });

  it('offers ko to expressions', () => {
    const root = bind('<p data-bind="text: ko.unwrap(x)"></p>', { x: ko.observable(1) });
    expect([root.textContent, ko.contextFor(root).ko === ko]).to.eql(['1', true]);
  });

  it('applies values and accessors to one node, any number of times', () => {
    const x = ko.observable('a');
    const p = place('<p><i data-bind="text: missing"></i></p>').firstChild;
    expect(ko.applyBindingsToNode(p, { class: x }, 'data').shouldBindDescendants).to.equal(true);
    ko.applyBindingsToNode(p, (context) => ({ attr: { title: x() + context.$data } }), '!');
    expect(ko.applyBindingAccessorsToNode(p, { text: () => x() + x() }).shouldBindDescendants).to.equal(
      false,
    );
    x('b');
    expect([p.className, p.title, p.textContent]).to.eql(['b', 'b!', 'bb']);
  });

  it('applies control flow from code, and the markup when given nothing', () => {
    const [p, b] = place('<p><i data-bind="text: $data"></i></p><b data-bind="text: $data"></b>').children;
    ko.applyBindingsToNode(p, { foreach: [1, 2] });
    ko.applyBindingsToNode(b, null, 3);
    expect(p.parentNode.textContent).to.equal('123');
  });

  it('is no dependency of a computed that calls it', () => {
    const outer = ko.computed(() =>
      bind('<p data-bind="text: x"></p>', ko.observable({ x: ko.observable() })),
    );
    expect(outer.getDependenciesCount()).to.equal(0);
  });

  it('keeps markup that was never attached up to date', () => {
    const [p, x] = [document.createElement('p'), ko.observable(1)];
    ko.applyBindingsToNode(p, { text: x });
    x(2);
    x(3);
    expect(p.textContent).to.equal('3');
  });
});

bothWays('Cleaning', ({ ko, bind, first, override }) => {
  const disposal = () => ko.utils.domNodeDisposal;

  it('knows the data of bound elements only', () => {
    const p = first('<p><b>a</b><u></u></p>', 'data');
    const added = p.appendChild(document.createElement('i'));
    ko.cleanNode(p.children[1]);
    expect([p, p.firstChild, p.firstChild.firstChild, p.children[1], added].map(ko.dataFor)).to.eql([
      'data',
      'data',
      undefined,
      undefined,
      undefined,
    ]);
    expect(() => ko.applyBindings({}, p.firstChild)).to.throw('multiple times');
  });

  it('drops every subscription', () => {
    const [x, list] = [ko.observable(1), ko.observableArray([1, 2])];
    const root = bind(
      `<!-- ko foreach: list --><p data-bind="let: { y: $root.x() }"><b data-bind="with: y"><i data-bind="if: $root.x"><u data-bind="using: $root.x, css: { a: y }"><s data-bind="text: $data"></s></u></i></b></p><!-- /ko -->`,
      { x, list },
    );
    x(2);
    list.push(3);
    expect(root.textContent).to.equal('222');
    ko.removeNode(root);
    expect([x.getSubscriptionsCount(), list.getSubscriptionsCount(), root.isConnected]).to.eql([0, 0, false]);
  });

  it('releases markup that other code removed, at its next update', () => {
    const x = ko.observable(1);
    const root = bind(
      '<p data-bind="text: x"></p><p data-bind="if: x">a</p><p data-bind="foreach: [x()]">b</p>',
      { x },
    );
    root.remove();
    x(0);
    expect([root.textContent, x.getSubscriptionsCount()]).to.eql(['1ab', 0]);
  });

  it('calls dispose callbacks once, outermost first, while the data is still there', () => {
    const p = first('<p><!-- c --><b></b></p>', 'data');
    const log = [];
    const note = (node) => log.push(node.nodeName + ko.utils.domData.get(node, 'key'));
    for (const node of [p.lastChild, p.firstChild, p]) {
      ko.utils.domData.set(node, 'key', '!');
      disposal().addDisposeCallback(node, note);
    }
    const dropped = () => log.push('dropped');
    disposal().addDisposeCallback(p, dropped);
    disposal().removeDisposeCallback(p, dropped);
    ko.cleanNode(p);
    ko.cleanNode(p);
    expect([log, ko.utils.domData.get(p, 'key')]).to.eql([['P!', '#comment!', 'B!'], undefined]);
  });

  it('cleans the rest when a callback removes nodes', () => {
    const p = first('<p><b></b><i></i><u></u></p>');
    const log = [];
    for (const node of p.children)
      disposal().addDisposeCallback(node, () => (log.push(node.localName), node.remove()));
    ko.cleanNode(p);
    expect(log).to.eql(['b', 'i', 'u']);
  });

  it('lets cleanExternalData be replaced', () => {
    const log = [];
    const p = first('<p><b></b></p>');
    override(disposal(), 'cleanExternalData', (node) => log.push(node.localName));
    ko.cleanNode(p);
    expect(log).to.eql(['p', 'b']);
  });
});
