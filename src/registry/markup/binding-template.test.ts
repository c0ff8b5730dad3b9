import { expect } from '@open-wc/testing';
import { render } from 'lit';
import '../../../elements/list-group/define.js';
import { nextTask, place } from '../../../test/support/page.js';
import {
  applyBindings,
  bindingTemplate,
  html,
  observable,
  observableArray,
  whenReady,
} from '../../entries/index.js';

describe('bindingTemplate', () => {
  it('renders the items of a list, in the context of the page, and lets go of a removed one', async () => {
    const items = observableArray(['a', 'b'].map((name) => ({ name: observable(name) })));
    const row = bindingTemplate(`<b data-bind="text: $root.mark + name()"></b>`);
    const root = place('<list-group params="items: items, renderItem: row"></list-group>');
    applyBindings({ items, row, mark: '#' }, root);
    await whenReady(root);
    const texts = () => [...root.firstChild.shadowRoot.querySelectorAll('b')].map((b) => b.textContent);
    items()[1].name('c');
    expect(texts()).to.eql(['#a', '#c']);
    const removed = items.shift();
    await nextTask();
    await nextTask();
    expect([texts(), removed.name.getSubscriptionsCount()]).to.eql([['#c'], 0]);
  });

  it('follows an observable item that has nothing above it', () => {
    const root = place();
    const item = observable({ name: 'a' });
    render(html`${bindingTemplate('<b data-bind="text: name"></b>')(item)}`, root);
    item({ name: 'b' });
    expect(root.textContent).to.equal('b');
  });

  it('keeps its nodes for the same item, follows the index, and comes back after a disconnect', async () => {
    const root = place();
    const row = bindingTemplate(
      `<!-- ko if: on --><b data-bind="text: $parent + $index()"></b><!-- /ko -->`,
      'p',
    );
    const item = { on: observable(true) };
    const show = (each, index) => render(html`${row(each, index)}`, root);
    show(item, 0);
    const bold = root.querySelector('b');
    const part = show(item, 1);
    expect([root.querySelector('b'), root.textContent]).to.eql([bold, 'p1']);
    part.setConnected(false);
    await nextTask();
    expect(item.on.getSubscriptionsCount()).to.equal(0);
    part.setConnected(true);
    item.on(false);
    expect(root.textContent).to.equal('');
    show({ on: true }, 2);
    expect([root.textContent, item.on.getSubscriptionsCount()]).to.eql(['p2', 0]);
  });
});
