import { expect } from '@open-wc/testing';
import { scope } from '../../src/signals/index.js';
import { nextTask, place } from '../../test/support/page.js';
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
