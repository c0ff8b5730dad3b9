import ko = require('knockout');
import byDefault, { observable } from 'knockout';

declare module 'knockout' {
  interface ObservableFunctions<T> {
    toggle(): T;
  }
  export const build: string;
}

const isOpen: ko.Observable<boolean> = byDefault.observable(false);
const config: byDefault.components.Config = { template: ko.build + byDefault.build };
ko.observable.fn.toggle = () => observable(isOpen.toggle()).toggle();
ko.onError = (error) => console.error(error.stack);
ko.getBindingHandler = (name) => ko.bindingHandlers[name];
ko.applyBindings(config);
