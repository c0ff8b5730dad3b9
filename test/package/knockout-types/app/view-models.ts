import ko, { computed, observable, observableArray, type Observable, type ObservableArray } from 'knockout';
import { same } from './same.js';

export class Line {
  name = observable('');
  price: Observable<number> = observable(0);
  note: Observable<string | null> = observable(null);
  due = observable<Date>();
  owner = observable<string>(null);
  extra = ko.observable();
  constructor(public id: number) {}
}

export class Order implements ko.Page {
  title = observable('Order').logged('title');
  lines: ObservableArray<Line> = observableArray();
  tags = ko.observableArray<string>([]);
  dear = this.lines.where((line) => line.price() > 100);
  total: ko.PureComputed<number> = ko.pureComputed(() =>
    ko.utils.sum(this.lines().map((line) => line.price())),
  );
  count = computed(function (this: Set<unknown>) {
    return this.size;
  }, new Set());
  label = ko.pureComputed<string, Order>({
    read() {
      return this.title();
    },
    write(value) {
      this.title(value.trim());
    },
    owner: this,
  });
  subscriptions: ko.Subscription[] = [];

  watch(): void {
    this.subscriptions.push(
      this.total.onChange((now, before) => now - before),
      this.title.subscribe(function (title) {
        this.tags.push(title);
      }, this),
      this.lines.subscribe(
        (changes) => changes.map(({ status, value }) => status === 'retained' || value.id),
        null,
        'arrayChange',
      ),
      this.total.subscribe((nothing) => same<undefined>()(nothing), null, 'asleep'),
      this.title.subscribe((message) => message.anything, null, 'custom'),
      ko.when(this.total, (total) => total.toFixed()),
    );
    this.title.subscribe(() => {}, null, 'spectate').disposeWhenNodeIsRemoved(document.body);
  }

  edit(): void {
    this.lines.pop().name('last').price(3);
    this.lines.remove((line) => line.id > 1)[0].name.reset('');
    this.lines
      .sort((a, b) => a.id - b.id)
      .reverse()
      .push(new Line(1));
    this.lines(null).removeAll();
    this.label('a')('b');
    this.title.equalityComparer = (a, b) => a.trim() === b.trim();
    this.title.equalityComparer('a', 'b');
    this.title.publishOn('title').valueHasMutated();
    this.total.getDependencies()[0]();
    // @ts-expect-error The title is text.
    this.title(1);
    // @ts-expect-error The total has no write function.
    this.total(1);
    // @ts-expect-error The method was only added to arrays.
    this.title.where(() => true);
  }
}

export class Bus extends ko.subscribable<string> {
  send(text: string): void {
    this.notifySubscribers(text, 'sent');
  }
}

const line = new Line(1);
const order = new Order();
same<Observable<string | null>>()(line.owner);
same<Observable<any>>()(line.extra);
same<number>()(order.count.frozen());
same<Line>()(order.lines.shift());
same<number>()(ko.toJS(order).lines[0].id);
same<string[]>()(ko.toJS(order.tags));
same<any>()(ko.toJS(line.extra));
same<number>()(ko.toJS(order).total);
ko.toJS(line).due?.getTime();
ko.toJSON(order, (_key: string, value: number) => value, 2);
ko.when(() => order.total() > 1).then((isDear) => isDear === false);
ko.when(line.note).then((note) => note === null);
ko.build.date.getTime();
ko.onError = (error) => console.error(error.message);
ko.onError(new Error(ko.version));
ko.tasks.scheduler = (run) => setTimeout(run);
ko.ignoreDependencies(order.edit, order);
ko.computedContext.getDependencies().map((each) => each());
