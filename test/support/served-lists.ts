// Lists for a server, and for the frame that hydrates them. Each side makes its own properties.
import { html } from 'lit';
import { observable, observableArray } from '../../src/signals/index.js';

const many = () => Array.from({ length: 5000 }, (_, index) => ({ label: `Row ${index}` }));

export const LISTS = {
  table: {
    tag: 'data-table',
    attributes: 'selection="multiple" filter="a" sort-field="name" sort-direction="descending"',
    properties() {
      const rows = observableArray(
        ['Ada', 'Bo', 'Cyan'].map((name, index) => ({ name, size: observable(index + 1) })),
      );
      const columns = [
        { field: 'name', sortable: true, width: 300 },
        { label: 'Size', width: '1px}.evil{top:0', render: (row) => html`<b>${row.size()}!</b>` },
      ];
      return { rows, columns, value: [rows()[0]] };
    },
  },
  list: {
    tag: 'list-group',
    attributes: `items='["a", "b"]' selection="single" value="b"`,
    properties: () => ({ renderItem: (item, index) => html`<b>${index}:${item}</b>` }),
  },
  nodes: {
    tag: 'list-group',
    attributes: `items='["a"]'`,
    properties: () => ({ renderItem: (item) => document.createTextNode(item.toUpperCase()) }),
  },
  listTemplate: {
    tag: 'list-group',
    attributes: `items='[{ "name": "Ada" }]'`,
    content: '<template><b data-bind="text: name + $index()"></b></template>',
  },
  tableTemplate: {
    tag: 'data-table',
    attributes: `rows='[{ "name": "Ada", "age": 36 }]'`,
    content: '<template slot="age"><b data-bind="text: age"></b> years</template>',
  },
  scroll: {
    tag: 'infinite-scroll',
    attributes: `manual items='["a"]'`,
    properties: () => ({ renderItem: (item) => `${item}?`, load: ({ offset }) => [`after ${offset}`] }),
  },
  eagerScroll: {
    tag: 'infinite-scroll',
    attributes: `items='["a"]'`,
    properties: () => ({ load: () => console.error('load was called') }),
  },
  virtualList: { tag: 'list-group', attributes: 'virtual', properties: () => ({ items: many() }) },
  virtualTable: {
    tag: 'data-table',
    attributes: 'virtual selection="single"',
    properties: () => ({ rows: many(), columns: ['label', { field: 'none', width: '10em' }] }),
  },
};
