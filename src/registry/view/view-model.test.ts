import { expect } from '@open-wc/testing';
import { register } from '../../../test/support/components.js';
import { nextTask, place, uncaught, warningsOf } from '../../../test/support/page.js';
import { expectWarnings } from '../../../test/support/warnings.js';
import { computed, html, isObservableArray, observable, types } from '../../entries/index.js';

async function start(definition, attributes = '') {
  let vm;
  const name = register({ template: (given) => void (vm = given), ...definition });
  const el = place(`<${name} ${attributes}></${name}>`).firstChild;
  await el.updateComplete;
  return { el, vm };
}

describe('a view model', () => {
  it('comes from a constructor, a factory or an instance', async () => {
    class Model {
      constructor(params, info) {
        Object.assign(this, { params, info });
      }
    }
    const { el, vm } = await start({ viewModel: Model });
    expect(vm).to.be.instanceOf(Model);
    expect(vm.info.element).to.equal(el);
    expect((await start({ viewModel: { instance: vm } })).vm).to.equal(vm);
    expect((await start({ viewModel: { createViewModel: () => vm } })).vm).to.equal(vm);
    expect((await start({ viewModel: () => vm })).vm).to.equal(vm);
  });

  it("gets each prop as the observable of the element's property", async () => {
    const { el, vm } = await start(
      { props: { seatCount: types.number, tags: types.array } },
      'seat-count="2"',
    );
    expect(vm.seatCount).to.equal(el.signals.seatCount);
    expect(vm.seatCount()).to.equal(2);
    const shared = observable(5);
    el.seatCount = shared;
    vm.seatCount(vm.seatCount() + 1);
    expect([shared(), el.seatCount]).to.eql([6, 6]);
    expect(isObservableArray(vm.tags)).to.be.true;
    const seen = [];
    vm.tags.subscribe((tags) => seen.push([...tags]));
    vm.tags.push('a');
    expect([el.tags, seen]).to.eql([['a'], [['a']]]);
  });

  it('keeps the default, with a warning, when an attribute does not convert', async () => {
    let vm;
    const warnings = await warningsOf(
      async () => ({ vm } = await start({ props: { n: types.number } }, 'n="many"')),
    );
    expect(vm.n()).to.equal(0);
    expectWarnings(warnings, ['n="many": expected a number']);
  });

  it('gets the attributes that are not global as live strings, when there are no props', async () => {
    const { el, vm } = await start(
      {},
      'first-name="Ada" online id="x" class="y" data-z aria-label="a" onclick=""',
    );
    expect(Object.keys(vm).filter((key) => key !== '$raw')).to.eql(['firstName', 'online']);
    el.setAttribute('first-name', 'Grace');
    el.removeAttribute('online');
    await nextTask();
    expect([vm.firstName(), vm.online()]).to.eql(['Grace', null]);
  });

  it('has bound methods, and computeds that use each other in any order', async () => {
    const { vm } = await start({
      props: { n: types.number },
      methods: {
        add() {
          this.n(this.n() + 1);
        },
      },
      computed: {
        label() {
          return `=${this.double()}`;
        },
      },
      pureComputed: {
        double: {
          read() {
            return this.n() * 2;
          },
          write(value) {
            this.n(value / 2);
          },
        },
      },
    });
    const { add } = vm;
    add();
    expect(vm.label()).to.equal('=2');
    vm.double(10);
    expect([vm.n(), vm.label()]).to.eql([5, '=10']);
  });

  it('mixes in members, and calls the hooks of mixins and definition in order', async () => {
    const log = [];
    const hooks = (who) =>
      Object.fromEntries(
        ['created', 'ready', 'dispose'].map((hook) => [hook, () => log.push(`${who} ${hook}`)]),
      );
    const mixin = {
      props: { size: types.number },
      preMix() {
        log.push(`pre ${typeof this.loose}`);
      },
      postMix() {
        log.push(`post ${typeof this.loose}`);
      },
      loose: () => 'mixin',
      methods: { ...hooks('mixin'), shared: () => 'mixin' },
    };
    const { el, vm } = await start(
      { mixins: [mixin], methods: { ...hooks('own'), shared: () => 'own' } },
      'size="4"',
    );
    expect([vm.size(), vm.loose(), vm.shared()]).to.eql([4, 'mixin', 'own']);
    el.remove();
    await nextTask();
    expect(log).to.eql([
      ...['pre undefined', 'post function', 'mixin created', 'own created'],
      ...['mixin ready', 'own ready', 'own dispose', 'mixin dispose'],
    ]);
  });

  it('is reported by name when it throws, leaks nothing, and lets its neighbours start', async () => {
    const outside = observable(0);
    const bad = register({
      template: '',
      viewModel() {
        computed(outside);
        throw new RangeError('no seats');
      },
    });
    const good = register({ template: 'Fine' });
    let root;
    const errors = await uncaught(() => (root = place(`<${bad}></${bad}><${good}></${good}>`)));
    expect(errors.map(String)).to.eql([`RangeError: Component '${bad}': no seats`]);
    expect([root.textContent, outside.getSubscriptionsCount()]).to.eql(['Fine', 0]);
  });
});

describe('the life of a component', () => {
  async function startCounting(options = {}) {
    const outside = observable(0);
    const log = [];
    const { el } = await start({
      props: { n: types.number },
      viewModel: class {
        constructor({ n }) {
          log.push(`new ${n()}`);
          this.total = computed(() => outside() + n());
        }
        dispose() {
          log.push('dispose');
        }
      },
      template: (vm) => html`${vm.total()}/${outside()}`,
      ...options,
    });
    return { el, outside, log, parent: el.parentNode };
  }

  it('ends when it is still out after the task, and starts again from its properties', async () => {
    const { el, outside, log, parent } = await startCounting();
    el.n = 2;
    el.remove();
    await nextTask();
    expect(log).to.eql(['new 0', 'dispose']);
    expect(outside.getSubscriptionsCount()).to.equal(0);
    outside(1);
    parent.append(el);
    await el.updateComplete;
    expect(log).to.eql(['new 0', 'dispose', 'new 2']);
    expect(el.shadowRoot.textContent).to.equal('3/1');
  });

  it('goes on through a move', async () => {
    const { el, outside, log } = await startCounting();
    el.remove();
    outside(1);
    await Promise.resolve();
    place().append(el);
    await nextTask();
    expect([log, el.shadowRoot.textContent]).to.eql([['new 0'], '1/1']);
  });

  it('goes on through a detach with keepAlive', async () => {
    const { el, outside, log, parent } = await startCounting({ keepAlive: true });
    el.remove();
    await nextTask();
    outside(4);
    parent.append(el);
    await el.updateComplete;
    expect([log, el.shadowRoot.textContent]).to.eql([['new 0'], '4/4']);
  });

  it('ends in a clear error when it contains itself', async () => {
    const definition = { template: '' };
    const name = register(definition);
    definition.template = `<${name}></${name}>`;
    const errors = await uncaught(() => place(`<${name}></${name}>`));
    expect(errors.map(String))
      .to.have.length(1)
      .and.match(/contain itself/);
  });
});
