import { click, fill, getByLabel, getByRole, queryAllByRole, settled } from 'knockon/testing';
import { failure, press, record, show, text } from './page.js';

const texts = (role, options) => queryAllByRole(role, options).map(text);

export function widgetScenarios({ it, equal, elapse }) {
  it('opens a modal, which takes the focus, blocks the page and closes by its form', async () => {
    const modal = await show(`<modal-dialog heading="Rename"><form method="dialog">
      <text-input label="Name" required></text-input><button value="ok">OK</button></form></modal-dialog>
      <text-input id="behind" label="Behind"></text-input>`);
    const behind = getByLabel('Behind');
    const heard = record(modal, ['open', 'close']);
    equal([texts('dialog'), texts('button')], [[], []]);
    behind.focus();
    const result = modal.show();
    await settled();
    getByRole('dialog', { name: 'Rename' });
    equal(document.activeElement === getByLabel('Name'), true);
    equal(/is behind a modal dialog/.test(await failure(() => fill(behind, 'a'))), true);
    await click(getByRole('button', { name: 'OK' }));
    equal(modal.open, true);
    await fill('Name', 'Ann');
    await click(getByRole('button', { name: 'OK' }));
    equal(
      [await result, modal.open, heard, document.activeElement.id],
      ['ok', false, ['open', 'close'], 'behind'],
    );
  });

  it('closes a modal by Escape and by its button', async () => {
    const modal = await show('<modal-dialog heading="Note" open><button>Fine</button></modal-dialog>');
    await press('Escape');
    equal([modal.open, texts('dialog')], [false, []]);
    modal.open = true;
    await settled();
    await click(getByRole('button', { name: 'Close' }));
    equal(modal.open, false);
  });

  it('opens a select, and chooses by a click and by keys', async () => {
    const select = await show('<select-input label="Size"></select-input>', { options: ['S', 'M', 'L'] });
    equal(texts('option'), []);
    await click(getByRole('combobox', { name: 'Size' }));
    equal(texts('option'), ['S', 'M', 'L']);
    await click(getByRole('option', { name: 'M' }));
    equal([select.value, texts('option')], ['M', []]);
    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await press(key);
    equal(select.value, 'L');
  });

  it('opens a menu, and selects by a click and by keys', async () => {
    const menu = await show(
      '<drop-down label="Edit"><button value="cut">Cut</button><button value="copy">Copy</button></drop-down>',
    );
    const selected = record(menu, ['select'], (event) => event.detail.value);
    equal(texts('menuitem'), []);
    await click(getByRole('button', { name: 'Edit' }));
    equal(texts('menuitem'), ['Cut', 'Copy']);
    await click(getByRole('menuitem', { name: 'Cut' }));
    equal(texts('menuitem'), []);
    for (const key of ['ArrowDown', 'ArrowDown']) await press(key);
    equal(text(document.activeElement), 'Copy');
    await press('Escape');
    equal([selected, menu.open], [['cut'], false]);
  });

  it('shows one panel of tabs, and that of an invalid control', async () => {
    const form = await show(`<form><tab-group label="Account">
      <section label="Profile"><text-input label="Name" required></text-input></section>
      <section label="Security"><text-input label="Code"></text-input></section></tab-group></form>`);
    equal(texts('tab'), ['Profile', 'Security']);
    await click(getByRole('tab', { name: 'Security' }));
    equal([form.firstChild.value, queryAllByRole('textbox', { name: 'Name' }).length], ['Security', 0]);
    getByLabel('Code');
    form.reportValidity();
    await settled();
    equal([form.firstChild.value, document.activeElement.label], ['Profile', 'Name']);
  });

  it('shows a tooltip on hover, and hides it on Escape', async () => {
    const tip = await show('<tool-tip text="Keeps a draft" delay="10"><button>Save</button></tool-tip>');
    equal(queryAllByRole('tooltip').length, 0);
    for (const type of ['pointerover', 'pointerenter', 'pointermove'])
      tip.firstChild.dispatchEvent(
        new MouseEvent(type, { bubbles: type !== 'pointerenter', composed: true }),
      );
    await elapse(10);
    await settled();
    getByRole('tooltip', { name: 'Keeps a draft' });
    await press('Escape');
    equal(queryAllByRole('tooltip').length, 0);
  });

  it('shows toasts, which go by their action or in time', async () => {
    const stack = await show('<toast-stack></toast-stack>');
    const undone = [];
    const buttons = (name) => queryAllByRole('button', { name }).length;
    stack.show('Deleted.', { duration: 0, action: { label: 'Undo', onClick: () => undone.push(true) } });
    await settled();
    await click(getByRole('button', { name: 'Undo' }));
    equal(undone, [true]);
    stack.show('Saved.', { duration: 20, action: { label: 'View', onClick() {} } });
    await stack.updateComplete;
    equal(buttons('View'), 1);
    while (buttons(/Undo|View/)) await elapse(20);
  });

  it('shows a toast in front of a modal', async () => {
    const stack = await show('<toast-stack></toast-stack><modal-dialog heading="Note" open></modal-dialog>');
    stack.show('Deleted.', { duration: 0, action: { label: 'Undo', onClick() {} } });
    await settled();
    equal(texts('button', { name: 'Undo' }), ['Undo']);
  });

  it('selects in a list, and sorts a table', async () => {
    const list = await show('<list-group label="Fruit" selection="single"></list-group>', {
      items: ['Apple', 'Pear'],
    });
    await click(getByRole('option', { name: 'Pear' }));
    equal(list.value, 'Pear');
    const columns = [{ field: 'name', label: 'Name', sortable: true, width: 100 }];
    await show('<data-table></data-table>', { columns, rows: [{ name: 'Bo' }, { name: 'Al' }] });
    await click(getByRole('button', { name: 'Name' }));
    equal(texts('cell'), ['Al', 'Bo']);
  });

  const rows = Array.from({ length: 2000 }, (_, index) => ({ label: `Row ${index}` }));
  for (const [tag, role, properties] of [
    ['list-group', 'listitem', (items) => ({ items })],
    ['data-table', 'cell', (rows) => ({ rows, columns: [{ field: 'label' }] })],
  ]) {
    it(`shows the first rows of a virtual <${tag}>, and follows its data`, async () => {
      const list = await show(`<${tag} virtual style="height: 300px"></${tag}>`, properties(rows));
      const shown = texts(role);
      equal([shown.slice(0, 3), shown.length < 100], [['Row 0', 'Row 1', 'Row 2'], true]);
      Object.assign(list, properties(rows.slice(5, 7)));
      await settled();
      equal(texts(role), ['Row 5', 'Row 6']);
    });
  }

  it('loads the first block of a feed by itself, and the next when it is asked to', async () => {
    const renderItem = (item) =>
      Object.assign(document.createElement('p'), { textContent: item, style: 'height: 5000px' });
    let started;
    const hasStarted = new Promise((resolve) => (started = resolve));
    const load = async ({ page }) => (started(), [`Post ${page}`]);
    const feed = await show('<infinite-scroll></infinite-scroll>', { renderItem, load });
    await hasStarted;
    await settled();
    equal(feed.items, ['Post 0']);
    await feed.loadMore();
    await settled();
    equal([...feed.shadowRoot.querySelectorAll('p')].map(text), ['Post 0', 'Post 1']);
  });

  it('keeps a loading button busy while its action runs', async () => {
    let finish;
    const action = () => new Promise((resolve) => (finish = resolve));
    const button = await show('<loading-button>Save</loading-button>', { action });
    await click(getByRole('button'));
    equal(button.matches(':state(loading)'), true);
    finish();
    await settled();
    equal(button.matches(':state(loading)'), false);
  });
}
