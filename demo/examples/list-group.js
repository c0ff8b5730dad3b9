import 'knockon/elements/list-group';

document.querySelector('#builds').items = [
  { label: 'main', type: 'success' },
  { label: 'next', type: 'warning', badge: 2 },
  { label: 'hotfix', type: 'danger', badge: 14 },
];

const tickets = document.querySelector('#tickets');
tickets.style.height = '16rem';
tickets.items = Array.from({ length: 100_000 }, (_, index) => `Ticket ${index + 1}`);
