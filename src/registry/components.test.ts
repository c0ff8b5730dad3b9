import { expect } from '@open-wc/testing';
import { freshName, register } from '../../test/support/components.js';
import { nextTask, place, uncaught, warningsOf } from '../../test/support/page.js';
import { expectWarnings } from '../../test/support/warnings.js';
import { components, defineElement, html, KnockonElement, property, types } from '../entries/index.js';

describe('components.register', () => {
  it('defines a custom element, and knows what is registered', () => {
    const name = register({ template: 'Hi' });
    expect(document.createElement(name)).to.be.instanceOf(customElements.get(name));
    expect(components.isRegistered(name)).to.be.true;
    components.unregister(name);
    expect(components.isRegistered(name)).to.be.false;
    expect(components.isRegistered('toString')).to.be.false;
  });

  it('takes names that cannot be tags', () => {
    for (const name of ['plain', 'Mixed-Case', 'font-face', 'pages/user-list']) {
      components.register(name, { template: 'Hi' });
      expect(components.isRegistered(name)).to.be.true;
      expect(customElements.get(name)).to.be.undefined;
      components.unregister(name);
    }
  });

  const bad = [
    [null, 'Invalid configuration'],
    [42, 'the definition must be an object or an element class, but is 42'],
    [{}, 'has no template'],
    [{ template: 42 }, 'template must be markup'],
    [{ template: '', viewModel: 'x' }, 'viewModel must be a constructor'],
    [{ template: '', viewModel: {} }, 'viewModel must be a constructor'],
    [{ template: '', props: ['a'] }, 'props must be an object'],
    [
      { template: '', props: { a: undefined } },
      'props.a must be a type or an object of options, but is undefined',
    ],
    [{ template: '', mixins: [undefined] }, 'mixins[0] must be an object, but is undefined'],
    [{ template: '', props: { update: String } }, "cannot be called 'update'"],
    [{ template: '', methods: { go: 1 } }, 'methods.go must be a function, but is 1'],
    [{ template: '', mixins: [{ computed: { a: {} } }] }, 'mixins[0].computed.a must be'],
    [{ template: '', style: 1 }, 'style must be CSS text'],
    [{ load: './x.js' }, 'load must be a function'],
  ];
  for (const [definition, cause] of bad) {
    it(`refuses a definition: ${cause}`, () => {
      const name = freshName();
      expect(() => components.register(name, definition))
        .to.throw(cause)
        .with.property('message')
        .that.includes(name);
      expect(components.isRegistered(name)).to.be.false;
      expect(customElements.get(name)).to.be.undefined;
    });
  }

  it('warns of a key that nothing reads', async () => {
    const warnings = await warningsOf(() => register({ template: '', viewmodel: class {}, shadow: true }));
    expectWarnings(warnings, [/ignores "viewmodel" in its definition; expected one of .*viewModel/]);
  });

  it('leaves a key that it does not know to another loader', async () => {
    components.loaders.unshift({});
    try {
      expect(await warningsOf(() => register({ template: '', route: '/home' }))).to.eql([]);
    } finally {
      components.loaders.shift();
    }
  });

  it('keeps the first definition of any name, and warns once in every build', async () => {
    for (const name of [freshName(), 'takenRow']) {
      const warnings = await warningsOf(() => {
        for (const template of ['one', 'two', 'three']) components.register({ name, template });
      });
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain(`<${name}>`).and.contain('keeps its first definition');
      expect((await components.get(name)).template[0].textContent).to.equal('one');
    }
  });

  it('is silent when one class is both registered and defined, in either order', async () => {
    for (const steps of [
      [components.register, defineElement, components.register],
      [defineElement, components.register],
    ]) {
      const name = freshName();
      class Only extends KnockonElement {}
      expect(await warningsOf(() => steps.forEach((step) => step(name, Only)))).to.eql([]);
    }
  });

  it('refuses a tag that is not defined with Knockon', () => {
    const foreign = freshName();
    customElements.define(foreign, class extends HTMLElement {});
    expect(() => components.register(foreign, { template: '' })).to.throw(`<${foreign}> is already defined`);
    expect(components.isRegistered(foreign)).to.be.false;
  });

  it('starts the elements that were there first, with the properties that they were given', async () => {
    const name = freshName();
    const el = place(`<${name} a="1"></${name}>`).firstChild;
    el.b = 2;
    components.register(name, {
      props: { a: Number, b: Number },
      template: (vm) => html`${vm.a() + vm.b()}`,
    });
    await el.updateComplete;
    expect(el.shadowRoot.textContent).to.equal('3');
  });

  it('can register a name again with other props, and leaves running components alone', async () => {
    const name = register({ props: { a: types.number }, template: (vm) => html`a${vm.a()}` });
    const old = place(`<${name} a="1"></${name}>`).firstChild;
    await old.updateComplete;
    components.unregister(name);
    const between = place(`<${name} b="2"></${name}>`).firstChild;
    await nextTask();
    expect(between.shadowRoot).to.be.null;

    components.register(name, { props: { b: types.number }, template: (vm) => html`b${vm.b()}` });
    const fresh = place(`<${name} b="3"></${name}>`).firstChild;
    await nextTask();
    expect([old, between, fresh].map((el) => el.shadowRoot.textContent)).to.eql(['a1', 'b2', 'b3']);
    old.setAttribute('a', '4');
    fresh.setAttribute('b', '5');
    await nextTask();
    expect([old.shadowRoot.textContent, fresh.shadowRoot.textContent]).to.eql(['a4', 'b5']);
    expect('a' in fresh).to.be.false;
  });

  it('gives the definition to a callback, later unless it is synchronous, or as a promise', async () => {
    const seen = [];
    const name = register({ template: '<p></p>', viewModel: { instance: seen } });
    components.get(name, (definition) => seen.push(definition));
    components.get(register({ template: '', synchronous: true }), () => seen.push('sync'));
    expect(seen).to.eql(['sync']);
    const definition = await components.get(name);
    expect(seen[1]).to.equal(definition);
    expect(definition.template[0].localName).to.equal('p');
    expect(definition.createViewModel()).to.equal(seen);
    components.clearCachedDefinition(name);
    expect(await components.get(name)).not.to.equal(definition);
    expect(await components.get('nobody')).to.be.null;
  });
});

describe('an element class', () => {
  const counterClass = () => {
    class Counter extends KnockonElement {
      @property({ type: Number, reflect: true }) accessor seats = 1;
      #secret = '!';
      render() {
        return html`${this.seats}${this.#secret}`;
      }
    }
    return Counter;
  };

  it('is what its elements are, also when the name had another class before', async () => {
    const name = register({ template: '' });
    components.unregister(name);
    const Counter = counterClass();
    components.register(name, Counter);
    const el = place(`<${name} seats="3"></${name}>`).firstChild;
    await el.updateComplete;
    expect(el).to.be.instanceOf(Counter);
    expect(el.shadowRoot.textContent).to.equal('3!');
    el.signals.seats(4);
    await el.updateComplete;
    expect(el.getAttribute('seats')).to.equal('4');
  });

  it('can be loaded on first use, and upgrades the element in place', async () => {
    const Counter = counterClass();
    let loads = 0;
    const name = register({ load: async () => (loads++, { default: Counter }) });
    await nextTask();
    expect(loads).to.equal(0);
    const [first, second] = place(`<${name} seats="3"></${name}><${name}></${name}>`).children;
    second.seats = 7;
    await nextTask();
    expect([first.shadowRoot.textContent, second.shadowRoot.textContent]).to.eql(['3!', '7!']);
    expect(document.createElement(name)).to.be.instanceOf(Counter);
    expect(loads).to.equal(1);
  });

  it('takes part in forms, also when lazy if that is said beforehand', async () => {
    class Field extends HTMLElement {
      static formAssociated = true;
      #internals = this.attachInternals();
      connectedCallback() {
        this.#internals.setFormValue('set');
      }
      formResetCallback() {
        this.#internals.setFormValue('reset');
      }
    }
    const [eager, lazy] = [register(Field), register({ load: () => Field, formAssociated: true })];
    const form = place(`<form><${eager} name="a"></${eager}><${lazy} name="b"></${lazy}></form>`).firstChild;
    await nextTask();
    expect(Object.fromEntries(new FormData(form))).to.eql({ a: 'set', b: 'set' });
    form.reset();
    expect(Object.fromEntries(new FormData(form))).to.eql({ a: 'reset', b: 'reset' });

    const unsaid = register({ load: () => Field });
    const errors = await uncaught(() => place(`<${unsaid}></${unsaid}>`));
    expect(errors.map(String))
      .to.have.length(1)
      .and.match(/formAssociated: true/);
  });
});

describe('a lazy definition', () => {
  it('brings its props with it', async () => {
    const name = register({
      load: async () => ({ default: { props: { n: types.number }, template: (vm) => html`${vm.n() + 1}` } }),
    });
    const el = place(`<${name} n="1"></${name}>`).firstChild;
    await nextTask();
    expect(el.shadowRoot.textContent).to.equal('2');
    el.n = 5;
    await el.updateComplete;
    expect(el.shadowRoot.textContent).to.equal('6');
  });

  it('says what failed, once for all its elements, and is loaded again on the next use', async () => {
    let attempts = 0;
    const name = register({
      load: async () => {
        if (!attempts++) throw new Error('offline');
        return { template: 'Here' };
      },
    });
    let root;
    const errors = await uncaught(() => (root = place(`<${name}></${name}><${name}></${name}>`)));
    expect(errors.map((error) => error.message)).to.eql([`Component '${name}': cannot load it: offline`]);
    root.append(root.firstChild);
    await nextTask();
    expect(root.lastChild.textContent).to.equal('Here');
  });
});
