import { html, observable } from 'knockon';
import 'knockon/elements/data-table';
import 'knockon/elements/text-input';

const search = observable('');
document.querySelector('#search').value = search;

const orders = document.querySelector('#orders');
orders.filter = search;
orders.columns = [
  { field: 'customer', label: 'Customer', sortable: true },
  { field: 'city', label: 'City', sortable: true },
  { field: 'placed', label: 'Placed', sortable: true },
  {
    field: 'total',
    label: 'Total',
    sortable: true,
    align: 'end',
    render: (row) => html`<b>€${row.total}</b>`,
  },
];
orders.rows = [
  { customer: 'Noor', city: 'Zürich', placed: new Date(2026, 2, 14), total: 120 },
  { customer: 'Émile', city: 'Montréal', placed: new Date(2026, 0, 9), total: 85 },
  { customer: 'Ada', city: 'Kraków', placed: new Date(2026, 1, 2), total: 940 },
];
orders.value = [orders.rows[1]];

const readings = document.querySelector('#readings');
readings.style.height = '20rem';
readings.columns = [
  { field: 'id', label: 'Reading', sortable: true, width: '8rem' },
  { field: 'sensor', label: 'Sensor', sortable: true },
  { field: 'level', label: 'Level', sortable: true, align: 'end' },
];
readings.rows = Array.from({ length: 100_000 }, (_, index) => ({
  id: index + 1,
  sensor: `Sensor ${(index * 7) % 40}`,
  level: (index * 7919) % 1000,
}));
