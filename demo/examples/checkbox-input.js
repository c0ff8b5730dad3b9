import { applyBindings, observableArray, pureComputed } from 'knockon';
import 'knockon/elements/checkbox-input';

const toppings = observableArray(['basil']);
const all = document.querySelector('#all');

all.indeterminate = pureComputed(() => toppings().length === 1);
all.checked = pureComputed({
  read: () => toppings().length === 2,
  write: (on) => toppings(on ? ['basil', 'olives'] : []),
});
applyBindings({ toppings }, document.querySelector('#toppings'));
