// What Knockon adds to the namespace, and its observables beside those of `knockon`.
import * as knockon from 'knockon';
import ko from 'knockon/ko';
import { same } from '../app/same.js';

export const theirs: [
  knockon.Observable<string>,
  knockon.ObservableArray<number>,
  knockon.Computed<number>,
  knockon.WritableComputed<number>,
  knockon.ReadonlyObservable<string>,
  knockon.Subscribable<string>,
] = [
  ko.observable(''),
  ko.observableArray([1]),
  ko.computed(() => 1),
  ko.computed({ read: () => 1, write() {} }),
  ko.observable(''),
  new ko.subscribable<string>(),
];
export const ours: [
  ko.Observable<string>,
  ko.ObservableArray<number>,
  ko.Computed<number>,
  ko.WritableComputed<number>,
  ko.ReadonlyObservable<string>,
  ko.Subscribable<string>,
] = [theirs[0], theirs[1], theirs[2], theirs[3], theirs[4], theirs[0]];
same<string>()(knockon.unwrap(ours[0]));
same<number>()(ko.unwrap(theirs[2]));
same<number[]>()(knockon.toJS(ours[1]));
same<number[]>()(ko.toJS(theirs[1]));

export function read(value: knockon.MaybeObservable<string>, other: string | ko.Computed<string>): string[] {
  return [
    ko.isObservable(value) ? value() : value,
    ko.isObservable(other) ? other() : other,
    ko.unwrap(value),
  ];
}

const handler: ko.BindingHandler<string, HTMLInputElement> = {
  init: (element) => element.addEventListener('input', (event) => event.target),
};
const general: knockon.BindingHandler = {};
knockon.bindingHandlers.field = handler;
ko.bindingHandlers.general = general;
ko.bindingHandlers.click = general;
export const context: knockon.BindingContext = ko.contextFor(document.body);
ko.components.loaders.push({} as knockon.ComponentLoader);
export const config: ko.components.Config = {} as knockon.ComponentConfig;

const settings: ko.ComputedOptions<number, Date> = {
  read() {
    return this.getTime();
  },
  owner: new Date(),
};
same<number>()(ko.computed(settings)());
ko.computed({ read: () => 1, write: (text: string) => text })('2');
export const extenders: ko.ExtendersOptions = { rateLimit: 1, custom: true };
ko.observable('').extend(extenders).equalityComparer = null;
ko.observable(1).extend({ numeric: 2 }).formatted().trim();
ko.observable.fn.undeclared = () => 1;
ko.options = { deferUpdates: true };
ko.effect(() => ko.draft({ name: ours[0] }).isDirty()).dispose();
ko.components.get('seat-counter').then((definition) => definition?.template);
ko.components.register('seat-counter', {
  props: { seats: ko.types.number },
  methods: {
    add(): ko.Observable<number> {
      return this.seats;
    },
  },
  // @ts-expect-error The prop is a number.
  template: (self) => self.seats().trim(),
});
ko.components.register('seat-list', {
  viewModel: class {
    seats = 1;
  },
  template: (self) => self.seats.toFixed(),
});
ko.components.register('seat-map', {
  viewModel: (params, info) => info.emit('made', params.id.x),
  template: '',
});

// `knockon` is as strict as it is alone.
same<unknown>()(knockon.observable()());
same<unknown>()(knockon.dataFor(document.body));
same<number | undefined>()(knockon.observableArray([1]).pop());
same<unknown>()(context.$parent);
// @ts-expect-error Null is no text.
knockon.observable<string>(null);
// @ts-expect-error There may be no comparer.
theirs[0].equalityComparer('a', 'b');

declare function valueOf<T>(source: ko.Observable<T> | ko.Computed<T>): T;
declare function itemOf<T>(source: ko.ObservableArray<T>): T;
declare function coreValueOf<T>(source: knockon.ReadonlyObservable<T>): T;
declare function coreItemOf<T>(source: knockon.ObservableArray<T>): T;
declare function coreWritten<T>(source: knockon.Observable<T>): T;
valueOf(theirs[0]).trim();
valueOf(theirs[2]).toFixed();
itemOf(theirs[1]).toFixed();
coreValueOf(ours[0]).trim();
coreValueOf(ours[2]).toFixed();
coreItemOf(ours[1]).toFixed();
coreWritten(ours[0]).trim();
ours[0].notifySubscribers({ id: 1 }, 'saved');
ko.bindingProvider.prototype.preprocessNode = (node) => [node];
