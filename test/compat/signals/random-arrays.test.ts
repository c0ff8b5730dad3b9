import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import knockout from 'knockout';
import { batch, observableArray } from '../../../src/signals/index.js';
import { expectAgreement, RUNS } from './oracle.js';

const item = fc.nat(9);
const items = fc.array(item, { maxLength: 6 });
const position = fc.integer({ min: -8, max: 8 });
const call = (method, args) => fc.tuple(fc.constant(method), args);
const splices = [
  call('push', items),
  call('unshift', items),
  call('pop', fc.tuple()),
  call('shift', fc.tuple()),
  call('splice', fc.tuple(position)),
  call(
    'splice',
    fc.tuple(position, position, items).map(([start, count, added]) => [start, count, ...added]),
  ),
];
const others = [
  call('remove', fc.tuple(item)),
  call('removeAll', fc.oneof(fc.tuple(), fc.tuple(items))),
  call('replace', fc.tuple(item, item)),
  call('sort', fc.tuple()),
  call('reverse', fc.tuple()),
];
const callsOf = (...calls) => fc.array(fc.oneof(...calls), { minLength: 1 });

function applyChanges(array, changes) {
  const result = [...array];
  for (const { status, index, value } of changes.toReversed())
    if (status === 'deleted') expect(result.splice(index, 1)).to.eql([value]);
  for (const { status, index, value } of changes) if (status === 'added') result.splice(index, 0, value);
  return result;
}

describe('random array edits', () => {
  it('return, hold and notify what they do in Knockout', () => {
    const property = fc.property(items, callsOf(...splices, ...others), (initial, calls) =>
      expectAgreement(({ ko, log, listen }) => {
        const array = ko.observableArray([...initial]);
        listen('array', array, 'beforeChange', 'spectate', 'change');
        for (const [method, args] of calls) {
          const result = array[method](...args);
          log(method, result === array ? 'itself' : result);
        }
      }),
    );
    fc.assert(property, RUNS);
  });

  it("give Knockout's arrayChange for each splice", () => {
    const property = fc.property(items, callsOf(...splices), (initial, calls) =>
      expectAgreement(({ ko, log }) => {
        const array = ko.observableArray([...initial]);
        const report = (changes) => log(changes.map(({ status, value, index }) => [status, value, index]));
        array.subscribe(report, null, 'arrayChange');
        for (const [method, args] of calls) array[method](...args);
        log(array());
      }),
    );
    fc.assert(property, RUNS);
  });

  it("give Knockout's arrayChange for a new array in which nothing moved", () => {
    const property = fc.property(fc.array(fc.constantFrom('old', 'new', 'both')), (places) => {
      const without = (place) => [...places.keys()].filter((index) => places[index] !== place);
      // Knockout sometimes moves an item that could have stayed.
      fc.pre(
        knockout.utils.compareArrays(without('new'), without('old')).every((entry) => !('moved' in entry)),
      );
      expectAgreement(({ ko, log, listen }) => {
        const array = ko.observableArray(without('new'));
        listen('array', array, 'arrayChange');
        array(without('old'));
        log(array());
      });
    });
    fc.assert(property, RUNS);
  });

  it('give changes that rebuild the array, with the halves of each move paired', () => {
    const batches = fc.array(callsOf(...splices, ...others).map((calls) => calls.slice(0, 3)));
    const property = fc.property(items, batches, (initial, script) => {
      const array = observableArray([...initial]);
      let mirror = initial;
      const follow = (changes) => {
        mirror = applyChanges(mirror, changes);
        for (const { status, value, index, moved } of changes.filter((change) => 'moved' in change)) {
          const other = status === 'added' ? 'deleted' : 'added';
          expect(changes).to.deep.include({ status: other, value, index: moved, moved: index });
        }
      };
      array.subscribe(follow, null, 'arrayChange');
      for (const calls of script) {
        batch(() => calls.forEach(([method, args]) => array[method](...args)));
        expect(mirror).to.eql(array());
      }
    });
    fc.assert(property, RUNS);
  });
});
