import { observable, observableArray, pureComputed } from '../../src/signals/index.js';

export class Line {
  constructor(order, name, count) {
    this.order = order;
    this.name = observable(name);
    this.count = observable(count);
  }

  describe() {
    return `${this.count()} ${this.name()}`;
  }
}

/** A model with something of everything: nesting, rows that know their parent, dates, plain data and a computed. */
export function createOrder() {
  const order = {
    id: 1,
    title: observable('Lunch'),
    due: observable(new Date(1000)),
    extras: observable({ tags: ['hot'] }),
    address: observable({ city: observable('Oslo'), street: observable('Main') }),
    lines: observableArray(),
    size: pureComputed(() => order.lines().length),
  };
  order.lines.push(new Line(order, 'soup', 1), new Line(order, 'tea', 2));
  return order;
}

export const summary = (order) =>
  JSON.stringify(
    [
      [
        order.id,
        order.title(),
        order.due(),
        order.extras(),
        order.address()?.city(),
        order.address()?.street(),
      ],
      order.lines().map((line) => line.describe()),
    ],
    ['tags', 'note'],
  );

function mutate(field, change) {
  change(field());
  field.valueHasMutated();
}

export const EDITS = {
  'a field': (order) => order.title('Dinner'),
  'a new date': (order) => order.due(new Date(2000)),
  'a date in place': (order) => mutate(order.due, (date) => date.setTime(3000)),
  'plain data in place': (order) => mutate(order.extras, (extras) => extras.tags?.push('late')),
  'an added key': (order) => mutate(order.extras, (extras) => (extras.note = 'x')),
  'a deleted key': (order) => mutate(order.extras, (extras) => delete extras.tags),
  'a nested field': (order) => order.address()?.city('Rome'),
  'an emptied object': (order) => order.address(null),
  'a field of a row': (order) => order.lines()[0]?.count(9),
  'an added row': (order) => order.lines.push(new Line(order, 'pie', 3)),
  'a removed row': (order) => order.lines.shift(),
  'a new order of rows': (order) => order.lines.reverse(),
  'a new array': (order) => order.lines([]),
};
