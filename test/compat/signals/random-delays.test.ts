import { describe, it } from 'node:test';
import fc from 'fast-check';
import knockout from 'knockout';
import { expectAgreement, RUNS } from './oracle.js';

/** A method of one's own, which waits twice as long as it is asked to. */
function patient(fire, timeout) {
  let timer;
  return () => {
    timer ??= setTimeout(() => ((timer = undefined), fire()), timeout * 2);
  };
}

const DELAYS = {
  none: {},
  deferred: { deferred: true },
  fixed: { rateLimit: 7 },
  stop: { rateLimit: { timeout: 5, method: 'notifyWhenChangesStop' } },
  custom: { rateLimit: { timeout: 2, method: patient } },
  throttle: { throttle: 3 },
};

const pick = fc.nat(11);
const delay = fc.constantFrom(...Object.keys(DELAYS));
const link = fc.record({
  kind: fc.constantFrom('computed', 'pureComputed'),
  delay,
  always: fc.boolean(),
  heard: fc.boolean(),
});
const stepsOf = (...actions) =>
  fc.array(fc.tuple(fc.constantFrom(...actions), pick), { minLength: 1, maxLength: 16, size: 'max' });

const delayed = (node, { delay, always }) =>
  node.extend({ ...(always && { notify: 'always' }), ...DELAYS[delay] });

/** Follows a script on a chain. What each node notifies is logged apart, with the time. */
function playChain({ ko, log, wait }, links, script, next) {
  const nodes = [];
  const heard = links.map(() => []);
  const subscriptions = [];
  let time = 0;
  const toggle = (i) => {
    subscriptions[i] = subscriptions[i]
      ? void subscriptions[i].dispose()
      : nodes[i].subscribe((value) => heard[i].push(`${value}@${time}`));
  };
  links.forEach((each, i) => {
    nodes.push(delayed(i ? ko[each.kind](() => next(nodes[i - 1]())) : ko.observable(0), each));
    if (each.heard) toggle(i);
  });
  let count = 0;
  for (const [action, number] of [...script, ['wait', 60]]) {
    const node = nodes[number % nodes.length];
    if (action === 'increase') nodes[0](++count);
    else if (action === 'write') nodes[0](number % 3);
    else if (action === 'read') log('read', node());
    else if (action === 'toggle') {
      // In Knockout, a pure computed that wakes while its input waits never hears of that change.
      if (!subscriptions[number % nodes.length]) wait(60);
      toggle(number % nodes.length);
    } else if (action === 'peek') log('peek', node.peek());
    else for (let i = 0; i <= number; i++) (time++, wait());
  }
  log(
    heard,
    nodes.map((node) => node()),
  );
}

/** Knockout runs a computed that is read while a deferred dependency waits even if nothing has changed. */
const withoutNeedlessRuns = (links, deferUpdates) =>
  deferUpdates || links.some(({ delay }) => delay === 'deferred')
    ? links.map((each, i) => ({ ...each, always: each.always && !i }))
    : links;

describe('random mixes of delays, as in Knockout', () => {
  const chains = fc.array(link, { minLength: 2, maxLength: 4 });
  const compare = (script, next) =>
    fc.assert(
      fc.property(chains, script, fc.boolean(), (links, steps, deferUpdates) =>
        expectAgreement((stage) => {
          stage.ko.options.deferUpdates = deferUpdates;
          playChain(stage, withoutNeedlessRuns(links, deferUpdates), steps, next);
        }),
      ),
      RUNS,
    );
  const successor = (value) => value + 1;
  const parity = (value) => value % 2;

  it('notify the same values at the same times', () => compare(stepsOf('increase', 'wait'), successor));

  it('give the same to those who read meanwhile', () =>
    compare(stepsOf('increase', 'wait', 'read', 'peek'), successor));

  it('agree when values come back, or stop halfway', () =>
    compare(stepsOf('write', 'wait', 'read', 'peek'), parity));

  it('agree as subscribers come and go', () =>
    compare(stepsOf('increase', 'wait', 'read', 'toggle'), successor));

  it('come to rest with the same values in any graph, even if limits are changed on the way', () => {
    const graphs = fc.array(fc.tuple(link, pick, pick, pick), { minLength: 3, maxLength: 7 });
    const script = stepsOf('write', 'write', 'wait', 'read', 'limit', 'rest');
    const property = fc.property(graphs, script, fc.boolean(), (graph, steps, deferUpdates) =>
      expectAgreement(({ ko, log, wait }) => {
        // Knockout can be left with a passing value in such graphs, so it gives the values without any delay.
        const isOurs = ko !== knockout;
        ko.options.deferUpdates = deferUpdates && isOurs;
        const nodes = [];
        const heard = [];
        graph.forEach(([each, test, odd, even], i) => {
          const read = () => (nodes[test % i]() % 2 ? nodes[odd % i]() + 1 : nodes[even % i]() * 2) % 5;
          const node = i > 1 ? ko[each.kind](read) : ko.observable(0);
          nodes.push(isOurs ? delayed(node, each) : node);
          if (!each.heard) return;
          nodes[i].subscribe((value) => (heard[i] = value));
          heard[i] = nodes[i]();
        });
        for (const [action, number] of [...steps, ['rest']]) {
          const node = nodes[number % nodes.length];
          if (action === 'write') nodes[number % 2](number % 5);
          else if (action === 'read') node();
          else if (action === 'wait') wait(number);
          else if (action === 'limit') node.extend(isOurs ? { rateLimit: number + 1 } : {});
          else {
            wait(150);
            log(
              heard,
              nodes.map((each) => each()),
            );
          }
        }
      }),
    );
    fc.assert(property, RUNS);
  });
});
