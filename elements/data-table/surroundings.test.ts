import { expect, fixture } from '@open-wc/testing';
import { scope } from '../../src/signals/index.js';
import { nextTask, place } from '../../test/support/page.js';
import { observable, observableArray } from '../../src/signals/index.js';
import '../list-group/define.js';
import './define.js';

const names = (table) =>
  [...table.shadowRoot.querySelectorAll('[part=cell]')].map((cell) => cell.textContent.trim());

describe('<data-table> and what is around it', () => {
  it('sorts again when the lang of an ancestor changes', async () => {
    const root = place(
      `<p lang="de"><data-table sort-field="name" rows='[{"name":"Zoe"},{"name":"Ärla"}]'></data-table></p>`,
    );
    const table = root.querySelector('data-table');
    await nextTask();
    expect(names(table)).to.eql(['Ärla', 'Zoe']);
    root.firstChild.lang = 'sv';
    await nextTask();
    expect(names(table)).to.eql(['Zoe', 'Ärla']);
  });

  it('outlives the scope that it was created in', async () => {
    const root = place();
    const dispose = scope(() => root.append(document.createElement('data-table')));
    await nextTask();
    dispose();
    root.firstChild.rows = [{ name: 'Ada' }];
    await nextTask();
    expect(names(root.firstChild)).to.eql(['Ada']);
  });
});

describe('rows that are pushed one at a time', () => {
  for (const [tag, name, attributes, readsPerRow] of [
    ['list-group', 'items', 'label-field="name" selection="single"', 1],
    ['data-table', 'rows', `columns='["name"]' sort-field="name" filter="row"`, 3],
  ] as const) {
    it(`are not read again by <${tag}>`, async () => {
      const el: any = await fixture(`<${tag} ${attributes}></${tag}>`);
      const rows = observableArray<object>([]);
      el[name] = rows;
      let reads = 0;
      for (let id = 0; id < 60; id++) {
        rows.push({
          get name() {
            reads++;
            return `Row ${(id * 7) % 60}`;
          },
        });
        if (id % 3 === 2) await el.updateComplete;
      }
      expect(reads).to.equal(60 * readsPerRow);
    });
  }

  it('are sorted and filtered as if they had come together', async () => {
    const [pushed, given] = (await fixture('<div><data-table></data-table><data-table></data-table></div>'))
      .children as any;
    const rows = observableArray<any>([]);
    const settings = { sortField: 'rank', sortDirection: 'descending', filter: (row) => row.rank() !== 2 };
    Object.assign(pushed, settings, { rows });
    for (let id = 0; id < 20; id++) {
      rows.push({ id, rank: observable(id % 6 ? (id * 3) % 5 : null) });
      if (id === 10) rows()[1].rank(9);
      Object.assign(given, settings, { rows: [...rows()] });
      expect(pushed.visibleRows.map((row) => row.id)).to.eql(given.visibleRows.map((row) => row.id));
      await pushed.updateComplete;
    }
    expect(pushed.shadowRoot.querySelectorAll('tbody tr')).to.have.length(given.visibleRows.length);
  });
});
