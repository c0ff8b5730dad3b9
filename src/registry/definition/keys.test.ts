import { expect } from '@open-wc/testing';
import { freshName, register } from '../../../test/support/components.js';
import { nextTask, place, uncaught, warningsOf } from '../../../test/support/page.js';
import { expectWarnings } from '../../../test/support/warnings.js';
import { applyBindings, components, html, observable, types, whenReady } from '../../entries/index.js';

const create = (name, attributes = '', children = '') =>
  place(`<${name} ${attributes}>${children}</${name}>`).firstChild;
const textOf = (el) => (el.shadowRoot ?? el).textContent;

async function start(definition, attributes = '') {
  let vm;
  const el = create(register({ template: (given) => void (vm = given), ...definition }), attributes);
  await whenReady(el);
  return { el, vm };
}

describe('componentInfo', () => {
  it('fires an event that leaves shadow roots, and says whether it was cancelled', async () => {
    const { el, vm } = await start({ emits: ['pick'] });
    const outer = place();
    outer.attachShadow({ mode: 'open' }).append(el);
    const seen = [];
    outer.parentNode.addEventListener('pick', (event) => seen.push(event.detail), { once: true });
    expect(vm.componentInfo.emit('pick', 3)).to.be.true;
    el.addEventListener('pick', (event) => event.preventDefault());
    const { emit } = vm.componentInfo;
    expect([emit('pick', 4), emit('pick', 5, { cancelable: false }), seen]).to.eql([false, true, [3]]);
  });

  it('is a member that toJS does not see, unless the view model has its own', async () => {
    const { el, vm } = await start({ viewModel: class {} });
    expect([vm.componentInfo.element, Object.keys(vm)]).to.eql([el, []]);
    const own = await start({ viewModel: () => ({ componentInfo: 'mine' }), methods: {} });
    expect(own.vm.componentInfo).to.equal('mine');
  });

  it('warns of an event that is not as declared, and fires it', async () => {
    const { el, vm } = await start({ emits: { pick: Number, move: { x: Number }, close: null } });
    let count = 0;
    for (const type of ['pick', 'pik', 'move', 'close']) el.addEventListener(type, () => count++);
    const calls = [
      ['pick', 1],
      ['close', 'any'],
      ['move', { x: 1 }],
      ['pik'],
      ['pick', '1'],
      ['move', { x: 'a' }],
    ];
    const warnings = await warningsOf(() => calls.forEach((call) => vm.componentInfo.emit(...call)));
    expectWarnings(warnings, ['emits "pik"', 'expected a number', 'x: a number']);
    expect(count).to.equal(6);
  });

  it('fires from the comment of a component binding', async () => {
    const name = register({ template: '<b></b>', viewModel: (_, { emit }) => void emit('hello', 1) });
    const root = place(`<!-- ko component: '${name}' --><!-- /ko -->`);
    const seen = [];
    root.addEventListener('hello', (event) => seen.push(event.detail));
    applyBindings({}, root);
    await whenReady(root);
    expect(seen).to.eql([1]);
  });
});

describe('expose', () => {
  const counter = (more = {}) =>
    register({
      viewModel: class {
        count = observable(0);
        add(step) {
          this.count(this.count() * 10 + step);
          return this.count();
        }
      },
      mixins: [{ expose: ['read'], read: () => 'read', hidden() {} }],
      expose: ['add'],
      template: '<b data-bind="text: count"></b>',
      ...more,
    });

  it('gives the element the methods of a class and of a mixin, and no others', async () => {
    const el = create(counter());
    await whenReady(el);
    expect([el.add(2), el.read(), el.hidden, el.textContent]).to.eql([2, 'read', false, '2']);
  });

  it('keeps the calls that come before a start or a restart, in order', async () => {
    const el = document.createElement(counter());
    const early = [el.add(1), el.add(2)];
    const root = place();
    root.append(el);
    expect(await Promise.all(early)).to.eql([1, 12]);
    el.remove();
    await nextTask();
    const late = el.add(7);
    root.append(el);
    expect([await late, el.textContent]).to.eql([7, '7']);
  });

  it('keeps a call that comes before a lazy definition, if `expose` stands beside `load`', async () => {
    const load = async () => ({ methods: { twice: (n) => n * 2 } });
    const el = create(register({ load, expose: ['twice'] }));
    expect([await el.twice(2), el.twice(3)]).to.eql([4, 6]);
  });

  it('rejects an early call when the component fails, or when the method does', async () => {
    const fail = () => {
      throw new Error('broken');
    };
    const results = [];
    const errors = await uncaught(() => {
      for (const methods of [{ created: fail }, { add: fail }])
        results.push(create(counter({ methods })).add(1).catch(String));
    });
    expect(errors).to.have.length(1);
    for (const result of await Promise.all(results)) expect(result).to.match(/Component '.*': broken/);
  });

  it('names a method that is missing, and refuses a name that the element needs', async () => {
    let el;
    const warnings = await warningsOf(async () => ({ el } = await start({ expose: ['claer'] })));
    expectWarnings(warnings, ["exposes 'claer'"]);
    expect(() => el.claer()).to.throw("exposes 'claer'");
    for (const key of ['remove', 'update', 'size'])
      expect(() => register({ props: { size: Number }, expose: [key] })).to.throw(`cannot expose '${key}'`);
    expect((await start({ expose: ['focus'], methods: { focus: () => 'own' } })).el.focus()).to.equal('own');
  });
});

describe('states', () => {
  it('follow their functions, also when loaded later and after a restart', async () => {
    const busy = observable(true);
    const el = create(
      register({
        load: async () => ({
          props: { value: types.number },
          mixins: [{ states: { busy: () => busy } }],
          states: {
            empty() {
              return !this.value();
            },
          },
          template: '',
        }),
      }),
    );
    const states = () => ['empty', 'busy'].filter((state) => el.matches(`:state(${state})`));
    await whenReady(el);
    expect(states()).to.eql(['empty', 'busy']);
    el.value = 2;
    expect(states()).to.eql(['busy']);
    el.remove();
    await nextTask();
    expect([states(), busy.getSubscriptionsCount()]).to.eql([[], 0]);
    place().append(el);
    await whenReady(el);
    expect(states()).to.eql(['busy']);
  });
});

describe('extends', () => {
  const base = (log = []) => ({
    props: { a: types.number, b: types.number },
    methods: { created: () => log.push('base'), word: () => 'base', kept: () => 'kept' },
    computed: { label: () => log.push('overridden') },
    expose: ['kept'],
    states: { based: () => true },
    style: ':host { color: rgb(1, 1, 1); top: 1px }',
    template: (vm) => html`${vm.a()} ${vm.b()} ${vm.word()} ${vm.label()}`,
  });
  const heir = (log = []) => ({
    props: { b: { type: Number, default: 7 } },
    methods: { created: () => log.push('heir'), word: () => 'heir' },
    computed: { label: () => 'label' },
    expose: ['word'],
    style: ':host { top: 2px }',
  });
  const ways = {
    'a definition': (from, own) => register({ ...own, extends: from }),
    'a name': (from, own) => register({ ...own, extends: register(from) }),
    'a chain': (from, own) => register({ ...own, extends: register({ extends: from }) }),
    'a lazy base': (from, own) => register({ ...own, extends: register({ load: async () => from }) }),
    'a lazy heir': (from, own) => register({ load: async () => ({ ...own, extends: from }) }),
    'a base that is registered later'(from, own) {
      const later = freshName();
      const name = register({ ...own, extends: later });
      components.register(later, from);
      return name;
    },
  };
  for (const [way, make] of Object.entries(ways)) {
    it(`builds on ${way}`, async () => {
      const log = [];
      const el = create(make(base(log), heir(log)), 'a="1"');
      await whenReady(el);
      expect([textOf(el), log]).to.eql(['1 7 heir label', ['base', 'heir']]);
      expect([el.kept(), el.word(), el.matches(':state(based)')]).to.eql(['kept', 'heir', true]);
      expect(getComputedStyle(el)).to.include({ color: 'rgb(1, 1, 1)', top: '2px' });
      el.a = 2;
      await el.updateComplete;
      expect(textOf(el)).to.equal('2 7 heir label');
    });
  }

  it("lets the heir's class override the methods of the base", async () => {
    class Model {
      word = () => 'field';
      label() {
        return 'class';
      }
    }
    const el = create(register({ extends: base(), viewModel: Model }));
    await whenReady(el);
    expect([textOf(el), el.kept()]).to.eql(['0 0 field class', 'kept']);
  });

  it('says why a base cannot be used', async () => {
    const circle = freshName();
    components.register(circle, { extends: register({ extends: circle }) });
    const names = [
      register({ extends: 'no-base' }),
      circle,
      register({ extends: register(class extends HTMLElement {}) }),
    ];
    const errors = await uncaught(() => names.forEach((name) => create(name)));
    expect(errors.join()).to.match(/'no-base', which is not registered.*extends itself.*is an element class/);
    expect(errors).to.have.length(3);
  });
});

describe('the dialect of knockout.register', () => {
  it('takes a definition that holds its name', async () => {
    const name = freshName();
    components.register({ name, props: { text: String }, template: '<b data-bind="text: text"></b>' });
    const el = create(name, 'text="Hi"');
    await whenReady(el);
    expect(el.textContent).to.equal('Hi');
    expect(() => components.register({ template: '' })).to.throw('needs a name');
  });

  it('shows the children of a component that has no template, bound by the page', async () => {
    const seen = [];
    const name = register({ methods: { ready: (_, info) => seen.push(info.element.innerText) } });
    const root = place(`<${name}><b data-bind="text: word"></b></${name}>`);
    applyBindings({ word: 'Hi' }, root);
    await whenReady(root);
    expect(seen).to.eql(['Hi']);
  });

  it('reads a plain object of types as a shape', async () => {
    const user = { name: types.string, type: String, home: { zip: Number } };
    const props = { user, users: types.arrayOf(user), boss: { type: user, default: null } };
    const { el } = await start({ props }, `user='{"name":"Ada","home":{"zip":1}}' users='[{"type":"a"}]'`);
    const warnings = await warningsOf(() => {
      Object.assign(el, { user: { home: { zip: 'x' } }, users: [{ name: 1 }], boss: { type: 1 } });
    });
    expect([el.user, el.users, el.boss]).to.eql([{ name: 'Ada', home: { zip: 1 } }, [{ type: 'a' }], null]);
    expectWarnings(warnings, ['zip: a number', 'name: a string', 'type: a string']);
  });

  const slips = [
    [() => ({ emit: ['a'] }), /ignores "emit".*Did you mean "emits"/],
    [() => ({ mixins: [{ method: {} }] }), /ignores "method" in mixins\[0\]/],
    [() => ({ expose: 'clear' }), 'ignores its option "expose"'],
    [() => ({ extends: 3 }), 'ignores its option "extends"'],
    [() => ({ props: { a: { typ: String } } }), /ignores "typ" in props.a.*Did you mean "type"/],
    [() => ({ props: { a: { type: String, defualt: () => '' } } }), 'ignores "defualt" in props.a'],
    [() => ({ props: { a: { type: 'strng' } } }), /props.a.type is .strng./],
    [() => ({ props: { a: { type: types.strng } } }), /props.a.type is undefined.*no types.strng/],
  ];
  for (const [keys, warning] of slips) {
    it(`warns of a slip, and works: ${warning}`, async () => {
      const warnings = await warningsOf(async () => {
        const { vm } = await start(keys(), 'a="text"');
        expect(vm.a()).to.equal('text');
      });
      expectWarnings(warnings, [warning]);
    });
  }
});
