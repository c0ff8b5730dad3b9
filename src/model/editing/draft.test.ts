import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { draft } from '../../entries/editing.js';
import { fromJS, toJS as unmap } from '../../entries/mapping.js';
import '../../entries/numeric.js';
import { createOrder, EDITS, Line, summary } from '../../../test/support/order-model.js';
import { group } from '../../entries/validation.js';
import { computed, effect, observable, toJS } from '../../signals/index.js';

describe('draft', () => {
  it('holds any edits back until commit, which notifies once, and drops them on revert', () => {
    const steps = fc.array(fc.constantFrom('commit', 'commit', 'revert', ...Object.keys(EDITS)), {
      size: 'medium',
    });
    const property = fc.property(steps, (names) => {
      const order = createOrder();
      const [copy, shown] = [draft(order), []];
      effect(() => shown.push(summary(order)));
      for (const name of names) {
        const [count, expected] = [shown.length, summary(name === 'commit' ? copy : order)];
        (EDITS[name] ?? copy[name])(copy);
        expect([summary(order), shown.at(-1)]).to.eql([expected, expected]);
        expect(shown.length - count).to.be.at.most(name === 'commit' ? 1 : 0);
        expect(copy.isDirty()).to.equal(summary(copy) !== expected);
        if (!EDITS[name]) expect(summary(copy)).to.equal(expected);
        for (const owner of [order, copy])
          for (const line of owner.lines()) expect(line.order).to.equal(owner);
      }
    });
    fc.assert(property, { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 30) });
  });

  it('commits into the same rows, and hands new ones over', () => {
    const order = createOrder();
    const [copy, [soup, tea]] = [draft(order), order.lines()];
    const pie = new Line(copy, 'pie', 3);
    copy.lines()[0].count(9);
    copy.lines.reverse().push(pie);
    copy.commit();
    expect(order.lines()).to.have.ordered.members([tea, soup, pie]);
    expect(soup.count()).to.equal(9);
  });

  it('leaves what changed in the model meanwhile, and then takes it in', () => {
    const order = createOrder();
    const copy = draft(order);
    Object.assign(order, { id: 2 }).title('Dinner').lines.pop();
    Object.assign(copy, { note: 'new' }).lines()[0].count(9);
    copy.commit();
    for (const each of [order, copy])
      expect([each.id, each.note, each.title(), each.lines().map((line) => line.count())]).to.eql([
        2,
        'new',
        'Dinner',
        [9],
      ]);
  });

  it('works on one observable, and on another draft', () => {
    const name = observable('a');
    const outer = draft(name);
    const inner = draft(outer);
    inner('b');
    inner.commit();
    expect([name(), outer()]).to.eql(['a', 'b']);
    outer.commit();
    expect(name()).to.equal('b');
  });

  it('writes to a writable computed only on commit, and only if it was edited', () => {
    const written = [];
    const copy = draft({
      name: observable(),
      code: computed({ read: () => 'a', write: (code) => written.push(code) }),
    });
    copy.name('x').commit();
    copy.code('b');
    expect(written).to.eql([]);
    copy.commit();
    expect(written).to.eql(['b']);
  });

  it('shares frozen data', () => {
    const size = Object.freeze({ name: 'Large' });
    expect(draft({ size: observable(size) }).size()).to.equal(size);
  });

  it('has no controls among its data', () => {
    expect(toJS(draft({ name: observable('a') }))).to.eql({ name: 'a' });
    expect(() => draft({ commit: observable('abc') })).to.throw('the model has a field named "commit"');
  });

  it('keeps a mapped model mapped', () => {
    const model = fromJS({ name: 'a', rows: [{ id: 1 }] });
    const copy = draft(model);
    copy.name('b');
    expect(unmap(copy)).to.eql({ name: 'b', rows: [{ id: 1 }] });
    copy.commit();
    expect(unmap(model)).to.eql({ name: 'b', rows: [{ id: 1 }] });
  });

  it('validates by its own fields, and hides its messages on revert', () => {
    const password = observable('a').extend({ required: true });
    const model = { password, again: observable('a').extend({ equal: password }) };
    const copy = draft(model);
    const errors = group(copy);
    expect([errors(), copy.password.isModified()]).to.eql([[], false]);
    copy.password('');
    expect([errors().length, group(model)()]).to.eql([2, []]);
    copy.revert();
    expect([errors(), copy.password.isModified()]).to.eql([[], false]);
  });

  it('formats numbers as the model does, by its own fields', () => {
    const precision = observable(1);
    const copy = draft({ precision, price: observable(2).extend({ numeric: { precision, locale: 'de' } }) });
    copy.precision(2);
    expect(copy.price.formatted()).to.equal('2,00');
    copy.price.formatted('x');
    copy.revert();
    expect(copy.price.formatted()).to.equal('2,0');
  });

  describe('with #private members', () => {
    class Money {
      #cents;
      constructor(cents) {
        this.#cents = cents;
      }
      get cents() {
        return this.#cents;
      }
    }
    class Price extends Money {}

    it('names the class that it cannot copy, at any depth and as a base', () => {
      for (const model of [new Money(1), { rows: observable([{ price: new Price(1) }]) }])
        expect(() => draft(model)).to.throw(TypeError, 'cannot copy the #private members of class Money');
    });

    it('refuses a commit before it changes the model, and keeps the edits', () => {
      const model = { name: observable('a'), price: observable() };
      const copy = draft(model);
      copy.name('b');
      copy.price(new Money(1));
      expect(copy.commit).to.throw('#private');
      expect([model.name(), model.price(), copy.name()]).to.eql(['a', undefined, 'b']);
      Object.freeze(copy.price());
      copy.commit();
      expect([model.name(), model.price().cents, copy.price().cents]).to.eql(['b', 1, 1]);
    });

    it('takes neither text nor an object with no prototype for such a class', () => {
      const bare = Object.assign(Object.create(null), { constructor: 'this.#' });
      expect(draft({ bare }).bare.constructor).to.equal('this.#');
    });
  });
});
