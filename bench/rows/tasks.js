import { expectEqual } from '../lib/page.js';

let lastId = 0;

export const makeData = (length) => Array.from({ length }, () => ({ id: ++lastId, label: `Row ${lastId}` }));

/** The table edits, for a library whose `mount(root)` returns a function for each. */
export function rowTasks(mount) {
  const task = (initial, plan) => (root) => {
    const table = mount(root);
    const data = makeData(initial);
    if (initial) table.set(data.map((row) => ({ ...row })));
    const [run, expected] = plan(table, data);
    const text = expected.map(({ id, label }) => `${id}${label}×`).join('');
    return { run, check: () => expectEqual(root.textContent.replace(/\n\s*/g, ''), text), end: table.clear };
  };
  const fresh = (edit) => (table, data) => {
    const more = makeData(1000);
    return [() => table[edit](more), edit === 'set' ? more : [...data, ...more]];
  };
  return {
    'create 1,000': task(0, fresh('set')),
    replace: task(1000, fresh('set')),
    append: task(1000, fresh('append')),
    'update every tenth': task(1000, (table, data) => [
      () => table.relabel(10, '!'),
      data.map((row, index) => (index % 10 ? row : { ...row, label: `${row.label}!` })),
    ]),
    swap: task(1000, (table, data) => [() => table.swap(1, 998), data.with(1, data[998]).with(998, data[1])]),
    remove: task(1000, (table, data) => [() => table.remove(4), data.toSpliced(4, 1)]),
    clear: task(1000, (table) => [table.clear, []]),
  };
}

/** The edits on an observable array, which Knockout and Knockon share. */
export function observableTable({ observable, observableArray }) {
  const rows = observableArray();
  const toRow = ({ id, label }) => ({ id, label: observable(label), selected: observable(false) });
  return {
    rows,
    select: (row) => row.selected(true),
    drop: (row) => rows.remove(row),
    set: (data) => rows(data.map(toRow)),
    append: (data) => rows.push(...data.map(toRow)),
    relabel(step, suffix) {
      for (let index = 0; index < rows().length; index += step)
        rows()[index].label(rows()[index].label() + suffix);
    },
    swap: (a, b) => rows(rows().with(a, rows()[b]).with(b, rows()[a])),
    remove: (index) => rows.splice(index, 1),
    clear: () => rows([]),
  };
}

const MARKUP =
  '<table><tbody data-bind="foreach: rows"><tr data-bind="css: { selected: selected }">' +
  '<td data-bind="text: id"></td><td><a data-bind="text: label, click: $parent.select"></a></td>' +
  '<td><a data-bind="click: $parent.drop">×</a></td></tr></tbody></table>';

export const boundTable = (ko) => (root) => {
  const table = observableTable(ko);
  root.innerHTML = MARKUP;
  ko.applyBindings(table, root);
  return table;
};
