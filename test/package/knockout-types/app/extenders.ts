import ko from 'knockout';
import { same } from './same.js';

declare module 'knockout' {
  interface ExtendersOptions<T> {
    numeric: number;
    required: string;
    audit: (value: T) => void;
  }
  interface ObservableExtenderOptions<T> {
    persist?: string;
  }
  interface Extenders<T> {
    persist(target: ko.Observable<T>, key: string): ko.Observable<T>;
  }
  interface SubscribableFunctions<T> {
    hasError?: ko.Observable<boolean>;
  }
}

ko.extenders.numeric = (target, digits) => {
  const result = ko.pureComputed({ read: target, write: (value: number) => target(+value.toFixed(digits)) });
  return result.extend({ notify: 'always' });
};
ko.extenders.required = function (target, message) {
  target.hasError = ko.observable(message.length > 0);
  return target;
};
ko.extenders.persist = (target, key) => target(localStorage.getItem(key));
ko.extenders['trim'] = (target: ko.Observable<string>, isOn: boolean) =>
  isOn ? target(target().trim()) : target;
ko.extenders.rateLimit(ko.observable(1), 5);

const debounce: ko.RateLimitMethod = (fire, timeout, options) => () =>
  setTimeout(fire, timeout + options.extra);

same<ko.Observable<number>>()(ko.observable(1).extend({ numeric: 2, audit: (value) => value.toFixed() }));
same<ko.Observable<string>>()(ko.observable('').extend({ required: 'Name it', persist: 'name' }));
same<ko.Computed<number>>()(
  ko.computed(() => 1).extend({ rateLimit: { timeout: 1, method: debounce, extra: 1 } }),
);
same<ko.WritableComputed<number>>()(ko.observable(1).extend<ko.WritableComputed<number>>({ throttle: 5 }));
// @ts-expect-error The option has been declared as text.
ko.observable('').extend({ persist: 5 });
// @ts-expect-error So has this one, in the other interface.
ko.observable('').extend({ audit: 5 });
