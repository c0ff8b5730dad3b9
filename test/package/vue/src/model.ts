import ko from 'knockout';
import { observable, observableArray, pureComputed } from 'knockon/signals';

const city = observable('Oslo');

export const model = {
  city,
  loud: pureComputed(() => city().toUpperCase()),
  names: observableArray(['Ann']),
  legacy: ko.observable(1),
};
