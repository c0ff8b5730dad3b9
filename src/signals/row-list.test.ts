import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { RowList } from './row-list.js';

/** A list whose rows are kept in an array, as they would be in the DOM. */
function makeList(items, onRemove = (_item) => undefined) {
  const shown = [];
  const calls = [];
  const take = (row) => shown.splice(shown.indexOf(row), 1);
  const place = (row, before) => shown.splice(before ? shown.indexOf(before) : shown.length, 0, row);
  const list = new RowList<any>({
    create(item, index, before) {
      const row = { item };
      calls.push(`create ${item} at ${index}`);
      place(row, before);
      return row;
    },
    move(row, before) {
      calls.push(`move ${row.item}`);
      take(row);
      place(row, before);
    },
    remove(rows) {
      for (const row of rows) {
        calls.push(`remove ${row.item}`);
        take(row);
        onRemove(row.item);
      }
    },
  });
  list.update(items);
  calls.length = 0;
  return { list, calls, shown, text: () => shown.map((row) => row.item).join('') };
}

const digits = fc.array(fc.nat(6), { maxLength: 10 });

describe('RowList', () => {
  it('shows any array after any other, and makes only the rows that it lacks', () => {
    fc.assert(
      fc.property(digits, digits, (before, after) => {
        const { list, calls, shown, text } = makeList(before);
        list.update(after);
        const spare = [...before];
        const lacking = after.filter(
          (item) => !spare.includes(item) || !spare.splice(spare.indexOf(item), 1),
        );
        expect(text()).to.equal(after.join(''));
        expect(list.rows).to.have.ordered.members(shown);
        expect(calls.filter((call) => call.startsWith('create'))).to.have.length(lacking.length);
      }),
      { seed: 1 },
    );
  });

  it('follows any splice, and says where it began', () => {
    fc.assert(
      fc.property(digits, fc.nat(), fc.nat(4), digits, (array, at, count, items) => {
        const { list, shown, text } = makeList(array);
        const start = at % (array.length + 1);
        const after = [...array];
        const deleteCount = after.splice(start, count, ...items).length;
        expect(list.update(after, [{ start, deleteCount, items }])).to.equal(start);
        expect([text(), list.items]).to.eql([after.join(''), after]);
        expect(list.rows).to.have.ordered.members(shown);
      }),
      { seed: 2 },
    );
  });

  for (const [after, expected] of Object.entries({
    abcde: [],
    abcdef: ['create f at 5'],
    abde: ['remove c'],
    adcbe: ['move d', 'move c'],
    bcdea: ['move a'],
    eabcd: ['move e'],
  })) {
    it(`turns abcde into ${after} with ${expected.length} edits`, () => {
      const { list, calls } = makeList([...'abcde']);
      list.update([...after]);
      expect(calls).to.eql(expected);
    });
  }

  it('compares everything when a splice does not account for the array', () => {
    const { list, text } = makeList([...'ab']);
    list.update([...'xabc'], [{ start: 3, deleteCount: 0, items: ['c'] }]);
    expect(text()).to.equal('xabc');
  });

  it('finishes one update before the next that it sets off', () => {
    const { list, text } = makeList([...'abc'], (item) => item === 'c' && list.update([...'za']));
    expect(list.update([...'ab'], [{ start: 2, deleteCount: 1, items: [] }])).to.equal(0);
    expect([text(), list.items]).to.eql(['za', ['z', 'a']]);
  });
});
