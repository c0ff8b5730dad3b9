import { observable } from 'knockon';
import 'knockon/elements/radio-group';

const plan = document.querySelector('#plan');

plan.value = observable(2);
plan.options = [
  { id: 1, name: 'Free' },
  { id: 2, name: 'Team' },
  { id: 3, name: 'Company' },
];
