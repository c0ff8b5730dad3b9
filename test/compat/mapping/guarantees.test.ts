import { describe, it } from 'node:test';
import { expect } from 'chai';
import { mapping } from '../../../src/entries/mapping.js';
import * as ko from '../../../src/signals/index.js';
import { typeErrors } from '../../support/type-errors.js';
import { shapeOf } from './oracle.js';

const { fromJS, fromJSON, isMapped, toJS, toJSON } = mapping as any;
const key = (item) => ko.unwrap(item.id);

class Money {
  #cents = 5;
  toJSON() {
    return this.#cents;
  }
}

describe('an update', () => {
  it('keeps observables and rows, and notifies once', () => {
    const model = fromJS({ a: 1, rows: [{ id: 1, n: 1 }] }, { rows: { key } });
    const [row] = model.rows();
    const seen = [];
    ko.effect(() => void seen.push(toJSON(model)));
    fromJS({ a: 2, rows: [{ id: 2 }, { id: '1', n: 2 }] }, model);
    expect(seen.slice(1)).to.deep.equal(['{"a":2,"rows":[{"id":2},{"id":"1","n":2}]}']);
    expect(model.rows()[1]).to.equal(row);
  });

  it('does work in proportion to the rows', () => {
    let calls = 0;
    const rows = Array.from({ length: 10_000 }, (_, id) => ({ id }));
    const list = fromJS(rows, { key: (item) => (calls++, key(item)) });
    const last = list().at(-1);
    calls = 0;
    fromJS(rows.reverse(), list);
    expect(calls).to.equal(20_000);
    expect(list()[0]).to.equal(last);
  });

  it('keeps rows with the same key apart', () => {
    const rows = [1, 2].map((n) => ({ id: 1, n }));
    expect(toJS(fromJS(rows, fromJS(rows, { key })))).to.deep.equal(rows);
  });

  it('goes from object to null to object', () => {
    for (const model of [fromJS({ a: { x: 1 } }), fromJS({ a: null }), { a: ko.observable() }]) {
      for (const a of [{ x: 1 }, null, { x: 2 }]) expect(toJS(fromJS({ a }, {}, model))).to.deep.equal({ a });
      expect(ko.unwrap(model.a).x()).to.equal(2);
    }
  });

  it('fills an empty observable', () => {
    const target = ko.observable();
    expect(shapeOf(fromJS({ a: 1 }, target))).to.equal('observable({a:observable(1)})');
    expect(isMapped(target)).to.equal(true);
  });

  it('writes to writable computeds and leaves read-only ones', () => {
    const written = [];
    const model = {
      a: ko.computed({ read: () => 0, write: (value) => written.push(value) }),
      b: ko.computed(() => 0),
    };
    fromJS({ a: 1, b: 1 }, {}, model);
    expect([written, model.b()]).to.deep.equal([[1], 0]);
  });

  it('in an effect depends on the data alone, and leaves the computeds of rows alive', () => {
    const create = ({ data }) => {
      const row = fromJS(data);
      return Object.assign(row, { twice: ko.computed(() => row.n() * 2) });
    };
    const list = fromJS([], { key, create });
    const data = ko.observable([{ id: 1, n: 1 }]);
    let runs = 0;
    ko.effect(() => void (runs++, fromJS(data(), list)));
    data([{ id: 1, n: 2 }]);
    list()[0].id(7);
    expect([runs, list()[0].twice()]).to.deep.equal([2, 4]);
  });
});

describe('unusual data', () => {
  it('may have cycles, also through create', () => {
    const data: any = { children: [] };
    data.children.push({ parent: data });
    for (const options of [{}, { children: { create: (each) => fromJS(each.data) } }]) {
      const model = fromJS(data, fromJS(data, options));
      expect(model.children()[0].parent).to.equal(model);
      const copy = toJS(model);
      expect(copy.children[0].parent).to.equal(copy);
    }
  });

  it('keeps dates, maps and values with toJSON whole', () => {
    const data = { date: new Date(0), map: new Map(), url: new URL('a:b'), money: new Money() };
    const model = fromJS(data);
    for (const name in data) expect(model[name]()).to.equal(data[name]);
    expect(toJSON(model)).to.equal(JSON.stringify(data));
  });

  it('is converted by type in both directions', () => {
    const converter = {
      type: Date,
      matches: (_, path) => path.endsWith('At'),
      fromJS: (seconds) => new Date(Number(BigInt(seconds)) * 1000),
      toJS: (date) => date / 1000,
    };
    const model = fromJS({ rows: [{ sentAt: 1, n: 1 }] }, { converters: [converter] });
    expect(model.rows()[0].sentAt()).to.deep.equal(new Date(1000));
    expect(toJS(model)).to.deep.equal({ rows: [{ sentAt: 1, n: 1 }] });
    expect(() => fromJS({ rows: [{ sentAt: 'x' }] }, model)).to.throw(
      '"rows[0].sentAt": its converter failed',
    );
  });

  it('pollutes nothing', () => {
    const json =
      '{"__proto__":{"bad":1},"constructor":{"prototype":{"bad":1}},"__ko_mapping__":{"ignore":["a"]},"a":1}';
    for (const model of [fromJSON(json), fromJSON(json, {}, new (class {})())]) {
      expect([model.bad, ({} as any).bad]).to.deep.equal([undefined, undefined]);
      expect(toJSON(model)).to.equal('{"constructor":{"prototype":{"bad":1}},"a":1}');
    }
  });

  it('gets errors that name the path', () => {
    const nest = (levels) => JSON.parse(`${'{"a":'.repeat(levels)}1${'}'.repeat(levels)}`);
    expect(() => fromJS(nest(501))).to.throw(RangeError, /"a\.a\..*500 levels/);
    expect(() => toJS(nest(501))).to.throw(RangeError, '500 levels');
    expect(toJSON(fromJS(nest(500)))).to.equal(JSON.stringify(nest(500)));
    expect(() => fromJS({ a: { b: [] } }, { b: { key: 'id' } })).to.throw('"a.b": "key" must be a function');
  });

  it('leaves computeds working after a callback has thrown', () => {
    expect(() => fromJS([1], { create: () => expect.fail('no') })).to.throw('no');
    let runs = 0;
    ko.computed(() => runs++);
    expect(runs).to.equal(1);
  });
});

describe('JSON', () => {
  it('may start with a byte-order mark, and changes nothing if malformed', () => {
    const model = fromJSON('\uFEFF{"a":1}');
    for (const json of ['{"a":2,', '']) expect(() => fromJSON(json, model)).to.throw(SyntaxError);
    expect(() => fromJSON({ a: 2 }, model)).to.throw(TypeError, 'expected JSON text');
    expect(model.a()).to.equal(1);
  });

  it('takes a replacer and a space, and never holds the settings', () => {
    const model = fromJS({ a: 1, b: 2 });
    expect(toJSON(model, {}, ['a'], 1)).to.equal('{\n "a": 1\n}');
    expect(ko.toJSON(model)).to.equal('{"a":1,"b":2}');
  });
});

describe('the mapped type', () => {
  it('is inferred', () => {
    const source = `
      import { fromJS, fromJSON, toJS, type CreateOptions } from './src/entries/mapping.js';
      const data = { on: true, at: new Date(), note: null as string | null, part: { n: 1 }, rows: [{ id: 1 }] };
      const model = fromJS(data);
      model.on(false);
      model.note('a');
      const sum: number = model.part.n() + model.rows()[0].id() + model.at().getTime() + model.rows.mappedIndexOf({});
      const back: typeof data = toJS(model);
      fromJS({ on: false }, model).part.n(2);
      fromJSON('{}', model).part.n(2);
      fromJSON<typeof data>('{}').part.n(2);
      fromJS(data, { rows: { key: (row: { id: number }) => row.id, create: (o: CreateOptions<{ id: 1 }>) => o.data.id } }).on();
      fromJS(data, { ignore: ['x'], rows: { create: ({ data }) => data } }).on();
      fromJS(data, {}, { own: 1 }).own.toFixed();
      // @ts-expect-error
      model.part.n('a');`;
    expect(typeErrors(source)).to.equal('');
  });
});
