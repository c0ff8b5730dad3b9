// Knockout's names for types, as an application that imports `knockon/ko` uses them.
import ko from 'knockon/ko';

const name: ko.Observable<string> = ko.observable('a');
const rows: ko.ObservableArray<number> = ko.observableArray([1]);
const size: ko.Computed<number> = ko.computed(() => name().length, null, {
  disposeWhenNodeIsRemoved: document,
});
const pure: ko.PureComputed<number> = ko.pureComputed({
  read: () => size(),
  disposeWhenNodeIsRemoved: document,
});
const subscription: ko.Subscription = pure.subscribe((value) => value.toFixed());
subscription.disposeWhenNodeIsRemoved(document.body);
rows.subscribe((changes: ko.utils.ArrayChanges<number>) => changes, null, 'arrayChange');
const handler: ko.BindingHandler<ko.MaybeObservable<string>> = {
  update(element, value, _all: ko.AllBindings, _data, context: ko.BindingContext) {
    element.title = ko.unwrap(value()) + String(context.$root);
    ko.utils.registerEventHandler(element, 'click', (event) => event.preventDefault());
  },
};
ko.bindingHandlers.title = handler;
const config: ko.components.Config = {
  template: '',
  viewModel: (_: unknown, info: ko.components.ComponentInfo) => info,
};
ko.components.register('a-b', config);
ko.components.register('c-d', { template: { fromUrl: 'c.html' } });
ko.components.register('e-f', {
  props: { seats: ko.types.number },
  template: (self) => self.seats()?.toFixed(),
});
const lengths: number[] = ko.utils.arrayMap(['a'], (item) => item.length);
ko.utils.arrayPushAll(rows, lengths);
// @ts-expect-error The types still catch this.
name(1);
// @ts-expect-error The types still catch this.
size(1);
// @ts-expect-error The types still catch this.
ko.utils.arrayMap(['a'], (item: number) => item);
