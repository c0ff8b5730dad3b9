import { describe, it } from 'node:test';
import { expect } from 'chai';
import { createOrder, EDITS, Line } from '../../../test/support/order-model.js';
import { dirtyFlag } from '../../entries/editing.js';
import { computed, observable, pureComputed, toJSON } from '../../signals/index.js';

describe('dirtyFlag', () => {
  for (const [name, edit] of Object.entries(EDITS)) {
    it(`tells of ${name}, until it is reset`, () => {
      const order = createOrder();
      const flag = dirtyFlag(order);
      const heard = [];
      flag.isDirty.subscribe((isDirty) => heard.push(isDirty));
      edit(order);
      flag.reset();
      expect(heard).to.eql([true, false]);
    });
  }

  it('goes clean when equal values return', () => {
    const order = createOrder();
    const flag = dirtyFlag(order);
    order.title('Dinner');
    order.due(new Date(1000));
    order.extras({ tags: ['hot'] });
    order.lines.splice(1, 1, new Line(order, 'tea', 2));
    expect(flag.isDirty()).to.equal(true);
    order.title('Lunch');
    expect(flag().isDirty()).to.equal(false);
  });

  it('tells apart what JSON does not', () => {
    for (const [before, after] of [
      [null, NaN],
      [undefined, null],
      [[], {}],
      [new Set(), new Set([1])],
    ]) {
      const field = observable(before);
      const flag = dirtyFlag([field, observable(NaN)]);
      expect(flag.isDirty()).to.equal(false);
      field(after);
      expect(flag.isDirty()).to.equal(true);
    }
  });

  it('can start dirty', () => {
    const flag = dirtyFlag(observable(1), true);
    expect(flag.isDirty()).to.equal(true);
    flag.reset();
    expect(flag.isDirty()).to.equal(false);
  });

  it('can live on its model, beside computeds and subscriptions', () => {
    const outside = observable(1);
    const model = {
      name: observable('a'),
      derived: computed(() => outside()),
      watch: outside.subscribe(String),
    };
    model.flag = dirtyFlag(model);
    model.canSave = pureComputed(() => model.flag.isDirty());
    model.isOpen = observable(true);
    outside(2);
    expect(model.canSave()).to.equal(false);
    model.name('b');
    expect([model.canSave(), toJSON(model, ['name', 'flag'])]).to.eql([true, '{"name":"b"}']);
  });

  it('follows a chain of any length', () => {
    const end = observable(1);
    let model = { end };
    for (let i = 0; i < 20000; i++) model = { model };
    const flag = dirtyFlag(model);
    end(2);
    expect(flag.isDirty()).to.equal(true);
  });

  it('names what is not a model', () => {
    expect(() => dirtyFlag(undefined)).to.throw('dirtyFlag: expected an object, an array or an observable');
  });
});
