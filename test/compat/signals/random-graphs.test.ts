import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import * as signals from '../../../src/signals/index.js';
import { expectAgreement, RUNS } from './oracle.js';

const SOURCES = 3;

const pick = fc.nat(30);
const formulas = fc.array(
  fc.record({
    kind: fc.constantFrom('eager', 'lazy', 'pure', 'pure'),
    test: pick,
    odd: fc.array(pick, { maxLength: 3 }),
    even: fc.array(pick, { maxLength: 3 }),
  }),
  { minLength: 1, maxLength: 10, size: 'max' },
);
const steps = fc.array(
  fc.record({
    action: fc.constantFrom('write', 'write', 'batch', 'read', 'toggle'),
    node: pick,
    values: fc.array(fc.nat(3), { minLength: 1, maxLength: 5 }),
  }),
  { minLength: 1, maxLength: 30, size: 'max' },
);

/** Reads only nodes before `index`, and which of them depends on the first. */
function evaluate({ test, odd, even }, index, read) {
  const first = read(test % index);
  return (first % 2 ? odd : even).reduce((sum, node) => sum + read(node % index), first) % 4;
}

function build(ko, graph, onRun = (_index, _value) => {}) {
  const nodes = Array.from({ length: SOURCES }, () => ko.observable(0));
  for (const formula of graph) {
    const index = nodes.length;
    const read = () => {
      const value = evaluate(formula, index, (node) => nodes[node]());
      onRun(index, value);
      return value;
    };
    nodes.push(
      ko.computed({ read, pure: formula.kind === 'pure', deferEvaluation: formula.kind === 'lazy' }),
    );
  }
  return nodes;
}

/** The naive model: every value worked out afresh. */
function solve(graph, sources) {
  const values = [...sources];
  for (const formula of graph) values.push(evaluate(formula, values.length, (node) => values[node]));
  return values;
}

describe('random graphs', () => {
  it('match a naive model, with at most one run and one notification for each change', () => {
    const property = fc.property(formulas, steps, (graph, script) => {
      const sources = Array(SOURCES).fill(0);
      let runs = [];
      let heard = [];
      const nodes = build(signals, graph, (index, value) => {
        expect(value, 'a computed saw a half-updated state').to.equal(solve(graph, sources)[index]);
        runs.push(index);
      });
      const watchers = new Map();
      const write = (source, value) => nodes[source % SOURCES]((sources[source % SOURCES] = value));

      for (const { action, node, values } of script) {
        const index = node % nodes.length;
        const before = solve(graph, sources);
        runs = [];
        if (action === 'write') write(node, values[0]);
        else if (action === 'batch')
          signals.batch(() => values.forEach((value, i) => write(node + i, value)));
        else if (action === 'read') expect(nodes[index]()).to.equal(before[index]);
        else if (watchers.has(index)) {
          watchers.get(index).dispose();
          watchers.delete(index);
        } else {
          const hear = (value) => void heard.push([index, value]);
          watchers.set(
            index,
            node % 2 ? nodes[index].subscribe(hear) : signals.effect(() => hear(nodes[index]())),
          );
          heard = [];
        }
        const after = solve(graph, sources);
        const due = [...watchers.keys()].filter((i) => before[i] !== after[i]).map((i) => [i, after[i]]);
        expect(heard.splice(0)).to.have.deep.members(due);
        expect(runs).to.have.length(new Set(runs).size);
      }

      expect(nodes.map((node) => node())).to.eql(solve(graph, sources));
      watchers.forEach((watcher) => watcher.dispose());
      nodes.forEach((node) => signals.isPureComputed(node) || node.dispose?.());
      expect(nodes.filter((node) => node.getSubscriptionsCount())).to.be.empty;
    });
    fc.assert(property, RUNS);
  });

  it('with cycles come to rest, and are right again once the cycles are opened', () => {
    const property = fc.property(formulas, steps, (graph, script) => {
      const [source, closed] = [signals.observable(0), signals.observable(false)];
      const inputsOf = (index) =>
        graph[index].odd.map((node) => node % (index + 1)).filter((node) => node < index);
      const nodes = graph.map(({ kind, test }, index) => {
        const read = () => {
          const sum = inputsOf(index).reduce((total, node) => total + nodes[node](), source());
          const back = test % graph.length;
          return sum + (back > index && closed() ? (nodes[back]() ?? 0) % 7 : 0);
        };
        return signals.computed({ read, pure: kind === 'pure', deferEvaluation: true });
      });
      const heard = new Map();
      for (const { action, node, values } of script) {
        const index = node % nodes.length;
        if (action === 'write') source(values[0]);
        else if (action === 'batch') closed(!closed());
        else if (action === 'read') nodes[index]();
        else nodes[index].subscribe((value) => heard.set(index, value));
      }
      closed(false);
      heard.clear();
      source(1e6);
      const expected = [];
      graph.forEach((_, index) =>
        expected.push(inputsOf(index).reduce((sum, node) => sum + expected[node], 1e6)),
      );
      const watched = script
        .filter(({ action }) => action === 'toggle')
        .map(({ node }) => node % nodes.length);
      expect(watched.map((index) => heard.get(index))).to.eql(watched.map((index) => expected[index]));
      expect(nodes.map((node) => node())).to.eql(expected);
    });
    fc.assert(property, RUNS);
  });

  it('match the model when some nodes are deferred, once the tasks have run', () => {
    const property = fc.property(formulas, steps, fc.array(pick), (graph, script, deferred) => {
      const sources = Array(SOURCES).fill(0);
      const nodes = build(signals, graph);
      for (const node of deferred) nodes[node % nodes.length].extend({ deferred: true });
      const heard = new Map();
      for (const { action, node, values } of [...script, { action: 'batch' }]) {
        const index = node % nodes.length;
        if (action === 'write') nodes[node % SOURCES]((sources[node % SOURCES] = values[0]));
        else if (action === 'read') nodes[index]();
        else if (action === 'toggle') {
          nodes[index].subscribe((value) => heard.set(index, value));
          if (!heard.has(index)) heard.set(index, nodes[index].peek());
        } else {
          signals.tasks.runEarly();
          const expected = solve(graph, sources);
          heard.forEach((value, watched) => expect(value).to.equal(expected[watched]));
        }
      }
      expect(nodes.map((node) => node())).to.eql(solve(graph, sources));
    });
    fc.assert(property, RUNS);
  });

  it('have the values and the dependencies that they have in Knockout', () => {
    const property = fc.property(formulas, steps, (graph, script) =>
      expectAgreement(({ ko, log }) => {
        const nodes = build(ko, graph);
        const subscriptions = new Map();
        const latest = {};
        for (const { action, node, values } of script) {
          const index = node % nodes.length;
          if (action === 'read') log(nodes[index](), nodes[index].getDependenciesCount?.());
          else if (action !== 'toggle') nodes[node % SOURCES](values[0]);
          else if (subscriptions.has(index)) {
            subscriptions.get(index).dispose();
            subscriptions.delete(index);
          } else {
            subscriptions.set(
              index,
              nodes[index].subscribe((value) => (latest[index] = value)),
            );
            latest[index] = nodes[index]();
          }
          log(latest);
        }
      }),
    );
    fc.assert(property, RUNS);
  });
});
