import { ContextConsumer, ContextProvider, createContext } from '@lit/context';
import { expect } from '@open-wc/testing';
import { LitElement } from 'lit';
import { freshName, register } from '../../../../test/support/components.js';
import { otherDocument } from '../../../../test/support/other-document.js';
import { nextTask, place } from '../../../../test/support/page.js';
import { applyBindings, components, html, observable, types, whenReady } from '../../../entries/index.js';

const tag = (name, children = '', attributes = '') => `<${name} ${attributes}>${children}</${name}>`;

const themed = {
  props: { theme: types.string },
  provide: {
    theme() {
      return this.theme();
    },
  },
};
const provider = register(themed);
const consuming = {
  inject: ['theme'],
  methods: {
    created(_, { element }) {
      element.atCreation = this.theme;
    },
  },
  template: '<b data-bind="text: theme"></b>',
};
const consumer = register(consuming);

function defineLit(name, setUp, template = () => html`<slot></slot>`) {
  customElements.define(
    name,
    class extends LitElement {
      context = setUp(this);
      render = template;
    },
  );
  return name;
}
const theme = createContext('theme');
const litProvider = (name = freshName(), context = theme) =>
  defineLit(name, (host) => new ContextProvider(host, { context, initialValue: 'lit' }));
const follower = defineLit(
  freshName(),
  (host) => new ContextConsumer(host, { context: theme, subscribe: true }),
);
const asker = defineLit(freshName(), (host) => new ContextConsumer(host, { context: theme }));

async function show(markup) {
  const root = place(markup);
  await whenReady(root);
  return root;
}
const litValues = (root) => [follower, asker].map((name) => root.querySelector(name).context.value);

describe('provide and inject', () => {
  it('give the nearest value to hooks and views, and follow it', async () => {
    const root = await show(
      tag(provider, tag(consumer) + tag(provider, tag(consumer), 'theme="b"'), 'theme="a"'),
    );
    expect([...root.querySelectorAll(consumer)].map((el) => el.atCreation)).to.eql(['a', 'b']);
    root.firstChild.theme = 'c';
    expect(root.textContent).to.equal('cb');
  });

  it('hand over an observable as it is, and let a component provide what it injects', async () => {
    const value = observable('a');
    const outer = register({ provide: { theme: () => value } });
    const middle = register({ inject: ['theme'], provide: { theme: (vm) => `${vm.theme()}!` } });
    const root = await show(tag(outer, tag(consumer) + tag(middle, tag(consumer))));
    expect(root.querySelector(consumer).atCreation).to.equal(value);
    value('b');
    expect(root.textContent).to.equal('bb!');
  });

  const framed = `<${provider} theme="inner"><slot></slot></${provider}>`;
  const frames = {
    markup: () => register({ template: framed }),
    'a Lit element': () =>
      defineLit(
        freshName(),
        () => null,
        () => document.createRange().createContextualFragment(framed),
      ),
    'a lazy provider'() {
      const lazy = register({ load: () => nextTask().then(() => themed) });
      return register({ template: framed.replaceAll(provider, lazy) });
    },
  };
  for (const [kind, frame] of Object.entries(frames)) {
    it(`reach slotted children from a provider around the slot, in ${kind}`, async () => {
      const eager = register({ ...consuming, synchronous: true });
      const root = place(tag(frame(), tag(eager) + tag(follower) + tag(asker)));
      applyBindings({}, root);
      await whenReady(root);
      expect([root.querySelector(eager).atCreation, ...litValues(root)]).to.eql(['inner', 'inner', 'inner']);
    });
  }

  it("answer Lit's consumers, which ask before the component has started", async () => {
    const root = await show(tag(litProvider(), tag(provider, tag(follower) + tag(asker), 'theme="a"')));
    expect(litValues(root)).to.eql(['a', 'a']);
    root.querySelector(provider).theme = 'b';
    expect(litValues(root)).to.eql(['b', 'a']);
  });

  it('keep requests from going past a lazy provider, if `provide` stands beside `load`', async () => {
    const lazy = register({ provide: themed.provide, load: async () => themed });
    const root = await show(tag(litProvider(), tag(lazy, tag(follower) + tag(asker), 'theme="a"')));
    expect(litValues(root)).to.eql(['a', 'a']);
  });

  it('work in another document', async () => {
    const root = await show(tag(provider, '', 'theme="a"') + tag(consumer));
    (await otherDocument()).body.append(root);
    root.firstChild.append(root.lastChild);
    expect(root.textContent).to.equal('a');
  });

  it('take over when the provider is registered later', async () => {
    const name = freshName();
    const inside = tag(name, tag(consumer) + tag(follower) + tag(asker), 'theme="late"');
    const alone = await show(inside);
    const nested = await show(tag(provider, inside, 'theme="outer"'));
    components.register(name, themed);
    await whenReady();
    expect([alone.textContent, ...litValues(alone)]).to.eql(['late', 'late', 'late']);
    expect([nested.textContent, ...litValues(nested)]).to.eql(['late', 'late', 'outer']);
  });

  it("take the values of Lit's providers, early or late, under any key", async () => {
    const context = createContext(Symbol());
    const keyed = register({ ...consuming, inject: { theme: context } });
    const late = freshName();
    const root = await show(tag(litProvider(freshName(), context), tag(keyed)) + tag(late, tag(consumer)));
    expect([root.querySelector(keyed).atCreation, root.textContent]).to.eql(['lit', 'lit']);
    litProvider(late);
    root.firstChild.context.setValue('new ');
    expect(root.textContent).to.equal('new lit');
  });

  it("follow a move, and fall back on the view model's own value", async () => {
    const name = register({ ...consuming, viewModel: () => ({ theme: 'own' }) });
    const root = await show(tag(provider, '', 'theme="a"') + tag(provider, '', 'theme="b"') + tag(name));
    const [a, b, el] = root.children;
    const seen = [el.textContent];
    for (const parent of [a, b, root]) {
      parent.append(el);
      if (parent !== a) a.theme += '!';
      seen.push(el.textContent);
    }
    expect(seen).to.eql(['own', 'a', 'b', 'own']);
  });

  it('go on after the provider has restarted, and let go of a consumer that has ended', async () => {
    const name = register({ provide: { theme: (vm) => vm.word } });
    const root = await show(tag(name, tag(consumer) + tag(follower) + tag(asker)));
    root.firstChild.params = { word: 'again' };
    await whenReady(root);
    expect([root.textContent, litValues(root)[0]]).to.eql(['again', 'again']);

    const lit = await show(tag(litProvider(), tag(consumer)));
    lit.querySelector(consumer).remove();
    await nextTask();
    expect(lit.firstChild.context.subscriptions.size).to.equal(0);
  });

  it('work under the component binding, and keep to the inside of a block', async () => {
    const block = (name, word) =>
      `<!-- ko component: { name: '${name}', params: { theme: '${word}' } } --><!-- /ko -->`;
    const inner = register({ ...themed, template: block(consumer) });
    const outer = register({ ...themed, template: block(inner, 'inner') + block(consumer) });
    const root = place(
      `${block(outer, 'outer')}|${block(register({ inject: ['theme'], template: consuming.template, viewModel: class {} }))}|<p data-bind="component: { name: '${inner}', params: { theme: 'p' } }"></p>`,
    );
    applyBindings({}, root);
    await whenReady(root);
    expect(root.textContent).to.equal('innerouter||p');
  });
});
