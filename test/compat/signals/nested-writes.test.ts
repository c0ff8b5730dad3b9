import { describe } from 'node:test';
import { agrees } from './oracle.js';

describe('nested writes, as in Knockout', () => {
  const writers = {
    'a computed': (ko, source, write) => ko.computed(() => write(source())),
    'a pure computed': (ko, source, write) => ko.pureComputed(() => write(source())).subscribe(() => {}),
    'a subscriber': (_ko, source, write) => source.subscribe(write),
    'the subscriber of a computed': (ko, source, write) => ko.computed(source).subscribe(write),
    'a write function': (ko, source, write) => source.subscribe(ko.computed({ read: () => 0, write })),
    'a subscriber, three writes deep': (ko, source, write) => {
      const [first, second] = [ko.observable(), ko.observable()];
      source.subscribe(first);
      first.subscribe(second);
      second.subscribe(write);
    },
  };

  for (const [name, startWriter] of Object.entries(writers)) {
    agrees(`a write in ${name} runs what the outer write has queued`, ({ ko, log }) => {
      const [source, relay, result, far] = [0, 0, 0, 0].map((value) => ko.observable(value));
      startWriter(ko, source, (value) => (relay(value), log(result.peek(), far.peek())));
      ko.computed(() => (source(), result(relay() * 2)));
      const sum = ko.pureComputed(() => source() + relay());
      ko.pureComputed(() => sum() * 10).subscribe(far);
      source(4);
      source(5);
    });
  }

  agrees('a write reaches the computed whose check made the writer run', ({ ko, log }) => {
    const [source, relay, result] = [0, 0, 0].map((value) => ko.observable(value));
    const writer = ko.pureComputed(() => (relay(source()), log(result.peek()), source()));
    const reader = ko.computed(() => (writer(), result(relay() * 2), writer() + relay()));
    source(4);
    log(reader());
  });

  agrees('a computed runs again when one that it reads writes to what it has read', ({ ko, log }) => {
    const [source, relay, isReady] = [0, 0, false].map((value) => ko.observable(value));
    const reader = ko.computed(() => [source(), relay(), isReady() && writer()].join());
    const writer = ko.computed(() => (relay(source()), 'written'));
    isReady(true);
    source(4);
    log(reader());
  });

  agrees('what depends on such a computed ends with its last value', ({ ko, log }) => {
    const [source, relay] = [ko.observable(0), ko.observable(0)];
    const writer = ko.pureComputed(() => (relay(source()), source()));
    const reader = ko.computed(() => relay() + source() + writer());
    const last = ko.computed(() => reader() + relay());
    source(1);
    log(reader(), last());
  });
});
