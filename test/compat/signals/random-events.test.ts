import { describe, it } from 'node:test';
import fc from 'fast-check';
import { expectAgreement, RUNS } from './oracle.js';

const pick = fc.nat(11);
const stepsOf = (...actions) =>
  fc.array(fc.tuple(fc.constantFrom(...actions), pick), { minLength: 1, maxLength: 25, size: 'max' });

/** Follows a script of writes to the first node, and of reads and subscriptions anywhere. */
function follow(script, nodes, { log, listen, wait }) {
  const subscriptions = [];
  for (const [action, number] of script) {
    const index = number % nodes.length;
    log(action, number);
    if (action === 'write') nodes[0](number % 4);
    else if (action === 'increase') nodes[0](nodes[0]() + 1);
    else if (action === 'read') log(nodes[index]());
    else if (action === 'peek') log(nodes[index].peek());
    else if (action === 'subscribe') subscriptions.push(listen(`#${index}`, nodes[index]));
    else if (action === 'unsubscribe') subscriptions.splice(number % subscriptions.length, 1)[0]?.dispose();
    else wait(number + 1);
  }
}

describe('random events, as in Knockout', () => {
  // Each computed reads one node, so Knockout has no half-updated states here either.
  it('come in the same order in a tree of computeds', () => {
    const branches = fc.array(fc.tuple(pick, fc.constantFrom('eager', 'lazy', 'pure', 'pure')), {
      maxLength: 5,
    });
    const script = stepsOf('write', 'write', 'read', 'peek', 'subscribe', 'unsubscribe');
    const property = fc.property(branches, script, (tree, steps) =>
      expectAgreement((stage) => {
        const nodes = [stage.ko.observable(0)];
        for (const [number, kind] of tree) {
          const parent = nodes[number % nodes.length];
          const read = () => (parent() + 1) % 3;
          nodes.push(stage.ko.computed({ read, pure: kind === 'pure', deferEvaluation: kind === 'lazy' }));
        }
        let action;
        nodes.forEach((node, i) => {
          stage.listen(`#${i}`, node, 'awake', 'asleep');
          // Knockon evaluates a sleeping computed and then wakes it; Knockout does it the other way round.
          const note = (event) => (value) => action === 'write' && stage.log(`#${i}`, event, value);
          for (const event of ['beforeChange', 'spectate']) node.subscribe(note(event), null, event);
        });
        follow(steps, nodes, { ...stage, log: (...entry) => stage.log(([action] = entry)) });
      }),
    );
    fc.assert(property, RUNS);
  });

  const limits = fc.constantFrom(
    { rateLimit: 7 },
    { rateLimit: { timeout: 7, method: 'notifyWhenChangesStop' } },
    { deferred: true },
  );

  for (const kind of ['observable', 'computed', 'pureComputed']) {
    it(`come at the same times from a limited ${kind}`, () => {
      const script = stepsOf('write', 'write', 'read', 'peek', 'wait');
      const property = fc.property(limits, fc.boolean(), script, (limit, always, steps) =>
        expectAgreement((stage) => {
          const nodes = [stage.ko.observable(0)];
          if (kind !== 'observable') nodes.push(stage.ko[kind](() => nodes[0]() % 3));
          const limited = nodes.at(-1).extend({ ...limit, ...(always && { notify: 'always' }) });
          nodes.push(stage.ko.computed(() => limited() * 10));
          nodes.forEach((node, i) => stage.listen(`#${i}`, node, 'change'));
          stage.listen('limited', limited, 'beforeChange', 'spectate');
          follow(steps, nodes, stage);
        }),
      );
      fc.assert(property, RUNS);
    });

    it(`reach the same subscribers of a limited ${kind}, as those come and go`, () => {
      const script = stepsOf('increase', 'increase', 'read', 'wait', 'subscribe', 'unsubscribe');
      const property = fc.property(limits, script, (limit, steps) =>
        expectAgreement((stage) => {
          const nodes = [stage.ko.observable(0)];
          if (kind !== 'observable') nodes.push(stage.ko[kind](() => nodes[0]() * 2));
          nodes.at(-1).extend(limit);
          follow(steps, nodes, stage);
        }),
      );
      fc.assert(property, RUNS);
    });
  }

  it('come alike from a chain under deferUpdates', () => {
    const kinds = fc.array(fc.constantFrom('computed', 'pureComputed'), { maxLength: 3 });
    const property = fc.property(kinds, stepsOf('write', 'write', 'read', 'peek', 'wait'), (chain, steps) =>
      expectAgreement((stage) => {
        stage.ko.options.deferUpdates = true;
        const nodes = [stage.ko.observable(0)];
        chain.forEach((kind, i) => nodes.push(stage.ko[kind](() => (nodes[i]() + 1) % 3)));
        nodes.forEach((node, i) => stage.listen(`#${i}`, node));
        follow(steps, nodes, stage);
      }),
    );
    fc.assert(property, RUNS);
  });
});
