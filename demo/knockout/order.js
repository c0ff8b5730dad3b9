/* global ko */

ko.components.register('count-stepper', {
  viewModel: function (params) {
    this.count = params.count;
    this.label = params.label;
    this.step = (by) => this.count(Math.max(this.count() + by, 1));
  },
  template: { element: 'count-stepper' },
});

function Order(dishes) {
  const line = (guest, dish) => ({ guest, dish, count: ko.observable(1) });

  this.dishes = dishes;
  this.guest = ko.observable('');
  // Adding disables its button and removing takes one away, so both hand the focus to the field.
  this.typing = ko.observable(false);
  this.dish = ko.observable();
  this.delivered = ko.observable(false);
  this.lines = ko.observableArray([line('Reception', dishes[0]), line('Workshop', dishes[2])]);
  this.total = ko.pureComputed(() =>
    this.lines().reduce((sum, { dish, count }) => sum + dish.price * count(), this.delivered() ? 4 : 0),
  );

  this.add = () => {
    this.lines.push(line(this.guest(), this.dish()));
    this.typing(true);
    this.guest('');
  };
  this.remove = (removed) => {
    this.typing(true);
    this.lines.remove(removed);
  };
}

ko.applyBindings(
  new Order([
    { name: 'Soup', price: 5.5 },
    { name: 'Salad', price: 7 },
    { name: 'Pasta', price: 9 },
  ]),
);
