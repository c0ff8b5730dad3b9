import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import '../../elements/data-table/define.js';
import '../../elements/infinite-scroll/define.js';
import '../../elements/list-group/define.js';
import { observableArray } from '../../src/signals/index.js';
import { nextTask, place } from '../../test/support/page.js';
import { clickOn } from '../../test/support/pointer.js';
import { Cells, setRenderers } from './cells.js';

const until = (test) => waitUntil(test, undefined, { timeout: 8000 });
const people = (...names) => names.map((name) => ({ name }));
const numbered = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}` }));

/** The least that a framework does: it keeps one child for each cell, by its slot. A cell's content is its text. */
function framework(markup, inside = '<b></b> <input aria-label="Note"> <button>Go</button>') {
  const el: any = place(markup).firstElementChild;
  const children = new Map();
  const reports = [];
  const cells = new Cells<string>((shown) => {
    reports.push(shown);
    const slots = new Set(shown.map(({ slot }) => slot));
    for (const [slot, child] of children) if (!slots.has(slot) && children.delete(slot)) child.remove();
    for (const { slot, content } of shown) {
      if (!children.has(slot)) {
        const child = Object.assign(document.createElement('div'), { slot, innerHTML: inside });
        // Vue and Angular put empty nodes of their own around a child.
        el.append('', child, new Comment());
        children.set(slot, child);
      }
      children.get(slot).querySelector('b').textContent = content;
    }
  });
  const shown = () =>
    [...el.shadowRoot.querySelectorAll('slot[name^=cell]')].map((slot) => slot.assignedElements()[0]);
  return {
    el,
    cells,
    reports,
    shown,
    texts: () => shown().map((child) => child?.querySelector('b').textContent),
    inputs: () => shown().map((child) => child.querySelector('input')),
    draw: (column?) => (row) => cells.slotFor(row.name ?? row, row, column),
  };
}

const KINDS = {
  'data-table': (attributes, inside?) => {
    const made = framework(`<data-table label="People" ${attributes}></data-table>`, inside);
    made.el.columns = [{ field: 'name', sortable: true, render: made.draw('name') }];
    return { ...made, show: (rows) => settle(made.el, { rows }) };
  },
  'list-group': (attributes, inside?) => {
    const made = framework(`<list-group label="People" ${attributes}></list-group>`, inside);
    made.el.renderItem = made.draw();
    return { ...made, show: (items) => settle(made.el, { items }) };
  },
  'infinite-scroll': (attributes, inside?) => {
    const made = framework(`<infinite-scroll ${attributes}></infinite-scroll>`, inside);
    made.el.renderItem = made.draw();
    return { ...made, show: (items) => settle(made.el, { items }) };
  },
};

async function settle(el, properties = {}) {
  Object.assign(el, properties);
  await el.updateComplete;
  await nextFrame();
  await nextTask();
}

for (const [tag, make] of Object.entries(KINDS)) {
  describe(`a framework's cells in <${tag}>`, () => {
    it('are reported once for each change, and never for their own arrival', async () => {
      const { el, show, texts, reports } = make('');
      const rows = observableArray(people('Ada', 'Bo'));
      await show(rows);
      expect(texts()).to.eql(['Ada', 'Bo']);
      rows.unshift({ name: 'Cy' });
      await settle(el);
      el.requestUpdate();
      await settle(el);
      expect(texts()).to.eql(['Cy', 'Ada', 'Bo']);
      expect(reports.map((cells) => cells.length)).to.eql([2, 3]);
    });

    it('stay with their rows, and go with them', async () => {
      const { el, show, inputs } = make('');
      const [ada, bo, cy] = people('Ada', 'Bo', 'Cy');
      await show([ada, bo, cy]);
      inputs()[0].value = 'first';
      await show([cy, ada]);
      expect(inputs().map(({ value }) => value)).to.eql(['', 'first']);
      await show(people('Di', 'Ed'));
      expect(inputs().map(({ value }) => value)).to.eql(['', '']);
      expect(el.children).to.have.length(2);
      await show([]);
      expect(el.children).to.have.length(0);
    });

    for (const attributes of tag === 'infinite-scroll' ? [''] : ['', 'virtual']) {
      it(`keep the focus when each key replaces the row with a copy ${attributes}`, async () => {
        const { el, show, inputs, texts } = make(attributes);
        let rows = numbered(3);
        await show(rows);
        await until(() => texts().length === 3);
        el.addEventListener('input', ({ target }) => {
          rows = rows.map((row) => (row.id === 1 ? { ...row, name: target.value } : { ...row }));
          void show(rows);
        });
        const input = inputs()[1];
        input.focus();
        for (const key of 'abc') {
          await sendKeys({ type: key });
          await until(() => texts()[1]?.endsWith(key));
          await settle(el);
        }
        expect(texts()).to.eql(['Row 0', 'abc', 'Row 2']);
        expect(document.activeElement === input).to.equal(true);
      });
    }

    it('are separate for rows that are equal', async () => {
      const { show, texts, shown } = make('');
      await show(['a', 'a', { id: 1, name: 'b' }, { id: 1, name: 'c' }]);
      expect(texts()).to.eql(['a', 'a', 'b', 'c']);
      expect(new Set(shown()).size).to.equal(4);
      await show(['a']);
      expect(texts()).to.eql(['a']);
    });

    it('outlast a time out of the page, unless their rows have gone', async () => {
      const { el, show, inputs } = make('');
      const rows = people('Ada', 'Bo');
      await show(rows);
      inputs()[1].value = 'kept';
      const parent = el.parentNode;
      el.remove();
      await show(rows.slice(1));
      parent.append(el);
      await settle(el);
      expect(inputs().map(({ value }) => value)).to.eql(['kept']);
      el.remove();
      await show([]);
      parent.append(el);
      await settle(el);
      expect(el.children).to.have.length(0);
    });

    if (tag === 'infinite-scroll') return;

    it('select their row on a click, except on a control, which also keeps its keys', async () => {
      const { el, show, shown, inputs } = make('selection="single"');
      const rows = people('Ada', 'Bo', 'Cy');
      await show(rows);
      await clickOn(shown()[0].querySelector('button'));
      await clickOn(inputs()[0]);
      await sendKeys({ type: 'b c' });
      await sendKeys({ press: 'ArrowDown' });
      expect([el.value, inputs()[0].value]).to.eql([null, 'b c']);
      await clickOn(shown()[1].querySelector('b'));
      expect(el.value).to.equal(rows[1]);
      await sendKeys({ press: 'ArrowDown' });
      expect(el.value).to.equal(rows[2]);
    });

    it('are reached by Tab in the order of the rows', async () => {
      const { show, inputs } = make('', '<b></b><input aria-label="Note">');
      const rows = people('Ada', 'Bo', 'Cy');
      await show(rows);
      await show(rows.toReversed());
      inputs()[0].focus();
      await sendKeys({ press: 'Tab' });
      expect(inputs().indexOf(document.activeElement)).to.equal(1);
    });

    it('are found by their first letters, and name their rows', async () => {
      const { el, show } = make('selection="single"', '<b></b>');
      const rows = people('Ada', 'Bo', 'Cy');
      await show(rows);
      el.focus();
      await sendKeys({ type: 'c' });
      expect(el.value).to.equal(rows[2]);
      // This fails for an option that has no name.
      await expect(el).to.be.accessible();
    });

    describe('with virtual rows', function () {
      this.timeout(20_000);

      async function virtual(rows, inside?) {
        const made = make('virtual', inside);
        made.el.style.maxHeight = '300px';
        await made.show(rows);
        await until(() => made.texts()[0]);
        return { ...made, scroller: made.el.shadowRoot.querySelector('[part=scroller], [part=list]') };
      }

      it('are measured with their rows', async () => {
        const { shown } = await virtual(numbered(1000), '<b></b><br><br><br><br><br>');
        const gap = () => shown()[1].getBoundingClientRect().top - shown()[0].getBoundingClientRect().bottom;
        await until(() => gap() >= 0 && gap() < 30);
        expect(shown()[0].offsetHeight).to.be.above(60);
      });

      it('come and go with the scroll, and pass on no state', async () => {
        const { el, scroller, texts, inputs } = await virtual(numbered(5000).map(({ name }) => name));
        inputs()[0].value = 'first';
        for (const top of [20_000, 90_000, 50_000]) {
          const [before] = texts();
          scroller.scrollTop = top;
          await until(() => texts()[0] !== before);
        }
        await settle(el);
        expect(el.children.length).to.equal(texts().length).and.be.below(100);
        expect(inputs().filter(({ value }) => value)).to.eql([]);
      });

      it('stay with a row of text that moves', async () => {
        const { show, texts, inputs } = await virtual(['a', 'b']);
        inputs()[0].value = 'first';
        await show(['c', 'a', 'b']);
        await until(() => texts().join('') === 'cab');
        expect(inputs().map(({ value }) => value)).to.eql(['', 'first', '']);
      });

      it('keep the focus while their row is there, and then give it to the list', async () => {
        const { el, scroller, texts, inputs } = await virtual(numbered(5000));
        const input = inputs()[4];
        input.focus();
        const last = texts().at(-1);
        scroller.scrollTop = 400;
        await until(() => texts().at(-1) !== last);
        expect(document.activeElement === input).to.equal(true);
        scroller.scrollTop = 50_000;
        await until(() => !input.isConnected);
        expect(el.shadowRoot.activeElement === scroller).to.equal(true);
      });
    });
  });
}

describe("a framework's cells", () => {
  it('follow their rows through a sort, and their columns through a reordering', async () => {
    const { el, draw, texts, inputs } = framework('<data-table></data-table>');
    const columns = ['a', 'b'].map((key) => ({ field: 'name', render: draw(key) }));
    await settle(el, { columns, rows: people('Bo', 'Ada') });
    inputs()[0].value = 'Bo, a';
    await settle(el, { sortField: 'name', columns: columns.toReversed() });
    expect(texts()).to.eql(['Ada', 'Ada', 'Bo', 'Bo']);
    expect(inputs().map(({ value }) => value)).to.eql(['', '', '', 'Bo, a']);
  });

  it('stay with their place in the list when they name no row', async () => {
    const { el, cells, inputs, texts } = framework('<list-group></list-group>');
    await settle(el, { items: ['a', 'b'], renderItem: (item) => cells.slotFor(item) });
    inputs()[1].value = 'kept';
    await settle(el, { renderItem: (item) => cells.slotFor(`${item}!`) });
    expect(texts()).to.eql(['a!', 'b!']);
    expect(inputs().map(({ value }) => value)).to.eql(['', 'kept']);
    await settle(el, { renderItem: (item) => item });
    expect(el.children).to.have.length(0);
  });

  it('come from named renderers, in columns that the table infers and in a list', async () => {
    const table = framework('<data-table></data-table>');
    setRenderers(table.el, new Map([['name', table.draw('name')]]));
    await settle(table.el, { rows: [{ name: 'Ada', age: 36 }] });
    expect(table.texts()).to.eql(['Ada']);
    setRenderers(table.el, new Map([['age', (row: any) => table.cells.slotFor(`${row.age} years`)]]));
    await settle(table.el);
    expect(table.texts()).to.eql(['36 years']);

    const list = framework(`<list-group items='["a"]'></list-group>`);
    await settle(list.el);
    setRenderers(list.el, new Map([['', list.draw()]]));
    await settle(list.el);
    expect(list.texts()).to.eql(['a']);
  });

  it('do not count as the content of an <infinite-scroll>', async () => {
    const { el, show, texts } = KINDS['infinite-scroll']('manual');
    el.load = ({ page }) => (page < 2 ? [`Page ${page}`] : []);
    await show([]);
    for (let count = 0; count < 3; count++) await el.loadMore();
    await settle(el);
    expect(texts()).to.eql(['Page 0', 'Page 1']);
    await settle(el, { renderItem: null });
    expect(el.shadowRoot.querySelector('[part=list]').textContent).to.equal('Page 0Page 1');
  });
});
