import { inspect } from 'node:util';
import { expect } from 'chai';
import { compile } from '../../src/bindings/expressions/index.js';

export function evaluate(source, $data: unknown = {}, variables = {}, element?) {
  return compile(source).evaluate({ $data, ...variables }, element);
}

function natively(source, $data) {
  // eslint-disable-next-line no-new-func -- The JavaScript engine is the oracle.
  return new Function('$data', `with ($data) { return (${source}\n) }`)($data);
}

function outcome(run, source) {
  const trace = [];
  const data = {
    a: 2,
    b: 'x',
    n: null,
    list: [1, 2, 3],
    o: { p: 1, q: { p: 5 } },
    log: (value) => (trace.push(value), value),
  };
  Object.defineProperty(data.o, 'm', {
    value(...args) {
      return [this === data.o, ...args];
    },
  });
  let result;
  try {
    result = { value: run(source, data) };
  } catch (error) {
    result = { thrown: error instanceof Error ? error.name : error };
  }
  return inspect({ result, trace, data }, { depth: 8 });
}

/** The value or kind of error, the order of calls to `log` and the changes to the data are the engine's. */
export function expectAsEngine(source) {
  const expected = outcome(natively, source);
  expect(outcome(evaluate, source), source).to.equal(expected);
  return expected;
}
