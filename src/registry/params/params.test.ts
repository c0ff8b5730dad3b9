import { expect } from '@open-wc/testing';
import { html as staticHtml, unsafeStatic } from 'lit/static-html.js';
import { freshName, register } from '../../../test/support/components.js';
import { loadScript } from '../../../test/support/load-script.js';
import { nextTask, place, uncaught, warningsOf } from '../../../test/support/page.js';
import { expectWarnings } from '../../../test/support/warnings.js';
import '../../../elements/like-widget/define.js';
import '../../../elements/text-input/define.js';
import {
  applyBindings,
  batch,
  cleanNode,
  components,
  html,
  isWritableObservable,
  KnockonElement,
  observable,
  observableArray,
  options,
  pureComputed,
  types,
  unlink,
  whenReady,
} from '../../entries/index.js';
import { followSplices } from '../../signals/array-edits.js';
import ko from '../../ko/index.js';

await loadScript('/node_modules/knockout/build/output/knockout-latest.js');
const knockout = window.ko;
delete window.ko;

const step = { type: Number, default: 3 };

/** Registers a component whose view model is its params, and lists those of each start. */
function counted(definition) {
  const made = [];
  const viewModel = { createViewModel: (params) => (made.push(params), params) };
  return { made, name: register({ viewModel, template: '', ...definition }) };
}

async function bound(markup, viewModel = {}) {
  const root = place(markup);
  applyBindings(viewModel, root);
  await whenReady(root);
  return root;
}

const WAYS = {
  'a tag': (name, params) => `<${name} params="${params}"></${name}>`,
  'the component binding': (name, params) =>
    `<p data-bind="component: { name: '${name}', params: { ${params} } }"></p>`,
};

for (const [way, markup] of Object.entries(WAYS)) {
  describe(`an observable that is passed for a prop, in ${way}`, () => {
    async function pass(source, declaration = step, template = '<b data-bind="text: x() + 1"></b>') {
      const { made, name } = counted({ props: { x: declaration }, template });
      const root = await bound(markup(name, 'x: source, other: source'), { source });
      const shows = (value) => {
        expect(root.textContent).to.equal(String(value + 1));
        if (way === 'a tag') expect(root.firstChild.x).to.equal(value);
      };
      return { root, shows, x: made[0].x, other: made[0].other };
    }

    for (const [kind, create] of Object.entries({ ours: observable, "Knockout's": knockout.observable })) {
      it(`is converted, defaulted and refused, and written back (${kind})`, async () => {
        const source = create('5');
        const { root, shows, x, other } = await pass(source);
        shows(5);
        expect([source(), other]).to.eql(['5', source]);
        source(undefined);
        shows(3);
        x('7');
        expect(source()).to.equal(7);
        expectWarnings(await warningsOf(() => source('many')), ['expected a number']);
        shows(7);
        root.remove();
        cleanNode(root);
        expect(source.getSubscriptionsCount()).to.equal(0);
      });
    }

    it("is followed by Knockout's computeds, and is as writable as it was", async () => {
      const inner = knockout.observable('1');
      const { x } = await pass(knockout.pureComputed({ read: inner, write: inner }));
      const twice = knockout.computed(() => x() + x());
      inner('4');
      expect([twice(), isWritableObservable(x), knockout.unwrap(x), x.isActive()]).to.eql([8, true, 4, true]);
    });

    it('may be a computed that cannot be written', async () => {
      const text = observable('1');
      const { shows, x } = await pass(pureComputed(() => `${text()}0`));
      text('2');
      shows(20);
      expect(isWritableObservable(x)).to.be.false;
    });

    it('keeps the members that extenders gave it', async () => {
      const source = Object.assign(ko.observable('5').extend({ min: 4 }), { unit: 'kg' });
      const { root, x } = await pass(source, step, '<b data-bind="text: x.error"></b>');
      expect([x.isValid(), x.rules, x.peek(), 'unit' in x]).to.eql([true, source.rules, 5, true]);
      x(1);
      x.unit = 'g';
      expect([x.isValid(), root.textContent, source.unit]).to.eql([false, source.error(), 'g']);
    });

    it('still notifies always', async () => {
      const { x } = await pass(observable(1).extend({ notify: 'always' }));
      const seen = [];
      x.subscribe((value) => seen.push(value));
      x(1);
      expect(seen).to.eql([1]);
    });

    for (const [kind, create] of Object.entries({
      'an observable array': () => observableArray(['a']),
      "Knockout's observable array": () => knockout.observableArray(['a']),
      'an observable of JSON': () => observable('["a"]'),
    })) {
      it(`has array methods when it is ${kind}`, async () => {
        const source = create();
        const template = '<p data-bind="foreach: x"><b data-bind="text: $data"></b></p>';
        const { root, x } = await pass(source, types.array, template);
        const changes = [];
        x.subscribe((list) => changes.push(...list.map(({ value }) => value)), null, 'arrayChange');
        x.push('b');
        source([...source(), 'c']);
        x.remove('a');
        expect([root.textContent, source(), changes]).to.eql(['bc', ['b', 'c'], ['b', 'c', 'a']]);
      });
    }

    it('is followed in markup that is not in the document', async () => {
      const { name } = counted({ props: { step }, template: '<b data-bind="text: step() + 1"></b>' });
      const source = observable('1');
      const root = Object.assign(document.createElement('div'), { innerHTML: markup(name, 'step: source') });
      applyBindings({ source }, root);
      await nextTask();
      source('2');
      expect(root.textContent).to.equal('3');
    });
  });
}

describe('a prop that is linked again', () => {
  it('shows the new observable, and keeps its value when it is unlinked or restarted', async () => {
    const { made, name } = counted({ props: { step }, template: '<b data-bind="text: step() + 1"></b>' });
    const [first, second] = [observable('5'), observable('8')];
    const root = await bound(`<${name} params="step: first"></${name}>`, { first });
    const el = root.firstChild;
    el.step = second;
    first(0);
    expect([el.step, root.textContent]).to.eql([8, '9']);
    el.remove();
    await nextTask();
    await whenReady(root.appendChild(el));
    made[1].step(9);
    expect([first(), second(), root.textContent]).to.eql([0, 9, '10']);
    unlink(el, 'step');
    second(0);
    expect([el.step, root.textContent]).to.eql([9, '10']);
  });

  it('gives its view and its fields the validity of the new observable', async () => {
    const { name } = counted({
      props: { text: String },
      template: '<text-input params="value: text"></text-input><b data-bind="text: text.error"></b>',
    });
    const required = (value, message) => ko.observable(value).extend({ required: { message } });
    const root = await bound(`<${name} params="text: text"></${name}>`, { text: required('', 'First') });
    const field = root.querySelector('text-input');
    const shown = () => [field.value, field.validationMessage, root.querySelector('b').textContent];
    await field.updateComplete;
    expect(shown()).to.eql(['', 'First', 'First']);
    root.firstChild.text = required('', 'Second');
    await field.updateComplete;
    expect(shown()).to.eql(['', 'Second', 'Second']);
    root.firstChild.text = observable('plain');
    await field.updateComplete;
    expect(shown()).to.eql(['plain', '', '']);
  });
});

describe('a validator', () => {
  const isLong = (seen) => (value) => (seen.push(value), value.length > 3);
  const forms = {
    alone: (test) => test,
    'as an option': (validator) => ({ validator }),
    'beside a type': (validator) => ({ type: [String, Array], validator }),
  };
  for (const [form, declare] of Object.entries(forms)) {
    it(`is never given undefined or null, ${form}`, async () => {
      const seen = [];
      const properties = { word: declare(isLong(seen)) };
      const names = [register({ props: properties, template: '' }), freshName()];
      customElements.define(names[1], Object.assign(class extends KnockonElement {}, { properties }));
      for (const name of names) {
        const el = place(`<${name} word="long"></${name}>`).firstChild;
        const warnings = await warningsOf(() => ['no', ''].forEach((text) => el.setAttribute('word', text)));
        expectWarnings(warnings, ['word="no"', 'word=""']);
        expect(el.word).to.equal('long');
        for (const nothing of [null, undefined, observable(), observable(null)]) el.word = nothing;
        await el.updateComplete;
      }
      expect(seen.filter((value) => value == null)).to.eql([]);
    });
  }

  it('refuses a value when it throws', async () => {
    const test = (value) => value.trim();
    const name = register({ props: { a: test, b: { validator: test } }, template: '' });
    const el = place(`<${name} a="x" b="y"></${name}>`).firstChild;
    const warnings = await warningsOf(() => Object.assign(el, { a: 1, b: observable(2) }));
    expectWarnings(warnings, [/\.a = 1: .* threw .*trim/, /\.b = 2: .* threw .*trim/]);
    expect([el.a, el.b]).to.eql(['x', 'y']);
  });
});

describe('params in a Lit template', () => {
  const inner = () => counted({ template: '<b data-bind="text: n"></b>' });
  const using = (name, params) => {
    const tag = unsafeStatic(name);
    return staticHtml`<p>${staticHtml`<${tag} params=${params}></${tag}>`}</p>`;
  };

  for (const shadow of [true, false]) {
    for (const [way, markup] of Object.entries(WAYS)) {
      it(`name the members of the view model, in ${way} with shadow: ${shadow}`, async () => {
        const { made, name } = inner();
        const n = observable(1);
        const outer = register({ shadow, template: () => using(name, 'n: own, twice: own() * 2') });
        await bound(markup(outer, 'own: n'), { n, own: 'page' });
        n(2);
        expect([made.length, made[0].n, made[0].twice()]).to.eql([1, n, 4]);
      });
    }

    it(`name the properties of an element, with shadow: ${shadow}`, async () => {
      const { made, name } = inner();
      const outer = freshName();
      customElements.define(
        outer,
        class extends KnockonElement {
          static properties = { count: types.number };
          createRenderRoot() {
            return shadow ? super.createRenderRoot() : this;
          }
          render() {
            return using(name, 'n: count, both: signals.count');
          }
        },
      );
      const el = place(`<${outer} count="1"></${outer}>`).firstChild;
      await el.updateComplete;
      await whenReady(el);
      made[0].both(2);
      expect([el.count, el.renderRoot.querySelector('b').textContent]).to.eql([2, '2']);
    });
  }

  it('report a name that the view model does not have', async () => {
    const { name } = inner();
    const outer = register({ template: () => using(name, 'n: nope') });
    const errors = await uncaught(async () => (place(`<${outer}></${outer}>`), nextTask()));
    expect(errors.map(String))
      .to.have.length(1)
      .and.match(/nope is not defined/);
  });

  it("leave a slotted child to the page's bindings", async () => {
    const { made, name } = inner();
    const viewModel = { instance: { n: 'inner' } };
    const outer = register({ shadow: false, viewModel, template: () => html`<p><slot></slot></p>` });
    const root = place(`<${outer}><${name} params="n: n"></${name}></${outer}>`);
    await nextTask();
    applyBindings({ n: 'page' }, root);
    await whenReady(root);
    expect(made.map(({ n }) => n)).to.eql(['page']);
  });
});

describe('a param that is a slip', () => {
  it('is named, on an element and beside declared props', async () => {
    const { name } = counted({ props: { step, maxCount: Number } });
    const markup = `<like-widget params="vaule: 1, title: 'a'"></like-widget>
      <${name} params="Step: 1, maxCuont: 2, extra: 3"></${name}>`;
    expectWarnings(await warningsOf(() => bound(markup)), [
      "'vaule'; did you mean 'value'?",
      "'Step'; did you mean 'step'?",
      "'maxCuont'; did you mean 'maxCount'?",
    ]);
  });

  it('is not suspected without props, beside its prop, or when the definition uses it', async () => {
    const names = [
      register({ template: '' }),
      register({ props: { items: Array }, template: '<b data-bind="text: item"></b>' }),
      register({ props: { items: Array }, template: '', viewModel: ({ item }) => ({ item }) }),
    ];
    const both = register({ props: { items: Array }, template: '' });
    const markup = names.map((name) => `<${name} params="item: 1"></${name}>`).join('');
    const warnings = await warningsOf(() =>
      bound(`${markup}<${both} params="item: 1, items: []"></${both}>`),
    );
    expect(warnings).to.eql([]);
  });
});

describe('attribute expressions', () => {
  const attributes = `badgeField="'students'" id="'a' + 1" title="word" class="not code"`;
  const props = { badgeField: String, id: String, title: String };
  const template = '<b data-bind="text: [badgeField(), id(), title()]"></b>';
  afterEach(() => delete options.attributeExpressionsPrefix);

  it('reach props with capitals and with the names of global attributes', async () => {
    const name = register({ attributeExpressions: true, props, template });
    const root = await bound(`<${name} ${attributes}></${name}>`, { word: 'Hi' });
    expect([root.textContent, root.firstChild.badgeField]).to.eql(['students,a1,Hi', 'students']);
  });

  it('are turned on by a prefix, for a lazy component too, unless the definition says no', async () => {
    options.attributeExpressionsPrefix = ['kom-'];
    components.register('kom-eager', { props, template });
    components.register('kom-lazy', { load: async () => ({ props, template }) });
    components.register('kom-plain', { attributeExpressions: false, props, template });
    const names = ['kom-eager', 'kom-lazy', 'kom-plain'];
    const root = await bound(names.map((name) => `<${name} ${attributes}></${name}>`).join(''), {
      word: 'Hi',
    });
    expect([...root.children].map((el) => el.textContent)).to.eql([
      'students,a1,Hi',
      'students,a1,Hi',
      ",'a' + 1,word",
    ]);
  });

  it('are inherited with the props of a base', async () => {
    const name = register({ extends: register({ attributeExpressions: true, props, template }) });
    const root = await bound(`<${name} ${attributes}></${name}>`, { word: 'Hi' });
    expect(root.textContent).to.equal('students,a1,Hi');
  });

  const read = (params) => params.badgeField;
  const undeclared = {
    'the template': { template: '<b data-bind="text: badgeField"></b>' },
    'a method': {
      methods: {
        text() {
          return this.badgeField;
        },
      },
      template: '<b data-bind="text: text()"></b>',
    },
    'a function that the view model calls': {
      viewModel: (params) => ({ text: read(params) }),
      template: '<b data-bind="text: text"></b>',
    },
  };
  for (const [where, definition] of Object.entries(undeclared)) {
    it(`get their capitals from ${where} when no prop is declared`, async () => {
      const name = register({ attributeExpressions: true, ...definition });
      const root = place(`<${name} badgeField="'students'"></${name}>`);
      await whenReady(root);
      expect(root.textContent).to.equal('students');
    });
  }
});

describe('params that are written after the start', () => {
  const template = '<b data-bind="text: $data.n"></b><slot></slot>';

  it('are used when preprocessNode writes them for a late applyBindings', async () => {
    const { name } = counted({ template, shadow: false });
    const root = place(`<${name} data-n="word"><i data-bind="text: word"></i></${name}>`);
    await whenReady(root);
    const provider = ko.bindingProvider.instance;
    provider.preprocessNode = (node) => {
      if (node.dataset?.n) node.setAttribute('params', `n: ${node.dataset.n}`);
    };
    try {
      applyBindings({ word: 'late' }, root);
      await whenReady(root);
    } finally {
      delete provider.preprocessNode;
    }
    expect(root.textContent).to.equal('latelate');
  });

  it('replace those that it started with, in an attribute expression too', async () => {
    const { name } = counted({ template, attributeExpressions: true, shadow: false });
    const root = place(`<${name} params="n: 1"></${name}><${name} n="1"></${name}><${name} n="1"></${name}>`);
    await whenReady(root);
    const kept = root.lastChild.firstChild;
    root.children[0].params = 'n: 2';
    root.children[1].setAttribute('n', 'three');
    applyBindings({ three: 3 }, root);
    await whenReady(root);
    expect([root.textContent, root.lastChild.firstChild]).to.eql(['231', kept]);
  });
});

describe('the params property', () => {
  const template = '<b data-bind="text: [step(), $data.word]"></b>';
  async function start(params, attributes = '') {
    const { made, name } = counted({ props: { step }, template });
    const el = place(`<${name} ${attributes}></${name}>`).firstChild;
    const give = async (next) => {
      el.params = next;
      await el.updateComplete;
      return el.textContent;
    };
    await give(params);
    return { el, made, give };
  }

  it('is taken before the tag is defined, and by a lazy component', async () => {
    const definition = { props: { step }, template };
    for (const config of [definition, { load: async () => definition }]) {
      const name = freshName();
      const el = place(`<${name}></${name}>`).firstChild;
      el.params = { step: '5', word: 'a' };
      components.register(name, config);
      await whenReady(el);
      expect([el.step, el.textContent]).to.eql([5, '5,a']);
    }
  });

  it('changes nothing when it is given an equal object, and only the prop when a prop differs', async () => {
    const { el, made, give } = await start({ step: 1, word: 'a' });
    el.step = 2;
    expect(await give({ step: 1, word: 'a' })).to.equal('2,a');
    expect(await give({ step: 4, word: 'a' })).to.equal('4,a');
    expect(await give({ word: 'a' })).to.equal('3,a');
    expect(made).to.have.length(1);
  });

  it('starts the view model again for another param, and leaves the props as they have become', async () => {
    const params = { step: 1, word: 'a' };
    const { el, give } = await start(params);
    el.step = 2;
    expect(await give(Object.assign(params, { word: 'b' }))).to.equal('2,b');
    expect(await give(null)).to.equal('3,');
  });

  it('does not write to an observable that it takes away', async () => {
    const source = observable('5');
    const { give } = await start({ step: source });
    expect(await give({ step: 7 })).to.equal('7,');
    await give({ step: source });
    expect([await give({}), source()]).to.eql(['3,', '5']);
  });

  it('wins over the attribute, which counts again without it', async () => {
    const { give } = await start({ step: 1 }, `params="step: 8, word: 'a'"`);
    expect([await give({ step: 1 }), await give(undefined)]).to.eql(['1,a', '8,a']);
  });

  it('is taken by a component that has ended, when it returns', async () => {
    const { el, give } = await start({ step: 1 });
    el.remove();
    await nextTask();
    await give({ step: 2 });
    await whenReady(place().appendChild(el));
    expect(el.textContent).to.equal('2,');
  });

  it('is kept by a component that waits for a context', async () => {
    const { el, made } = await start({ step: 1 }, 'params="word: word"');
    expect(made).to.have.length(0);
    applyBindings({ word: 'a' }, el);
    await whenReady(el);
    expect(el.textContent).to.equal('1,a');
  });

  it('hands its params as they are to a component without props', async () => {
    const { made, name } = counted({});
    const el = place(`<${name}></${name}>`).firstChild;
    const word = observable('a');
    for (const params of [undefined, { word }, { word }, {}]) {
      el.params = params;
      await el.updateComplete;
    }
    expect(made.map((params) => params.word)).to.eql([undefined, word, undefined]);
  });
});

describe('a list of an array prop that is linked', () => {
  async function listOf(source) {
    const { made, name } = counted({
      props: { items: types.array },
      template: '<!-- ko foreach: items --><b data-bind="text: $data"></b><!-- /ko -->',
    });
    const root = await bound(`<${name} params="items: source"></${name}>`, { source });
    return { root, items: made[0].items };
  }

  it('hears of a push as one splice, from the page and from the view model alike', async () => {
    const source = observableArray(['a']);
    const { root, items } = await listOf(source);
    const followers = [source, items].map(followSplices);
    source.push('b');
    items.push('c');
    const added = followers.map((take) => take()?.map((splice) => splice.items.join()));
    expect([root.textContent, ...added]).to.eql(['abc', ['b', 'c'], ['b', 'c']]);
  });

  for (const make of [observableArray, observable]) {
    it(`follows a push and a sort in one batch: ${make === observable ? 'an observable' : 'an array'}`, async () => {
      const { root, items } = await listOf(make(['b', 'c']));
      batch(() => {
        items.push('a');
        items.sort();
      });
      expect(root.textContent).to.equal('abc');
    });
  }
});
