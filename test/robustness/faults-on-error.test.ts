import { expect } from '@open-wc/testing';
import { render } from 'lit';
import '../../elements/data-table/define.js';
import '../../elements/list-group/define.js';
import { model } from '../../src/element/directives/model.js';
import { components, html, KnockonElement, observable, options, whenReady } from '../../src/entries/index.js';
import '../../src/entries/validation.js';
import { freshName, register } from '../support/components.js';
import { loadKnockout } from '../support/element-kit.js';
import { nextTask, place } from '../support/page.js';
import { reportsOf, settled } from './faults-reports.js';

function boom() {
  throw new Error('boom');
}

function define(members) {
  const name = freshName();
  const Element = class extends KnockonElement {};
  Object.assign(Element.prototype, members);
  customElements.define(name, Element);
  return name;
}

const show = (tag, properties) => place().appendChild(Object.assign(document.createElement(tag), properties));
const outlet = (name, content = '') => `<component-outlet name="${name}">${content}</component-outlet>`;

describe('options.onError', () => {
  let heard;
  beforeEach(() => {
    heard = [];
    options.onError = (error) => heard.push(error.message);
  });
  afterEach(() => (options.onError = null));

  const FAULTS = {
    renderItem: () => show('list-group', { items: ['a'], renderItem: boom }),
    'the renderer of a cell': () =>
      show('data-table', { rows: [{ a: 1 }], columns: [{ field: 'a', render: boom }] }),
    'the filter of a table': () =>
      show('data-table', { rows: [{ a: 1 }, { a: 2 }], columns: [{ field: 'a' }], filter: boom }),
    "a class's render()": () => show(define({ render: boom })),
    "a class's updated()": () => show(define({ updated: boom })),
    'a view model': () => show(register({ viewModel: boom, template: '<p></p>' })),
    'a view model in an outlet': () => place(outlet(register({ viewModel: boom, template: '<p></p>' }))),
    "an outlet's load": () => place(outlet(register({ load: boom }))),
    'a load that two tags wait for': () => {
      const name = register({ load: boom });
      place(`<${name}></${name}>`.repeat(2));
    },
    'the dispose of the view that an outlet replaces': async () => {
      const root = place(outlet(register({ methods: { dispose: boom }, template: '<p></p>' })));
      await whenReady(root);
      root.firstChild.name = register({ template: '<p></p>' });
    },
    'a synchronous component that returns to the page': async () => {
      let lives = 0;
      const viewModel = () => (++lives > 1 ? boom() : {});
      const element = show(register({ viewModel, template: '<p></p>', synchronous: true }));
      await whenReady(element);
      element.remove();
      await nextTask();
      place().append(element);
    },
    'a subscriber of an attribute': async () => {
      const name = register({ viewModel: ({ size }) => ({ _: size.subscribe(boom) }), template: '<p></p>' });
      const root = place(`<${name} size="1"></${name}>`);
      await whenReady(root);
      root.firstChild.setAttribute('size', '2');
    },
    'a subscriber of what model() writes': () => {
      const text = observable('');
      text.subscribe(boom);
      const root = place();
      render(html`<input ${model(text)} />`, root);
      Object.assign(root.querySelector('input'), { value: 'a' }).dispatchEvent(new Event('input'));
    },
  };
  for (const [what, cause] of Object.entries(FAULTS)) {
    it(`hears once of a fault in ${what}, and so does the page`, async () => {
      const reports = await reportsOf(async () => {
        await cause();
        await nextTask();
        await nextTask();
      });
      expect(heard, heard.join('\n')).to.have.length(1);
      expect(heard[0]).to.include('boom');
      expect(reports).to.eql(heard);
    });
  }

  it('hears once of a cycle of renders', async () => {
    const count = observable(0);
    const name = define({ render: () => count(count() + 1) });
    expect(await reportsOf(() => place(`<${name}></${name}>`.repeat(2)))).to.eql([
      `<${name}> is in a cycle of renders.`,
    ]);
    expect(heard).to.eql([`<${name}> is in a cycle of renders.`]);
  });

  it('hears once of a load that outlets show in their error slots, and again of the next try', async () => {
    const failure = new Error('boom');
    const name = freshName();
    components.loaders.unshift({
      getConfig: async (asked, answer) => (asked === name ? Promise.reject(failure) : answer(null)),
    });
    try {
      const root = place(outlet(name, '<p slot="error"></p>').repeat(2));
      expect(await reportsOf(() => settled(root))).to.eql([]);
      expect(heard).to.eql([`Component '${name}': boom`]);
      await reportsOf(() => root.firstChild.reload());
      expect(heard).to.have.length(2);
    } finally {
      components.loaders.shift();
    }
  });

  it('leaves updateComplete to reject with the error, as in Lit', async () => {
    const element = show(define({ render: boom }));
    const error = await element.updateComplete.catch((thrown) => thrown);
    expect([error.message])
      .to.eql(heard)
      .and.eql([`<${element.localName}> boom`]);
  });

  it('does not hear of an error that is thrown at a caller', async () => {
    const element = show(define({}));
    await element.updateComplete;
    element.render = boom;
    element.requestUpdate();
    expect(() => element.performUpdate()).to.throw('boom');
    await nextTask();
    expect(heard).to.eql([]);
  });

  it('takes the place of the console for a validator', async () => {
    const validate = () =>
      observable(1)
        .extend({ validation: { validator: boom } })
        .isValid();
    expect([await reportsOf(validate), heard]).to.eql([[], ['boom']]);
  });

  it('hides nothing and stops nothing if it throws itself', async () => {
    options.onError = () => {
      throw new Error('broken handler');
    };
    let list;
    const reports = await reportsOf(async () => {
      list = show('list-group', {
        items: ['a', 'b'],
        renderItem: (item) => (item === 'a' ? boom() : 'second'),
      });
      await list.updateComplete;
    });
    expect(reports).to.eql(['boom', 'broken handler']);
    expect(list.shadowRoot.textContent).to.include('second');
  });
});

describe('the words of an error decide nothing:', () => {
  it("a link throws the error of a Knockout computed's write function", async () => {
    const ko = await loadKnockout();
    const readOnly = ko.computed(() => 1);
    const list = show('list-group', { label: ko.computed({ read: () => 'a', write: readOnly }) });
    expect(() => (list.label = 'b')).to.throw('Cannot write a value');
  });

  it('a module in the import map fails with its own error', async () => {
    const importMap = document.createElement('script');
    const specifier = freshName();
    const source = 'data:text/javascript,throw new TypeError("bad specifier")';
    Object.assign(importMap, {
      type: 'importmap',
      textContent: JSON.stringify({ imports: { [specifier]: source } }),
    });
    const frame = place().appendChild(document.createElement('iframe'));
    const { contentDocument, contentWindow } = frame;
    const outcome = new Promise((resolve) => (contentWindow.finish = resolve));
    // An import map has to come before the first module of its page.
    contentDocument.open();
    contentDocument.write(`${importMap.outerHTML}<script type="module">
      import { components } from '${new URL('../../src/entries/index.ts', import.meta.url)}';
      components.register('lazy-page', { require: '${specifier}' });
      components.get('lazy-page').then(finish, finish);
    </script>`);
    contentDocument.close();
    expect((await outcome).message).to.equal(
      `Component 'lazy-page': cannot load '${specifier}': bad specifier`,
    );
  });
});
