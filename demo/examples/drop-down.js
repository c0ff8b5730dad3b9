import 'knockon/elements/drop-down';
import 'knockon/elements/loading-button';

document.querySelector('#export').items = [
  { label: 'Spreadsheet', value: 'csv' },
  { label: 'Document', value: 'pdf' },
  { separator: true },
  { label: 'Send by email', disabled: true },
];

for (const menu of document.querySelectorAll('drop-down')) {
  menu.addEventListener('select', ({ detail }) => (document.querySelector('#chosen').value = detail.value));
}
