import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import * as signals from '../../../src/signals/index.js';
import { expectAgreement, RUNS } from './oracle.js';

const SOURCES = 2;
const pick = fc.nat(30);
const cellsOf = (...kinds) =>
  fc.array(
    fc.record({
      kind: fc.constantFrom(...kinds),
      inputs: fc.array(pick, { minLength: 1, maxLength: 3 }),
      order: pick,
    }),
    { minLength: 1, maxLength: 8, size: 'max' },
  );
const writes = fc.array(fc.tuple(fc.nat(SOURCES - 1), fc.nat(4)), {
  minLength: 1,
  maxLength: 8,
  size: 'max',
});
const WRITERS = ['written by a computed', 'written by a pure computed', 'written by a subscriber'];

const formula = (inputs, index, read) => inputs.reduce((sum, input) => sum * 2 + read(input % index), 1) % 5;

/**
 * Each cell follows from earlier ones. It is a computed, or an observable that a writer keeps up to date. They are
 * started in a random order, so that a reader may come before or after its writer in the queue.
 */
function build(ko, cells, afterWrite = (_index, _nodes) => {}) {
  const nodes = Array.from({ length: SOURCES }, () => ko.observable(0));
  const starts = cells.map(({ kind, inputs, order }, position) => {
    const index = SOURCES + position;
    const read = () => formula(inputs, index, (input) => nodes[input]());
    if (!WRITERS.includes(kind)) {
      nodes.push(ko.computed({ read, pure: kind === 'pure', deferEvaluation: true }));
      return { order, start: () => nodes[index].subscribe(() => {}) };
    }
    nodes.push(ko.observable(0));
    const write = () => {
      nodes[index](read());
      ko.ignoreDependencies(() => afterWrite(index, nodes));
    };
    const start = () => {
      if (kind === 'written by a subscriber') {
        for (const input of inputs) nodes[input % index].subscribe(write);
        write();
      } else ko.computed({ read: write, pure: kind.includes('pure') }).subscribe(() => {});
    };
    return { order, start };
  });
  for (const { start } of starts.sort((a, b) => a.order - b.order)) start();
  return nodes;
}

describe('random nested writes', () => {
  it('end with the values that they have in Knockout', () => {
    const property = fc.property(cellsOf('eager', 'pure', ...WRITERS), writes, (cells, script) =>
      expectAgreement(({ ko, log }) => {
        const nodes = build(ko, cells);
        for (const [source, value] of script) {
          nodes[source](value);
          log(nodes.map((node) => node()));
        }
      }),
    );
    fc.assert(property, RUNS);
  });

  it('have run all that follows from them when they return, as in Knockout', () => {
    const property = fc.property(cellsOf(...WRITERS), writes, (cells, script) =>
      expectAgreement(({ ko, log }) => {
        let isStarted = false;
        let late = 0;
        const before = [];
        const nodes = build(ko, cells, (index, nodes) => {
          const hasChanged = before[index] !== nodes[index]();
          before[index] = nodes[index]();
          if (!isStarted || !hasChanged) return;
          cells.forEach(({ inputs }, position) => {
            const reader = SOURCES + position;
            if (!inputs.some((input) => input % reader === index)) return;
            if (nodes[reader]() !== formula(inputs, reader, (input) => nodes[input]())) late++;
          });
        });
        isStarted = true;
        for (const [source, value] of script) nodes[source](value);
        log('readers left behind:', late);
      }),
    );
    fc.assert(property, RUNS);
  });

  it('come right when a computed that writes is read by another, in a batch or not', () => {
    const kinds = cellsOf('eager', 'pure', 'writing', 'writing and pure');
    const property = fc.property(kinds, writes, fc.boolean(), (cells, script, isBatched) => {
      const nodes = Array.from({ length: SOURCES }, () => signals.observable(0));
      const formulas = [];
      const heard = [];
      for (const { kind, inputs } of cells) {
        const index = nodes.length;
        const copy = kind.includes('writing') ? signals.observable(0) : undefined;
        const read = () => {
          const value = formula(inputs, index, (input) => nodes[input]());
          copy?.(value);
          return value;
        };
        for (const node of [signals.computed({ read, pure: kind.includes('pure') }), copy]) {
          if (!node) continue;
          formulas.push((values) => formula(inputs, index, (input) => values[input]));
          nodes.push(node);
          node();
        }
      }
      nodes.forEach((node, index) => signals.effect(() => void (heard[index] = node())));
      const sources = Array(SOURCES).fill(0);
      for (const [source, value] of script) {
        sources[source] = value;
        if (isBatched) signals.batch(() => (nodes[source](value), nodes.at(-1)(), nodes.at(-2)()));
        else nodes[source](value);
        expect(heard).to.eql(formulas.reduce((values, each) => [...values, each(values)], sources));
      }
    });
    fc.assert(property, RUNS);
  });
});
