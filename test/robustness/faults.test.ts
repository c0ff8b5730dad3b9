import { expect } from '@open-wc/testing';
import '../../elements/loading-button/define.js';
import '../../elements/text-input/define.js';
import { watch } from '../../src/element/directives/watch.js';
import {
  applyBindings,
  components,
  computed,
  effect,
  html,
  KnockonElement,
  observable,
  pureComputed,
  removeNode,
} from '../../src/entries/index.js';
import '../../src/entries/validation.js';
import { freshName, register } from '../support/components.js';
import { nextTask, place } from '../support/page.js';
import { reportsOf, settled } from './faults-reports.js';

function boom() {
  throw new Error('boom');
}

/** `markup` between two working components, after a field that holds text which is not committed yet. */
function amongNeighbours(markup) {
  const count = observable(0);
  const good = register({ viewModel: { instance: { count } }, template: '<b data-bind="text: count"></b>' });
  const root = place(`<input data-bind="value: draft"><${good}></${good}>${markup}<${good}></${good}>
    <b data-bind="text: count"></b>`);
  const input = root.querySelector('input');
  return {
    root,
    async bind(model) {
      try {
        applyBindings({ count, draft: observable(''), ...model }, root);
      } finally {
        input.value = 'typed';
        await settled(root);
      }
    },
    expectWorking() {
      count(7);
      expect([...root.querySelectorAll('b')].map((b) => b.textContent)).to.eql(['7', '7', '7']);
      expect([input.isConnected, input.value]).to.eql([true, 'typed']);
    },
  };
}

function expectOne(reports, name) {
  expect(reports, reports.join('\n')).to.have.length(1);
  expect(reports[0]).to.include('boom');
  expect(reports[0].split(`Component '${name}'`), reports[0]).to.have.length(2);
}

describe('a fault at the start is reported once, by name, and spares the neighbours:', () => {
  const viewModel = { instance: { boom, rows: [1, 2, 3] } };
  const FAULTS = {
    'a view model': { viewModel: boom, template: '<p></p>' },
    'a created hook': { methods: { created: boom }, template: '<p></p>' },
    'a ready hook': { methods: { ready: boom }, template: '<p></p>' },
    'a computed': { computed: { total: boom }, template: '<p></p>' },
    'a Lit template': { template: boom },
    'a binding': { viewModel, template: '<p data-bind="text: boom()"></p>' },
    'a binding in every row': {
      viewModel,
      template: '<p data-bind="foreach: rows"><i data-bind="text: $parent.boom()"></i></p>',
    },
    'a binding that does not parse': { template: '<p data-bind="text: boom +* 1"></p>' },
    'a load that throws': { load: boom },
    'a load that rejects': { load: async () => boom() },
  };
  const USES = {
    tag: (name) => `<${name}></${name}>`,
    binding: (name) => `<div data-bind="component: '${name}'"></div>`,
    outlet: (name) => `<component-outlet name="${name}"></component-outlet>`,
  };
  for (const [what, definition] of Object.entries(FAULTS)) {
    it(what, async () => {
      for (const use of Object.values(USES)) {
        for (const synchronous of [false, true]) {
          const name = register({ ...definition, synchronous });
          const page = amongNeighbours(use(name));
          expectOne(await reportsOf(() => page.bind()), name);
          page.expectWorking();
        }
      }
    });
  }

  for (const [what, getConfig] of Object.entries({ throws: boom, rejects: async () => boom() })) {
    it(`a loader that ${what}`, async () => {
      const name = freshName();
      const page = amongNeighbours(USES.binding(name));
      components.loaders.unshift({
        getConfig: (asked, answer) => (asked === name ? getConfig() : answer(null)),
      });
      const reports = await reportsOf(() => page.bind());
      components.loaders.shift();
      expectOne(reports, name);
      page.expectWorking();
    });
  }
});

describe('a fault on a later update is reported once, by name, and passes:', () => {
  const TEMPLATES = {
    text: '<p data-bind="text: read()"></p>',
    'a computed in a binding': '<p data-bind="text: derived"></p>',
    if: '<p data-bind="if: read()"><i data-bind="text: state"></i></p>',
    with: '<p data-bind="with: read()"><i data-bind="text: $data"></i></p>',
    foreach: '<p data-bind="foreach: [read()]"><i data-bind="text: $data"></i></p>',
    'new content': '<p data-bind="with: state"><i data-bind="text: $parent.read()"></i></p>',
    'a block': '<p><!-- ko text: read() --><!-- /ko --></p>',
    'a Lit template': ({ read }) => html`<p>${read()}</p>`,
    'watch()': ({ read }) => html`<p>${watch(read)}</p>`,
  };
  for (const [what, template] of Object.entries(TEMPLATES)) {
    it(what, async () => {
      const state = observable('good');
      const read = () => (state() === 'bad' ? boom() : state());
      const name = register({
        viewModel: { instance: { state, read, derived: pureComputed(read) } },
        template,
      });
      const page = amongNeighbours(`<${name}></${name}>`);
      await page.bind();
      expectOne(await reportsOf(() => state('bad')), name);
      page.expectWorking();
      expect(await reportsOf(() => state('mended'))).to.eql([]);
      const element = page.root.querySelector(name);
      expect((element.shadowRoot ?? element).textContent).to.equal('mended');
    });
  }

  const FOLLOWERS = {
    'a subscription': (state, work) => state.subscribe(work),
    'a computed': (state, work) => computed(() => work(state())),
    'an effect': (state, work) => effect(() => work(state())),
  };
  for (const [what, follow] of Object.entries(FOLLOWERS)) {
    for (const hook of ['created', 'ready']) {
      it(`${what} that was made in ${hook}`, async () => {
        const state = observable('good');
        const seen = [];
        const work = (value) => (value === 'bad' ? boom() : seen.push(value));
        const name = register({ methods: { [hook]: () => follow(state, work) }, template: '<p></p>' });
        const page = amongNeighbours(`<${name}></${name}>`);
        await page.bind();
        expectOne(await reportsOf(() => state('bad')), name);
        page.expectWorking();
        state('mended');
        expect(seen.at(-1)).to.equal('mended');
      });
    }
  }

  it('an event handler', async () => {
    const name = register({ methods: { boom }, template: '<button data-bind="click: boom"></button>' });
    const page = amongNeighbours(`<${name}></${name}>`);
    await page.bind();
    expectOne(await reportsOf(() => page.root.querySelector('button').click()), name);
    page.expectWorking();
  });

  for (const [how, remove] of Object.entries({ 'remove()': (node) => node.remove(), removeNode })) {
    it(`dispose, after ${how}`, async () => {
      const outside = observable(0);
      const name = register({
        computed: { copy: () => outside() },
        methods: { dispose: boom },
        template: '<p></p>',
      });
      const page = amongNeighbours(`<${name}></${name}>`);
      await page.bind();
      expectOne(await reportsOf(() => remove(page.root.querySelector(name))), name);
      expect(outside.getSubscriptionsCount()).to.equal(0);
      page.expectWorking();
    });
  }
});

describe('in a form', () => {
  for (const [what, validator] of Object.entries({ throws: boom, rejects: async () => boom() })) {
    it(`a validator that ${what} is reported once, and the typed value is kept`, async () => {
      const value = observable('');
      const name = register({
        viewModel: () => ({
          value: value.extend({ validation: { validator: (text) => !text || validator() } }),
        }),
        template: '<text-input label="Name" params="value: value"></text-input>',
      });
      const page = amongNeighbours(`<${name}></${name}>`);
      await page.bind();
      const input = page.root.querySelector('text-input').shadowRoot.querySelector('input');
      const reports = await reportsOf(() => {
        input.value = 'Ada';
        input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
      });
      expectOne(reports, name);
      expect([input.value, value(), value.isValid()]).to.eql(['Ada', 'Ada', false]);
      page.expectWorking();
    });

    it(`an action that ${what} fires one fail event, and the button works again`, async () => {
      const page = amongNeighbours('<loading-button params="action: action">Save</loading-button>');
      await page.bind({ action: validator });
      const button = page.root.querySelector('loading-button');
      const failures = [];
      button.addEventListener('fail', ({ target, detail }) =>
        failures.push([target.localName, detail.message]),
      );
      for (const count of [1, 2]) {
        const reports = await reportsOf(async () => {
          button.click();
          await nextTask();
        });
        expect([reports, button.loading]).to.eql([[], false]);
        expect(failures).to.eql(Array(count).fill(['loading-button', 'boom']));
      }
      page.expectWorking();
    });
  }
});

describe('a fault in the render of an element class', () => {
  for (const hook of ['render', 'willUpdate', 'updated']) {
    it(`in ${hook} is reported once, by its tag, and spares the neighbours`, async () => {
      const name = freshName();
      customElements.define(name, class extends KnockonElement {});
      customElements.get(name).prototype[hook] = boom;
      const page = amongNeighbours('<p></p>');
      await page.bind({});
      expect(await reportsOf(() => page.root.append(document.createElement(name)))).to.eql([
        `<${name}> boom`,
      ]);
      page.expectWorking();
    });
  }
});
