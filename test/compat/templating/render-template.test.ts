import { expect } from '@open-wc/testing';
import { templateScenarios } from './kit.js';

templateScenarios('renderTemplate', ({ ko, place, bind, define }) => {
  beforeEach(() => define('t', '(<b data-bind="text: $data"></b>)'));

  it('replaces the children, and follows observable data until it is disposed', () => {
    const target = place('old');
    const data = ko.observable(1);
    const seen = [];
    const result = ko.renderTemplate(
      't',
      data,
      { afterRender: (nodes, value) => seen.push([nodes.length, value]) },
      target,
    );
    data(2);
    expect(ko.contextFor(target.querySelector('b'))).to.include({ $rawData: data, $root: 2 });
    expect(ko.isComputed(result)).to.equal(true);
    result.dispose();
    data(3);
    expect(target.textContent).to.equal('(2)');
    expect(seen).to.eql([
      [3, 1],
      [3, 2],
    ]);
  });

  it('takes a context, a name function and a comment block', () => {
    const context = ko.contextFor(bind('', 'root')).createChildContext('child');
    const root = place('a<!-- ko -->old<!-- /ko -->b');
    ko.renderTemplate(
      (data, { $parent }) => (data + $parent === 'childroot' ? 't' : 'nope'),
      context,
      {},
      root.childNodes[1],
    );
    expect(root.textContent).to.equal('a(child)b');
  });

  it('replaces nodes, again and again', () => {
    const root = place('a<i>x</i><i>y</i>b');
    const data = ko.observable(1);
    ko.renderTemplate('t', data, null, [...root.children], 'replaceNode');
    data(2);
    data(3);
    expect(root.textContent).to.equal('a(3)b');
  });

  it('can ignore its target, and refuses other modes', () => {
    const target = place('old');
    ko.renderTemplate('t', 1, { afterRender: () => expect.fail() }, target, 'ignoreTargetNode');
    expect(() => ko.renderTemplate('t', 1, null, target, 'sideways')).to.throw(
      'Unknown renderMode: sideways',
    );
    expect(target.textContent).to.equal('old');
  });

  it('stops when the target is cleaned or leaves the document, but not before it arrives', () => {
    const data = ko.observable(1);
    const [cleaned, removed, loose] = [place(), place(), document.createElement('div')];
    for (const target of [cleaned, removed, loose]) ko.renderTemplate('t', data, null, target);
    ko.cleanNode(cleaned);
    removed.remove();
    data(2);
    expect([cleaned, removed, loose].map((node) => node.textContent)).to.eql(['(1)', '(1)', '(2)']);
    expect(data.getSubscriptionsCount()).to.equal(1);
  });

  it('gives a placeholder when there is no target', () => {
    const root = place(`a${ko.renderTemplate('t', 1)}b`);
    ko.memoization.unmemoizeDomNodeAndDescendants(root);
    expect(root.innerHTML).to.equal('a(<b data-bind="text: $data">1</b>)b');
  });

  it('calls each memo once, with its comment and the arguments', () => {
    const { memoize, unmemoize, parseMemoText, unmemoizeDomNodeAndDescendants } = ko.memoization;
    const seen = [];
    const root = place(
      `<p>${memoize((node, extra) => seen.push(node.parentNode.localName, extra))}</p><!--plain-->`,
    );
    const id = parseMemoText(root.firstChild.firstChild.data);
    unmemoizeDomNodeAndDescendants(root, ['extra']);
    expect(seen).to.eql(['p', 'extra']);
    expect(root.innerHTML).to.equal('<p></p><!--plain-->');
    expect(parseMemoText('plain')).to.equal(null);
    expect(() => unmemoize(id)).to.throw(`Couldn't find any memo with ID ${id}`);
    expect(() => memoize('text')).to.throw('You can only pass a function');
  });
});
