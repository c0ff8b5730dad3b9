/* global jest, test, expect, afterEach */
const ko = require('knockout');
require('knockout.validation');
ko.mapping = require('knockout.mapping');
const scenarios = require('./scenarios.cjs');

const hasDom = typeof document !== 'undefined';
const { models, bindings, components, validation, additions, editing } = scenarios;
const groups = [models, ...(hasDom ? [bindings, components, validation] : [])];
if (ko.draft) groups.push(editing, ...(hasDom ? [additions, scenarios.outlets] : []));
for (const [title, run] of groups.flatMap(Object.entries)) test(title, () => run(ko));

afterEach(() => jest.useRealTimers());

for (const legacyFakeTimers of [false, true]) {
  test(`follows a ${legacyFakeTimers ? 'legacy' : 'modern'} fake clock`, async () => {
    jest.useFakeTimers({ legacyFakeTimers });
    const limited = ko.observable(0).extend({ rateLimit: 100 });
    const deferred = ko.observable(0).extend({ deferred: true });
    const heard = [];
    for (const each of [limited, deferred]) each.subscribe((value) => heard.push(value));
    limited('limited');
    deferred('deferred');
    // Tasks run in a microtask where there is a DOM, and from a timer where there is none.
    if (hasDom) await Promise.resolve();
    jest.advanceTimersByTime(99);
    expect(heard).toEqual(['deferred']);
    jest.advanceTimersByTime(1);
    expect(heard).toEqual(['deferred', 'limited']);
  });
}

test('lets a test spy on a member', () => {
  const spy = jest.spyOn(ko, 'applyBindings').mockReturnValue('spied');
  expect(require('knockout').applyBindings()).toBe('spied');
  spy.mockRestore();
});

test('works after the modules are reset', async () => {
  jest.resetModules();
  const fresh = require('knockout');
  expect(fresh.observable(1)()).toBe(1);
  if (hasDom) await components['shows a component by the binding and by its tag'](fresh);
});
