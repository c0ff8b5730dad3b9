import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { JQUERY, JQUERY_UI, onBothPages } from './frame.js';

const PLUGIN = '/node_modules/knockout-sortable/build/knockout-sortable.js';

onBothPages('knockout-sortable', [JQUERY, JQUERY_UI, 'ko', PLUGIN], (page) => {
  afterEach(() => resetMouse());

  async function show(...lists) {
    const viewModel = {
      lists: lists.map((names) => page.ko.observableArray([...names].map((name) => ({ name })))),
    };
    const markup = lists.map(
      (_, i) => `<ul data-bind="sortable: lists[${i}]"> <li data-bind="text: name"></li> </ul>`,
    );
    const root = page.bind(markup.join(''), viewModel);
    await waitUntil(() => root.querySelectorAll('.ui-sortable').length === lists.length);
    const state = () => [
      viewModel.lists.map((list) => list().reduce((all, { name }) => all + name, '')).join(),
      [...root.children].map((list) => list.textContent.replace(/\s/g, '')).join(),
    ];
    return { items: root.querySelectorAll('li'), state, ...viewModel };
  }

  async function drag(item, onto) {
    await page.pointAt(item);
    await sendMouse({ type: 'down' });
    for (const share of [0.3, 0.6, 0.8, 0.9]) await page.pointAt(onto, share);
    await sendMouse({ type: 'up' });
  }

  it('reorders the array when a row is dragged, and goes on following it', async () => {
    const { items, state, lists } = await show('abc');
    await drag(items[0], items[2]);
    expect(state()).to.eql(['bca', 'bca']);
    lists[0].reverse();
    lists[0].push({ name: 'd' });
    expect(state()).to.eql(['acbd', 'acbd']);
  });

  it('moves an item to another list', async () => {
    const { items, state } = await show('ab', 'c');
    await drag(items[0], items[2]);
    const [model, view] = state();
    expect(model).to.be.oneOf(['b,ac', 'b,ca']);
    expect(view).to.equal(model);
  });
});
