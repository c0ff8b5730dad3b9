import 'knockon/elements/data-table';
import ko from 'knockon/ko';
import { expectEqual } from '../lib/page.js';
import { boundTable, makeData } from '../rows/tasks.js';

/** The table is hidden, because the browser's layout of 100,000 rows is not what is measured. */
function hiddenTable(root) {
  root.hidden = true;
  return boundTable(ko)(root);
}

const rowCount = (root) => root.querySelectorAll('tr').length;

function tableTask(change, expected) {
  return async (size, root) => {
    const rows = Array.from({ length: size }, (_, index) => ({ name: `Row ${(index * 7919) % size}` }));
    const table = Object.assign(document.createElement('data-table'), { virtual: true, rows });
    table.columns = [{ field: 'name', label: 'Name', sortable: true }];
    table.style.height = '300px';
    await root.appendChild(table).updateComplete;
    return {
      run: () => Object.assign(table, change).updateComplete,
      check: () => expectEqual(table.visibleRows[0].name, expected(size)),
    };
  };
}

/** Each with its usual size. */
const JOBS = {
  'create rows': [
    1000,
    (size, root) => {
      const [table, data] = [hiddenTable(root), makeData(size)];
      return { run: () => table.set(data), check: () => expectEqual(rowCount(root), size), end: table.clear };
    },
  ],

  'push 100 times onto rows': [
    100,
    (size, root) => {
      const [table, more] = [hiddenTable(root), makeData(100)];
      table.set(makeData(size));
      return {
        run: () => more.forEach((row) => table.append([row])),
        check: () => expectEqual(rowCount(root), size + 100),
        end: table.clear,
      };
    },
  ],

  'keyed mapping update': [
    1000,
    (size) => {
      const data = makeData(size);
      const rows = ko.mapping.fromJS(data, { key: (row) => ko.unwrap(row.id) });
      const [first, next] = [rows()[0], data.toReversed().map(({ id }) => ({ id, label: 'New' }))];
      return {
        run: () => ko.mapping.fromJS(next, rows),
        check: () => expectEqual(rows().at(-1) === first && first.label(), 'New'),
      };
    },
  ],

  'validation group': [
    1000,
    (size) => {
      const rows = Array.from({ length: size }, () => ({ name: ko.observable().extend({ required: true }) }));
      let errors;
      return {
        run: () =>
          (errors = ko.validation.group({ rows: ko.observableArray(rows) }, { deep: true, live: true }))(),
        check: () => expectEqual(errors().length, size),
      };
    },
  ],

  'table sort': [
    1000,
    tableTask({ sortField: 'name', sortDirection: 'descending' }, (size) => `Row ${size - 1}`),
  ],
  'table filter': [1000, tableTask({ filter: 'row 0' }, () => 'Row 0')],

  'update a chain of computeds': [
    100,
    (size) => {
      const source = ko.observable(0);
      let last = source;
      for (let index = 0; index < size; index++) {
        const previous = last;
        last = ko.computed(() => previous() + 1);
      }
      return { run: () => source(1), check: () => expectEqual(last(), size + 1) };
    },
  ],
};

export default Object.fromEntries(
  Object.entries(JOBS).flatMap(([name, [usual, task]]) =>
    [usual, usual * 10, usual * 100].map((size) => [
      `${name}: ${size.toLocaleString('en')}`,
      (root) => task(size, root),
    ]),
  ),
);
