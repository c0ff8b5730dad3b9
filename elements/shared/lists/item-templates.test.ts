import { expect } from '@open-wc/testing';
import { nextTask, place, uncaught, warningsOf } from '../../../test/support/page.js';
import { expectWarnings } from '../../../test/support/warnings.js';
import {
  applyBindings,
  cleanNode,
  components,
  observable,
  observableArray,
  options,
  whenReady,
} from '../../../src/entries/index.js';
import '../../data-table/define.js';
import '../../infinite-scroll/define.js';
import '../../list-group/define.js';

const texts = (el, selector = 'b') =>
  [...el.shadowRoot.querySelectorAll(selector)].map((each) => each.textContent.trim());

async function show(markup, viewModel?) {
  const root = place(markup);
  if (viewModel) applyBindings(viewModel, root);
  const el: any = root.querySelector('list-group, data-table, infinite-scroll');
  await el.updateComplete;
  return el;
}

async function settle(el) {
  await nextTask();
  await el.updateComplete;
  await nextTask();
}

const LISTS = {
  'list-group': { items: 'items', template: '<template>', rest: '' },
  'infinite-scroll': { items: 'items', template: '<template>', rest: '' },
  'data-table': { items: 'rows', template: '<template slot="label">', rest: `columns='["label"]'` },
};

for (const [tag, { items, template, rest }] of Object.entries(LISTS)) {
  const list = (attributes, row) => `<${tag} ${rest} ${attributes}>${template}${row}</template></${tag}>`;
  const json = `${items}='[{"label":"a"},{"label":"<i>b"}]'`;

  describe(`a <template> in <${tag}>`, () => {
    it('is bound for each item below the page, and ends with its row', async () => {
      const all = observableArray(['a', 'b'].map((label) => ({ label: observable(label) })));
      const mark = observable('#');
      const row = '<b data-bind="text: $root.mark() + $parent.sign + $index() + label()"></b>';
      const el = await show(`<p data-bind="with: inner">${list(`params="${items}: $root.all"`, row)}</p>`, {
        all,
        mark,
        inner: { sign: '+' },
      });
      expect(texts(el)).to.eql(['#+0a', '#+1b']);
      const second = el.shadowRoot.querySelectorAll('b')[1];
      all.shift();
      await settle(el);
      expect([second.textContent, second.isConnected, mark.getSubscriptionsCount()]).to.eql([
        '#+0b',
        true,
        1,
      ]);
      el.remove();
      await settle(el);
      expect(mark.getSubscriptionsCount()).to.equal(0);
    });

    it('needs no applyBindings, keeps data as text, and keeps its nodes when that comes', async () => {
      const el = await show(list(json, '<b data-bind="text: label, click: () => $parent.pick(label)"></b>'));
      expect(texts(el)).to.eql(['a', '<i>b']);
      const first = el.shadowRoot.querySelector('b');
      const pick = observable();
      applyBindings({ pick }, el.parentNode);
      await el.updateComplete;
      first.click();
      expect([first.isConnected, pick()]).to.eql([true, 'a']);
    });

    it('waits without an error for the parent that it asks for, and follows a new one', async () => {
      let el;
      let errors;
      const warnings = await warningsOf(async () => {
        errors = await uncaught(async () => {
          el = await show(list(json, '<b data-bind="text: $parent.mark + label"></b>'));
        });
      });
      expect(errors).to.eql([]);
      expectWarnings([...new Set(warnings)], ['waiting for applyBindings']);
      for (const mark of '#*') {
        applyBindings({ mark }, cleanNode(el.parentNode));
        await el.updateComplete;
        expect(texts(el)).to.eql([`${mark}a`, `${mark}<i>b`]);
      }
    });

    it('follows a template that is edited, removed or added', async () => {
      const mark = observable('#');
      const el = await show(list(json, '<b data-bind="text: $root.mark"></b>'), { mark });
      const child = el.firstChild;
      child.innerHTML = '<b data-bind="text: $root.mark() + $index()"></b>';
      await settle(el);
      expect([texts(el), mark.getSubscriptionsCount()]).to.eql([['#0', '#1'], 2]);
      child.remove();
      await settle(el);
      expect([texts(el), mark.getSubscriptionsCount()]).to.eql([[], 0]);
      expect(el.shadowRoot.textContent).to.include('<i>b');
      el.append(child);
      await settle(el);
      expect(texts(el)).to.eql(['#0', '#1']);
    });

    it('is not bound when the html binding has inserted it', async () => {
      const markup = list(json, '<b data-bind="text: label"></b>');
      const el = await show('<div data-bind="html: markup"></div>', { markup });
      expect(texts(el)).to.eql([]);
      expect(el.shadowRoot.textContent).to.include('<i>b');
    });
  });
}

describe('a <template> in a list', () => {
  const ROW = '<template><b data-bind="text: $data"></b></template>';

  it('gives way to renderItem and to a column’s render', async () => {
    const list = await show(`<list-group items="[1]">${ROW}</list-group>`);
    list.renderItem = (item) => `own ${item}`;
    await list.updateComplete;
    expect(texts(list, '[part=label]')).to.eql(['own 1']);

    const cell = (slot) => `<template slot="${slot}"><b data-bind="text: '${slot}' + a"></b></template>`;
    const table = await show(`<data-table>${cell('a')}${cell('more')}</data-table>`);
    table.columns = [{ field: 'a', render: () => 'own' }, 'a', { label: 'More', slot: 'more' }, 'b'];
    table.rows = [{ a: 1, b: 2 }];
    await table.updateComplete;
    expect(texts(table, 'td')).to.eql(['own', 'a1', 'more1', '2']);
  });

  it('warns when it names no column', async () => {
    const markup = `<data-table columns='["name"]'><template slot="nmae"></template></data-table>`;
    expectWarnings(await warningsOf(() => show(markup)), ['"nmae"']);
  });

  it('is bound only for the rows near view in a virtual list', async () => {
    const mark = observable('#');
    const row = '<template><b data-bind="text: $parent.mark() + $index() + $data"></b></template>';
    const all = Array.from({ length: 5000 }, () => 'x');
    const el = await show(`<list-group virtual params="items: all">${row}</list-group>`, { all, mark });
    const reach = async (text) => {
      while (!texts(el).includes(text)) await new Promise(requestAnimationFrame);
    };
    await reach('#0x');
    el.shadowRoot.querySelector('ul').dispatchEvent(new KeyboardEvent('keydown', { key: 'End' }));
    await reach('#4999x');
    expect(texts(el).length).to.be.below(200);
    el.remove();
    await settle(el);
    expect(mark.getSubscriptionsCount()).to.equal(0);
  });

  it('holds components and other lists', async () => {
    components.register('item-name', { template: '<i data-bind="text: name + $root.mark"></i>' });
    const inner = `<list-group params="items: tags"><template><b data-bind="text: $parent.name + $data"></b></template></list-group>`;
    const row = `<template><item-name params="name: name"></item-name>${inner}</template>`;
    const all = [{ name: 'a', tags: [1, 2] }];
    const el = await show(`<list-group params="items: all">${row}</list-group>`, { all, mark: '!' });
    await whenReady(el);
    await settle(el);
    expect([texts(el, 'i'), texts(el.shadowRoot.querySelector('list-group'))]).to.eql([['a!'], ['a1', 'a2']]);
  });

  it('waits for a variable that markup around it will add, and reports one that nothing will', async () => {
    const list = '<list-group items="[1]"><template><b data-bind="text: unit"></b></template></list-group>';
    let el;
    await warningsOf(async () => {
      const errors = await uncaught(async () => {
        el = await show(`<!-- ko let: { unit: 'kg' } -->${list}<!-- /ko -->`);
      });
      expect(errors).to.eql([]);
    });
    applyBindings({}, el.parentNode);
    await el.updateComplete;
    expect(texts(el)).to.eql(['kg']);
    expect(String(await uncaught(() => show(list)))).to.include('unit');
  });

  it('gives a handler the variables that came with a late applyBindings', async () => {
    const row = '<template><b data-bind="click: () => note($data)"></b></template>';
    const el = await show(
      `<p data-bind="let: { note: $root.pick }"><list-group items="[1]">${row}</list-group></p>`,
    );
    const pick = observable();
    applyBindings({ pick }, el.parentNode);
    await el.updateComplete;
    el.shadowRoot.querySelector('b').click();
    expect(pick()).to.equal(1);
  });

  it('waits for applyBindings while autoStart is off', async () => {
    options.autoStart = false;
    const el = await show(`<list-group items="[1]">${ROW}</list-group>`).finally(() => {
      options.autoStart = true;
    });
    expect(texts(el)).to.eql([]);
    applyBindings({}, el.parentNode);
    await el.updateComplete;
    expect(texts(el)).to.eql(['1']);
  });
});
