import { expect } from '@open-wc/testing';
import { bothKnockouts } from '../../support/both-knockouts.js';

bothKnockouts('setDomNodeChildrenFromArrayMapping', ({ ko, place }) => {
  const map = ko.utils.setDomNodeChildrenFromArrayMapping;
  const bold = (text) => Object.assign(document.createElement('b'), { textContent: text });
  const toNodes = (item) => [bold(ko.unwrap(item))];

  it('maps only new items, and keeps the nodes of the others', () => {
    const [root, mapped] = [place(), []];
    const mapping = (item) => (mapped.push(item), [bold(item), new Text('.')]);
    map(root, ['a', 'b', 'c'], mapping);
    const { firstChild } = root;
    map(root, ['c', 'd', 'a'], mapping);
    expect([root.textContent, mapped.join('')]).to.eql(['c.d.a.', 'abcd']);
    expect(root.childNodes[4] === firstChild).to.be.true;
  });

  it('takes nothing for an empty array, and anything else for one item', () => {
    const root = place();
    map(root, { toString: () => 'one' }, toNodes);
    expect(root.textContent).to.equal('one');
    map(root, null, toNodes);
    expect(root.childNodes).to.have.length(0);
  });

  it('copes with items that have no nodes', () => {
    const root = place();
    const mapping = (item) => (item === 'b' ? null : toNodes(item));
    map(root, ['b', 'c'], mapping);
    map(root, ['a', 'b', 'c', 'd'], mapping);
    expect(root.textContent).to.equal('acd');
  });

  it('works in a block, and puts rows before what was there', () => {
    const root = place('(<!-- ko -->x<!-- /ko -->)');
    map(root.childNodes[1], ['a'], toNodes);
    map(root.childNodes[1], ['a', 'b'], toNodes);
    expect(root.textContent).to.equal('(abx)');
  });

  it('maps an item again when what it read changes, until it is removed', () => {
    const [root, name, added] = [place(), ko.observable('a'), []];
    const after = (_, nodes, index) => added.push([nodes[0].textContent, nodes[0].isConnected, index()]);
    map(root, ['x', name], toNodes, null, after);
    let cleaned = 0;
    ko.utils.domNodeDisposal.addDisposeCallback(root.lastChild, () => cleaned++);
    name('b');
    expect([root.textContent, cleaned]).to.eql(['xb', 1]);
    expect(added.join(' ')).to.equal('x,true,0 a,true,1 b,true,1');
    map(root, ['x'], toNodes);
    expect([root.textContent, name.getSubscriptionsCount()]).to.eql(['x', 0]);
  });

  it('stops following when the container is removed', () => {
    const [root, name] = [place(), ko.observable('a')];
    map(root, [name], toNodes);
    ko.removeNode(root);
    name('b');
    expect([root.textContent, name.getSubscriptionsCount()]).to.eql(['a', 0]);
  });

  it('gives an index that follows the item', () => {
    const root = place();
    const mapping = (item, index) => [bold(item + index())];
    map(root, ['a', 'b', 'c'], mapping);
    map(root, ['c', 'd', 'b'], mapping);
    expect(root.textContent).to.equal('c0d1b2');
  });

  it('calls the hooks for later changes', () => {
    const [root, calls] = [place(), []];
    const hooks = Object.fromEntries(
      ['afterAdd', 'beforeRemove', 'beforeMove', 'afterMove'].map((hook) => [
        hook,
        (node, index, item) => calls.push(`${hook} ${node.textContent}${index}${item}`),
      ]),
    );
    map(root, ['a', 'b'], toNodes, hooks);
    map(root, ['b', 'c'], toNodes, hooks);
    expect(calls).to.eql(['beforeMove b1b', 'beforeRemove a0a', 'afterMove b0b', 'afterAdd c1c']);
    expect(root.textContent).to.equal('abc');
  });
});
