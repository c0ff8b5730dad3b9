import { describe } from 'node:test';
import { agrees } from './oracle.js';

const ALL_EVENTS = ['beforeChange', 'spectate', 'awake', 'asleep'];

describe('computeds, as in Knockout', () => {
  agrees('a computed that read nothing is no dependency', ({ ko, log }) => {
    const constant = ko.computed(() => 1);
    const outer = ko.computed(() => constant());
    log(
      constant.isActive(),
      outer.isActive(),
      outer.getDependenciesCount(),
      constant.getSubscriptionsCount(),
    );
  });

  agrees('a pure computed that read nothing', ({ ko, log, listen }) => {
    const constant = ko.pureComputed(() => 1);
    log(constant.isActive());
    listen('constant', constant, 'spectate', 'awake', 'asleep', 'change').dispose();
    log(constant.isActive(), constant());
  });

  agrees('disposal during evaluation', ({ ko, log, listen }) => {
    const [stop, value] = [ko.observable(false), ko.observable(1)];
    const node = ko.computed(() => (stop() ? (node.dispose(), value() + 1) : value()));
    listen('node', node, 'change');
    stop(true);
    value(5);
    log(node(), node.isActive(), node.getDependenciesCount(), value.getSubscriptionsCount());
  });

  agrees('disposeWhen, at the start and later', ({ ko, log }) => {
    const never = ko.computed(() => log('ran'), null, { disposeWhen: () => true });
    const source = ko.observable(1);
    const node = ko.computed({ read: source, disposeWhen: () => source.peek() > 2 });
    for (const value of [2, 3, 1]) {
      source(value);
      log(node(), node.isActive(), never.isActive());
    }
  });

  for (const options of [{ deferEvaluation: true }, { pure: true }]) {
    const kind = Object.keys(options)[0];

    agrees(`${kind}: disposed before its first run`, ({ ko, log }) => {
      const node = ko.computed(() => log('ran'), null, options);
      log(node.isActive(), node.getDependenciesCount());
      node.dispose();
      log(node(), node.isActive());
    });

    agrees(`${kind}: which subscriptions evaluate it`, ({ ko, log, listen }) => {
      for (const event of [...ALL_EVENTS, 'custom', 'change']) {
        const source = ko.observable(1);
        listen(
          'node',
          ko.computed(() => (log('ran for', event), source()), null, options),
          event,
        );
      }
    });

    agrees(`${kind}: a first run that throws`, ({ ko, log, attempt }) => {
      const source = ko.observable(null);
      const node = ko.computed(() => source().length, null, options);
      attempt(node);
      attempt(() => source('abc'));
      log(node());
    });

    agrees(`${kind}: disposed after a change`, ({ ko, log, listen }) => {
      const source = ko.observable(1);
      const node = ko.computed(source, null, options);
      listen('node', node, 'awake', 'asleep');
      node();
      source(2);
      node.dispose();
      listen('node', node).dispose();
      log(node(), source.getSubscriptionsCount());
    });
  }

  agrees('a first run that throws at creation', ({ ko, log, attempt }) => {
    const source = ko.observable(null);
    attempt(() => ko.computed(() => log(source().length)));
    source('abc');
    log(source.getSubscriptionsCount());
  });

  agrees('a later run that throws', ({ ko, log, attempt }) => {
    for (const create of [ko.computed, ko.pureComputed]) {
      const [text, extra] = [ko.observable('a'), ko.observable(1)];
      const node = create(() => text().length + extra());
      node();
      attempt(() => (text(null), node()));
      attempt(() => log(node(), node.getDependenciesCount()));
      extra(2);
      text('abc');
      log(node());
    }
  });

  agrees('computedContext', ({ ko, log }) => {
    const [a, b] = [ko.observable(1), ko.observable(2)];
    const { computedContext: context } = ko;
    const report = () =>
      log(context.isInitial(), context.getDependenciesCount(), context.getDependencies()?.length);
    const read = () => [report(), a(), report(), b(), a(), report(), ko.ignoreDependencies(report)];
    ko.computed(read);
    const pure = ko.pureComputed(read);
    pure();
    a(3);
    pure();
    report();
  });

  agrees('a computed that reads or writes its own input', ({ ko, log, listen }) => {
    const count = ko.observable(0);
    const node = ko.computed(() => (count(count() + 1), count()));
    listen('node', node);
    count(10);
    log(node(), count());
    const total = ko.computed(() => (total() ?? 0) + count(), null, { deferEvaluation: true });
    log(total());
  });

  agrees('two computeds that read each other', ({ ko, log }) => {
    const source = ko.observable(1);
    const a = ko.computed(() => Math.max(source(), b() ?? 0), null, { deferEvaluation: true });
    const b = ko.computed(() => a(), null, { deferEvaluation: true });
    log(a());
    source(4);
    log(a(), b());
  });

  agrees('waking and sleeping spread from the inputs, left to right', ({ ko, listen }) => {
    const source = ko.observable(1);
    const pure = (name, ...inputs) => {
      const node = ko.pureComputed(() => inputs.map((input) => input()).join());
      listen(name, node, 'awake', 'asleep');
      return node;
    };
    const root = pure('root', pure('left', pure('a', source), pure('b', source)), pure('right', source));
    for (const value of [1, 1, 2]) {
      source(value);
      listen('root', root).dispose();
    }
  });

  agrees('an awake listener that writes to the input', ({ ko, log, listen }) => {
    const source = ko.observable(1);
    const node = ko.pureComputed(source);
    node.subscribe(() => source(source() + 1), null, 'awake');
    const subscription = listen('node', node);
    source(10);
    subscription.dispose();
    log(node());
    const outer = ko.computed(node);
    log(outer(), node());
  });

  agrees('an awake listener of an input that writes', ({ ko, log, listen }) => {
    const source = ko.observable(1);
    const inner = ko.pureComputed(source);
    const outer = ko.pureComputed(inner);
    inner.subscribe(() => source(source() + 1), null, 'awake');
    outer();
    listen('outer', outer);
    log(outer());
  });

  agrees('notifySubscribers on a computed', ({ ko, log, listen }) => {
    const node = ko.computed(ko.observable(1));
    const [eager, asleep] = [ko.computed, ko.pureComputed].map((create) => create(() => log('ran', node())));
    asleep();
    listen('node', node);
    node.notifySubscribers(7);
    asleep();
    log(eager.isActive());
  });

  agrees('the order of getDependencies', ({ ko, log }) => {
    const sources = [0, 1, 2].map((value) => ko.observable(value));
    for (const create of [ko.computed, ko.pureComputed]) {
      const node = create(() => (sources[0]() % 2 ? [2, 1, 2] : [1, 2, 1]).map((index) => sources[index]()));
      for (const value of [1, 2]) {
        sources[0](value);
        node();
        log(node.getDependencies().map((source) => sources.indexOf(source)));
      }
    }
  });

  agrees('when', ({ ko, log }) => {
    const source = ko.observable(0);
    ko.when(source, (value) => log('first', value));
    ko.when(source, () => log('cancelled')).dispose();
    source(1);
    source(2);
    ko.when(
      function () {
        return this.ready;
      },
      function (value) {
        log(value, this);
      },
      { ready: 'yes' },
    );
    log(source.getSubscriptionsCount());
  });
});
