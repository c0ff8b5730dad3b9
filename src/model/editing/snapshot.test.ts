import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { snapshot } from '../../entries/editing.js';
import '../../entries/numeric.js';
import { createOrder, EDITS, Line, summary } from '../../../test/support/order-model.js';
import { computed, effect, observable } from '../../signals/index.js';

describe('snapshot', () => {
  it('undoes any edits, again and again, with the same rows and one notification', () => {
    const rounds = fc.array(fc.array(fc.constantFrom(...Object.keys(EDITS))), { maxLength: 3 });
    const property = fc.property(rounds, (all) => {
      const order = createOrder();
      const [before, lines, saved, shown] = [summary(order), order.lines.slice(), snapshot(order), []];
      effect(() => shown.push(summary(order)));
      for (const names of all) {
        for (const name of names) EDITS[name](order);
        const count = shown.length;
        saved.restore();
        expect(shown.at(-1)).to.equal(before);
        expect(shown.length - count).to.be.at.most(1);
        expect(order.lines()).to.have.ordered.members(lines);
      }
    });
    fc.assert(property, { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 200) });
  });

  it('notifies only what changed, and reports the rows that return', () => {
    const order = createOrder();
    const saved = snapshot(order);
    const line = order.lines.pop();
    const heard = [];
    for (const key of ['title', 'due', 'extras', 'address']) order[key].subscribe(() => heard.push(key));
    order.lines.subscribe((changes) => heard.push(...changes), null, 'arrayChange');
    saved.restore();
    expect(heard).to.eql([{ status: 'added', index: 1, value: line }]);
  });

  it('never writes to a computed', () => {
    const name = observable('a');
    const saved = snapshot({
      name,
      loud: computed({ read: () => name() + '!', write: () => expect.fail() }),
    });
    name('b');
    saved.restore();
    expect(name()).to.equal('a');
  });

  it('keeps fields by name, path or observable', () => {
    const order = createOrder();
    const saved = snapshot(order);
    Object.assign(order, { id: 2 }).title('Dinner').due(null).extras(null);
    order.address().city('Rome').street('Via');
    order.lines().forEach((line) => line.count(9).name('x'));
    saved.restore({ keep: ['id', 'title', order.due, 'address.city', 'lines.count', 'lines.1.name'] });
    expect(JSON.parse(summary(order))).to.eql([
      [2, 'Dinner', null, { tags: ['hot'] }, 'Rome', 'Main'],
      ['9 soup', '9 x'],
    ]);
  });

  it('keeps all that is inside a kept field, but not the parent of its rows', () => {
    const order = createOrder();
    const saved = snapshot(order);
    order.title('Dinner').lines()[0].count(9);
    order.lines.push(new Line(order, 'pie', 3));
    saved.restore({ keep: 'lines' });
    expect([order.title(), order.lines().map((line) => line.count())]).to.eql(['Lunch', [9, 2, 3]]);
  });

  it('keeps a field of an object that was replaced', () => {
    const order = createOrder();
    const saved = snapshot(order);
    order.address({ city: observable('Rome'), street: observable('Via') }).extras({ tags: [], note: 'x' });
    saved.restore({ keep: ['address.city', 'extras.tags'] });
    expect([order.address().city(), order.address().street(), order.extras()]).to.eql([
      'Rome',
      'Main',
      { tags: [] },
    ]);
  });

  it('changes nothing when a kept field does not exist', () => {
    const order = createOrder();
    const saved = snapshot(order);
    order.title('Dinner');
    for (const path of ['titel', 'address.town', 'lines.cost', 'title.x'])
      expect(() => saved.restore({ keep: [path] })).to.throw(`cannot keep "${path}"`);
    expect(order.title()).to.equal('Dinner');
  });

  it('puts a key named __proto__ back as a key', () => {
    const data = observable(JSON.parse('{"__proto__":{"a":1}}'));
    const saved = snapshot(data);
    delete data().__proto__;
    saved.restore();
    expect([JSON.stringify(data()), data().a]).to.eql(['{"__proto__":{"a":1}}', undefined]);
  });

  it('clears unreadable text from a number', () => {
    const price = observable(1).extend({ numeric: 0 });
    const saved = snapshot({ price });
    price.formatted('x');
    saved.restore();
    expect(price.formatted()).to.equal('1');
  });
});
