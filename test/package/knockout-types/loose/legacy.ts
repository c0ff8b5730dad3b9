// Code that only compiles without `strict`, where Knockout's declarations leave much untyped.
import * as ko from 'knockout';

function Person(data) {
  this.name = ko.observable(data.name);
  this.friends = ko.observableArray(data.friends);
  this.label = ko.computed(function () {
    return this.name();
  }, this);
  this.first = ko.pureComputed({
    read: function () {
      return this.friends()[0].name;
    },
    write: function (value) {
      this.friends.unshift(value);
    },
    owner: this,
  });
}

class Page {
  title = ko.observable(null);
  rows = ko.observableArray([]);
  size = ko.computed(function () {
    return this.undeclared.length;
  }, this);
}

const page = new Page();
page.title('Home').anything;
page.rows.push(new Person({}), 1);
page.rows.remove((row) => row.id === 1);
page.title['isBusy'] = ko.observable(false);
ko.observable.fn['toggle'] = function () {
  return this.peek();
};
ko.extenders['log'] = function (target, label) {
  target.log = label.trim();
  return target;
};
ko.components.register('person-card', {
  viewModel: function (params) {
    this.name = params.person.name;
  },
  template: { element: 'card' },
});
ko.components.register('person-list', {
  viewModel: { createViewModel: (params, info) => new Person(params.people[info.element.value]) },
  template: { fromUrl: 'list.html' },
});
ko.components.register('person-page', { viewModel: (params) => params.person.name });
ko.utils.arrayForEach(page.rows(), function (row) {
  this.seen = row.id;
});
ko.utils.registerEventHandler(document.body, 'keyup', (event: KeyboardEvent) => event.key);
