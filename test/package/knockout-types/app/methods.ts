import * as ko from 'knockout';

declare module 'knockout' {
  interface SubscribableFunctions<T> {
    logged(label: string): this;
    onChange(callback: (now: T, before: T) => void): ko.Subscription;
  }
  interface ObservableFunctions<T> {
    reset(to: T): void;
    publishOn(topic: string): this;
  }
  export interface ObservableArrayFunctions<T = any> {
    where(test: (item: T) => boolean): ko.PureComputed<T[]>;
  }
  interface ComputedFunctions<T> {
    frozen(): T;
  }
  interface Options {
    verbose?: boolean;
  }
  namespace utils {
    function sum(numbers: number[]): number;
    function cloneNodes(nodes: Node[], clean?: boolean): Node[];
  }
  export const build: { date: Date };
  export interface Page {
    title: ko.Observable<string>;
  }
}

ko.subscribable.fn.logged = function (label) {
  this.subscribe((value) => console.log(label.trim(), value));
  return this;
};
ko.subscribable.fn.onChange = function (callback) {
  let before: unknown;
  this.subscribe((value) => (before = value), null, 'beforeChange');
  return this.subscribe((value) => callback(value, before));
};
ko.observable.fn.reset = function <T>(this: ko.Observable<T>, to: T) {
  this(to);
};
ko.observableArray.fn.where = function (test) {
  const self = this as ko.ObservableArray;
  return ko.pureComputed(() => self().filter(test));
};
ko.computed.fn.frozen = function () {
  this.dispose();
  return this.peek();
};
ko.utils.sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
ko.options.verbose = ko.options.deferUpdates;
