// A script, which has no import and uses the global.
class Counter {
  count: ko.Observable<number> = ko.observable(0);
  double: ko.PureComputed<number> = ko.pureComputed(() => this.count() * 2);
}

const counterConfig: ko.components.Config = {
  viewModel: Counter,
  template: '<b data-bind="text: double"></b>',
};
ko.components.register('my-counter', counterConfig);
ko.onError = (error) => console.error(error.message);
ko.applyBindings(new Counter(), document.body);
