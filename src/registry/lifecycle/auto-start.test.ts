import { expect } from '@open-wc/testing';
import { LitElement } from 'lit';
import '../../../elements/like-widget/define.js';
import { freshName, register } from '../../../test/support/components.js';
import { nextTask, place, uncaught, warningsOf } from '../../../test/support/page.js';
import { expectWarnings } from '../../../test/support/warnings.js';
import {
  applyBindings,
  cleanNode,
  components,
  html,
  observable,
  observableArray,
  options,
  types,
  whenReady,
} from '../../entries/index.js';

function counted(definition) {
  const made = [];
  const viewModel = { createViewModel: (params) => (made.push(params), params) };
  return { made, name: register({ viewModel, ...definition }) };
}

describe('starting', () => {
  it('needs no applyBindings for literal params, and is adopted by a later one as it is', async () => {
    const { made, name } = counted({ template: '<input data-bind="attr: { title: n }">' });
    const root = place(`<${name} params="n: [1, 2].length"></${name}>`);
    await whenReady(root);
    const input = root.querySelector('input');
    expect(input.title).to.equal('2');
    applyBindings({}, root);
    await whenReady(root);
    expect(made).to.have.length(1);
    expect(root.querySelector('input')).to.equal(input);
  });

  const waits = {
    'its params name a variable': (tag) => `<${tag} params="n: n"></${tag}>`,
    'it has a binding': (tag) => `<${tag} data-bind="visible: n"></${tag}>`,
    'an element around it has one': (tag) => `<p data-bind="if: n"><b><${tag}></${tag}></b></p>`,
    'it is in a block': (tag) =>
      `<!-- ko if: n --><!-- ko if: n --><!-- /ko --><b><${tag}></${tag}></b><!-- /ko -->`,
  };
  for (const [reason, markup] of Object.entries(waits)) {
    it(`waits when ${reason}`, async () => {
      const { made, name } = counted({ template: 'x' });
      const root = place(markup(name));
      await nextTask();
      expect(made).to.have.length(0);
      const ready = whenReady(root);
      applyBindings({ n: 1 }, root);
      await ready;
      expect([made.length, root.textContent]).to.eql([1, 'x']);
    });
  }

  it('does not wait after a block that has ended', async () => {
    const name = register({ template: 'x' });
    const root = place(`<!-- ko if: n --><!-- /ko --><${name}></${name}>`);
    await whenReady(root);
    expect(root.textContent).to.equal('x');
  });

  it('always waits with autoStart off', async () => {
    const { made, name } = counted({ template: 'x' });
    options.autoStart = false;
    const root = place(`<${name}></${name}>`);
    await nextTask();
    delete options.autoStart;
    expect(made).to.have.length(0);
    applyBindings({}, root);
    await whenReady(root);
    expect(made).to.have.length(1);
  });

  it('starts slotted components, and not those that are only a template for another', async () => {
    const inner = counted({ template: 'i' });
    const [slotting, taking] = [register({ template: '<slot></slot>' }), register({ template: 't' })];
    const root = place(
      [slotting, taking].map((tag) => `<${tag}><${inner.name}></${inner.name}></${tag}>`).join(''),
    );
    await whenReady(root);
    expect([inner.made.length, root.textContent]).to.eql([1, 'it']);
  });

  it('binds markup that reached for $root again when it is adopted, with the same view model', async () => {
    const { made, name } = counted({ template: '<b data-bind="text: $root.user().name"></b>' });
    const root = place(`<${name}></${name}>`);
    const warnings = await warningsOf(() => whenReady(root));
    expectWarnings(warnings, ['waiting for applyBindings']);
    applyBindings({ user: observable({ name: 'Ada' }) }, root);
    expect([root.textContent, made.length]).to.eql(['Ada', 1]);
  });

  it('keeps its output out of a template that is made after it has started', async () => {
    const name = register({
      template: '[<!-- ko template: { nodes: $componentTemplateNodes } --><!-- /ko -->]',
    });
    const root = place(`<p><${name}>x</${name}></p>`);
    await whenReady(root);
    root.firstChild.setAttribute('data-bind', 'foreach: [1, 2]');
    applyBindings({}, root);
    await whenReady(root);
    expect(root.textContent).to.equal('[x][x]');
  });

  it('takes the context of a tag that was bound before it was registered', async () => {
    const name = freshName();
    const root = place(`<${name} params="n: n"></${name}>`);
    applyBindings({ n: 4 }, root);
    components.register(name, { template: '<b data-bind="text: n"></b>' });
    await whenReady(root);
    expect(root.textContent).to.equal('4');
  });
});

describe('slotted children', () => {
  const markup = (tag, attributes = '') => `<${tag} ${attributes}><i data-bind="text: word"></i></${tag}>`;
  const viewModel = { instance: { word: 'inner' } };
  const template = '<b data-bind="text: word"></b><slot></slot>';

  it('bind to the page at once, or when it is adopted', async () => {
    const name = register({ template, viewModel });
    const [early, late] = [place(markup(name)), place(markup(name))];
    applyBindings({ word: 'page' }, early);
    expect(early.textContent).to.equal('page');
    await whenReady(late);
    applyBindings({ word: 'late' }, late);
    expect([late.textContent, late.firstChild.shadowRoot.textContent]).to.eql(['late', 'inner']);
  });

  it('bind to the page with no shadow root, under the component binding, and in a lazy component', async () => {
    const light = register({ template, viewModel, shadow: false });
    const lazy = register({ load: async () => ({ template, viewModel }) });
    const word = observable('a');
    const root = place(markup(light) + markup(lazy) + markup('li', `data-bind="component: '${lazy}'"`));
    applyBindings({ word }, root);
    await whenReady(root);
    word('b');
    expect(root.textContent).to.equal('innerbbb');
    expect(root.querySelector('li > div').shadowRoot.textContent).to.equal('inner');
    cleanNode(root);
    expect(word.getSubscriptionsCount()).to.equal(0);
  });
});

describe('params', () => {
  it('win over attributes, and set the props of the element', async () => {
    const { made, name } = counted({
      props: { a: types.number, b: types.number, c: types.number },
      template: '',
    });
    const shared = observable(5);
    const root = place(`<${name} a="1" b="1" c="1" params="a: 2, b: shared, extra: 3"></${name}>`);
    applyBindings({ shared }, root);
    await whenReady(root);
    const [{ a, b, c, extra }] = made;
    expect([a(), b(), c(), extra]).to.eql([2, 5, 1, 3]);
    root.firstChild.b = 6;
    expect([root.firstChild.a, shared()]).to.eql([2, 6]);
  });

  it('are checked and given defaults under the component binding too', async () => {
    const { made, name } = counted({
      props: { a: types.number, b: types.number, list: types.array },
      template: '',
    });
    const root = place(`<p data-bind="component: { name: '${name}', params: { a: '2', b: 'many' } }"></p>`);
    const warnings = await warningsOf(() => (applyBindings({}, root), whenReady(root)));
    made[0].list.push(1);
    expect([made[0].a(), made[0].b(), made[0].list()]).to.eql([2, 0, [1]]);
    expectWarnings(warnings, ['b: "many": expected a number']);
  });

  it('come from each attribute with attributeExpressions', async () => {
    const { made, name } = counted({
      attributeExpressions: true,
      props: { seatCount: types.number },
      template: '',
    });
    const seats = observable(1);
    const root = place(
      `<${name} seat-count="seats" label="'a, b' // note" on id="x" both="1" params="both: 2"></${name}>`,
    );
    const warnings = await warningsOf(() => (applyBindings({ seats }, root), whenReady(root)));
    const { $raw, seatCount, ...params } = made[0];
    seatCount(3);
    expect([params, seats(), warnings]).to.eql([{ label: 'a, b', on: true, both: 2 }, 3, []]);
  });

  it('link to a shipped element, by attribute or by the component binding', async () => {
    const vote = observable('like');
    const root = place(`<like-widget params="value: vote"></like-widget>
      <p data-bind="component: { name: 'like-widget', params: { value: vote } }"></p>`);
    applyBindings({ vote }, root);
    const [first, second] = root.querySelectorAll('like-widget');
    first.value = 'dislike';
    expect([vote(), second.value]).to.eql(['dislike', 'dislike']);
  });

  it('are unwrapped for any other custom element, once it is defined', async () => {
    const name = freshName();
    const count = observable(1);
    const root = place(`<${name} params="count: count, twice: count() * 2"></${name}>`);
    applyBindings({ count }, root);
    customElements.define(name, class extends LitElement {});
    await nextTask();
    count(2);
    expect([root.firstChild.count, root.firstChild.twice]).to.eql([2, 4]);
    cleanNode(root);
    expect(count.getSubscriptionsCount()).to.equal(0);
  });

  it('name the expression that fails', () => {
    const name = register({ template: '' });
    expect(() => applyBindings({}, place(`<${name} params="a: 1, b: nope"></${name}>`))).to.throw(
      /b: nope[^]*nope is not defined/,
    );
  });
});

describe('ending', () => {
  it('disposes the components of a removed row at once, those in shadow roots too', async () => {
    const word = observable('a');
    let disposed = 0;
    const viewModel = { createViewModel: () => ({ word, dispose: () => disposed++ }) };
    const inner = register({ viewModel, template: (vm) => html`${vm.word()}` });
    const outer = register({
      viewModel,
      shadow: true,
      template: `<b data-bind="text: word"></b><${inner}></${inner}>`,
    });
    const rows = observableArray([1, 2]);
    const root = place(`<p data-bind="foreach: rows"><${outer}></${outer}></p>`);
    applyBindings({ rows }, root);
    await whenReady(root);
    rows.reverse();
    await nextTask();
    expect(disposed).to.equal(0);
    rows.removeAll();
    expect([disposed, word.getSubscriptionsCount()]).to.eql([4, 0]);
  });

  it('keeps bindings through a write during a move, and through a detach with keepAlive', async () => {
    const word = observable('a');
    const template = '<b data-bind="text: word"></b>';
    const names = [register({ template }), register({ template, keepAlive: true })];
    const root = place(names.map((name) => `<${name} params="word: word"></${name}>`).join(''));
    applyBindings({ word }, root);
    await whenReady(root);
    const [moved, kept] = root.children;
    const inner = [...root.querySelectorAll('b')];
    root.replaceChildren();
    word('b');
    root.append(moved);
    await nextTask();
    word('c');
    root.append(kept);
    word('d');
    expect([root.textContent, [...root.querySelectorAll('b')]]).to.eql(['dd', inner]);
  });

  it('lets go of params when other code removes it, and takes them up again when it returns', async () => {
    const n = observable(1);
    const name = register({ props: { twice: Number }, template: '<b data-bind="text: twice"></b>' });
    const root = place(`<${name} params="twice: n() * 2"></${name}>`);
    applyBindings({ n }, root);
    await whenReady(root);
    const el = root.removeChild(root.firstChild);
    await nextTask();
    expect(n.getSubscriptionsCount()).to.equal(0);
    n(2);
    await whenReady(root.appendChild(el));
    expect(root.textContent).to.equal('4');
  });
});

describe('require, with no AMD loader', () => {
  const folder = '/test/compat/components/fixtures';

  it('imports a module and fetches a template', async () => {
    const name = register({
      viewModel: { require: `${folder}/greeter` },
      template: { require: `text!${folder}/greeter.txt` },
    });
    const root = place(`<${name}></${name}>`);
    await whenReady(root);
    expect(root.textContent.trim()).to.equal('Hello');
  });

  it('says what failed, and asks again the next time', async () => {
    const template = { require: `${folder}/missing.txt` };
    const name = register({ template, viewModel: { instance: { word: 'Found' } } });
    let rejection;
    const errors = await uncaught(() =>
      whenReady(place(`<${name}></${name}>`)).catch((error) => (rejection = error)),
    );
    expect(errors).to.eql([rejection]);
    expect(rejection.message).to.include(`Component '${name}': cannot load '${folder}/missing.txt': 404`);
    template.require = `${folder}/greeter.txt`;
    const root = place(`<${name}></${name}>`);
    await whenReady(root);
    expect(root.textContent.trim()).to.equal('Found');
  });
});
