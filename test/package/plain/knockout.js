const { ko } = window;

ko.bindingHandlers.link = {
  update: (element, properties) => Object.assign(element, properties()),
};

ko.applyBindings({ name: ko.observable('Ada') }, document.querySelector('main'));
