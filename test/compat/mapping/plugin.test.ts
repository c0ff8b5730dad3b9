import { describe, it } from 'node:test';
import { expectSame, type Scenario } from './oracle.js';

const key = (item) => (typeof item.id === 'function' ? item.id() : item.id);
const rows = (...ids) => ids.map((id) => ({ id }));

function messageOf(action) {
  try {
    action();
  } catch (error) {
    return error.message;
  }
}

const SCENARIOS: Record<string, Scenario> = {
  'maps any root': ({ m }) =>
    [1, '', null, undefined, new Date(0), () => 1, [1, [2], null, { a: 1 }]].map((data) => m.fromJS(data)),
  'shares the observables in data': ({ m, ko }) => {
    const data = {
      a: ko.observable(1),
      b: ko.observable({ x: 1 }),
      c: ko.observableArray([{ x: 1 }]),
      f() {},
    };
    const model = m.fromJS(data);
    return [model, model.a === data.a, model.c === data.c, m.fromJS([data.a, data.b])];
  },
  'fills a hand-written model': ({ m, ko }) =>
    m.fromJS(
      { a: 1, b: { x: 1 }, c: [1], f: { x: 1 }, g: [1], h: { x: 2 }, i: 1 },
      {},
      {
        a: 0,
        b: ko.observable(),
        c: [],
        f: ko.observable({ y: 1 }),
        g: ko.observable(),
        h: { x: 0, y: 1 },
        i: null,
      },
    ),
  'takes an unmapped object for options': ({ m, ko }) => {
    const other = { a: ko.observable(0) };
    return [m.fromJS({ a: 1 }, other), other];
  },
  'updates roots of each kind': ({ m, ko }) => [
    m.fromJS(2, m.fromJS(1)),
    m.fromJS([2], m.fromJS([1])),
    m.fromJS(rows(1), {}, ko.observableArray()),
    m.fromJS({ a: 1 }, {}, ko.observable({ z: 1 })),
    m.fromJSON('{"a":2}', m.fromJSON('{"a":1,"b":1}')),
  ],
  'finds callbacks by name at any depth': ({ m, spy }) =>
    m.fromJS(
      { a: { b: { c: 1 }, l: [{ c: 1 }] } },
      { b: { create: spy(() => 1) }, l: { create: spy(() => 2) } },
    ),
  'runs callbacks for the root': ({ m, spy }) => {
    const options = { create: spy(({ data }) => ({ y: data.x })), update: spy(({ target }) => target) };
    return [m.fromJS({ x: 2 }, m.fromJS({ x: 1 }, options)), m.fromJS([[1]], { create: spy(() => 1) })];
  },
  'skips rows': ({ m }) => m.fromJS([1, 2], { create: ({ data, skip }) => (data === 1 ? skip : data) }),
  'remembers and merges options': ({ m }) => {
    const model = m.fromJS({ a: 1, b: 1, l: rows(1) }, { ignore: 'a', l: { key } });
    const [row] = model.l();
    m.fromJS(
      { a: 2, b: 2, c: 1, l: rows(2, 1) },
      { ignore: ['b'], copy: ['c'], l: { create: () => ({ id: 9 }) } },
      model,
    );
    return [model, model.l()[1] === row];
  },
  'keeps the callbacks of a part': ({ m, spy }) => {
    const create = ({ data }) => m.fromJS(data, { a: { update: spy((options) => options.data * 2) } });
    return m.fromJS({ o: { a: 2 } }, m.fromJS({ o: { a: 1 } }, { o: { create } }));
  },
  'follows paths': ({ m }) =>
    ['ignore', 'copy', 'observe'].map((list) => [
      m.fromJS(
        { a: [{ b: 1, c: 1 }, { b: 2 }], b: 1, d: { b: 1, e: 1 }, l: [1] },
        { [list]: ['a[0].b', 'b', 'd.e', 'l'] },
      ),
      m.fromJS([{ b: 1, c: 1 }], { [list]: ['[0].c'] }),
    ]),
  'gives back what was mapped': ({ m }) => {
    const model = m.fromJS({ a: 1, c: { d: 1 }, l: [{ x: 1 }], k: {} }, { copy: ['k'] });
    model.z = model.c.z = model._destroy = true;
    const options = [undefined, { include: ['z'] }, { copy: ['z'] }, { ignore: ['x', 'd'] }];
    return options.map((each) => m.toJSON(model, each));
  },
  'lets code edit and copy what is remembered': ({ m }) => {
    const model = { ...m.fromJS({ a: 1, b: 1 }), y: 1, z: 1 };
    model.__ko_mapping__.ignore.push('a');
    model.__ko_mapping__.mappedProperties.z = true;
    return [
      m.toJS(m.fromJS({ a: 2, b: 2 }, model)),
      !!m.isMapped(model),
      !!m.isMapped({}),
      !!m.isMapped(null),
    ];
  },
  'has default options': ({ m, log }) => {
    log(m.defaultOptions());
    m.defaultOptions().ignore = ['a'];
    log(m.fromJS({ a: 1, b: 1 }));
    m.defaultOptions({ copy: ['b'] });
    return m.fromJS({ a: 1, b: 1 });
  },
  'reports changes of rows': ({ m, spy }) => {
    m.fromJS(rows(4, 3, 1), m.fromJS(rows(1, 2, 3), { key, arrayChanged: spy(() => {}) }));
    m.fromJS([2, 3, 3], m.fromJS([1, 2, 2], { arrayChanged: spy(() => {}) }));
    m.fromJS(rows(1, 2), m.fromJS(rows(1, 2), { arrayChanged: spy(() => {}) }));
  },
  'finds rows by key': ({ m, log }) => {
    const list = m.fromJS(rows(1, 2, 3, 4), { key, create: ({ data }) => m.fromJS(data) });
    log(list.mappedIndexOf({ id: 2 }), list.mappedIndexOf({ id: 9 }), list.mappedGet({ id: 2 }));
    log(
      list.mappedRemove({ id: 1 }),
      list.mappedRemove((id) => id === 2),
      list.mappedCreate({ id: 5 }),
    );
    list.mappedDestroy({ id: 3 });
    list.mappedDestroyAll(rows(4));
    log(list.mappedRemoveAll(rows(5)), m.toJS(list));
    try {
      list.mappedCreate({ id: 3 });
    } catch (error) {
      log(error.message);
    }
  },
  'starts computeds once all is mapped': ({ m, ko, log }) => {
    const create = ({ parent }) => {
      const total = ko.computed(() => (log('run'), parent.later() + 1));
      ko.computed({ read: () => log('never'), deferEvaluation: true });
      log('made');
      return { total };
    };
    const model = m.fromJS({ a: {}, later: 1 }, { a: { create } });
    log('mapped');
    model.later(2);
    return model.a.total();
  },
  'visits a model': ({ m, ko, spy }) => m.visitModel({ a: ko.observable(1), b: [{ c: 1 }] }, spy(ko.unwrap)),
  'merges the options of later calls, unknown ones too': ({ m }) => {
    const options = (n) => ({
      n,
      list: [n],
      deep: { inner: { [n]: n } },
      ignore: [`i${n}`],
      a: { update: () => n },
    });
    const model = m.fromJS({ a: 0 }, { ...options(2), late: 'x' }, m.fromJS({ a: 0 }, options(1)));
    return [model, { ...model.__ko_mapping__ }];
  },
  'calls a callback on its options, which may be an instance': ({ m }) =>
    m.fromJS(
      { a: 1 },
      {
        a: new (class {
          factor = 3;
          create({ data }) {
            return data * this.factor;
          }
        })(),
      },
    ),
  'maps data that has the name of an option': ({ m }) => m.fromJS({ create: 1, mappedProperties: { a: 1 } }),
  'keeps an object that null is mapped onto': ({ m }) => m.fromJS(null, m.fromJS({ a: 1 })),
  'refuses default lists that are no arrays': ({ m }) =>
    ['include', 'ignore', 'copy', 'observe'].flatMap((name) =>
      [{}, 'a', null].map((list) => {
        m.resetDefaultOptions();
        m.defaultOptions()[name] = list;
        return messageOf(() => m.toJS({}));
      }),
    ),
  'refuses a key that is taken': ({ m }) => messageOf(() => m.fromJS({ a: [1] }).a.mappedCreate(1)),
  'names types': ({ m }) => [null, undefined, [], new Date(), /x/, {}, 1, () => 1].map(m.getType),
};

const CHANGES = [
  [1, 2],
  [{ x: 1 }, { x: 2 }],
  [[1], [1, 2]],
  [[{ x: 1 }], [{ x: 2 }]],
  [{ x: 1 }, null],
  [[1], null],
];

describe('mapping, like the plugin,', () => {
  for (const [name, scenario] of Object.entries(SCENARIOS)) it(name, () => expectSame(scenario));

  for (const [before, after] of CHANGES) {
    it(`calls back as ${JSON.stringify(before)} becomes ${JSON.stringify(after)}`, () =>
      expectSame(({ m, ko, spy }) => {
        const update = spy(({ data }) => data);
        const plain = spy(({ data }) => structuredClone(data));
        const wrapped = spy(({ data }) => ko.observable(structuredClone(data)));
        return [{}, { update }, { create: plain }, { create: wrapped }, { create: wrapped, update }].map(
          (a) => m.fromJS({ a: after }, m.fromJS({ a: before }, { a })),
        );
      }));
  }
});
