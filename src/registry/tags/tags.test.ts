import { expect } from '@open-wc/testing';
import { freshName, register } from '../../../test/support/components.js';
import { place, warningsOf } from '../../../test/support/page.js';
import {
  applyBindings,
  components,
  css,
  html,
  KnockonElement,
  observable,
  types,
  whenReady,
} from '../../entries/index.js';
import { components as koComponents } from '../../ko/components.js';

const DEFINERS = {
  'customElements.define': (name, subclass) => customElements.define(name, subclass),
  'components.register': (name, subclass) => components.register(name, subclass),
};

const greeter = () =>
  class extends KnockonElement {
    static properties = { who: String };
    word() {
      return 'Hello';
    }
    render() {
      return html`${this.word()} ${this.who}`;
    }
  };

for (const [how, define] of Object.entries(DEFINERS)) {
  describe(`a subclass of a registered tag's class, given to ${how}`, () => {
    it('keeps its methods, callbacks and properties', async () => {
      const [Base, name] = [customElements.get(register(greeter())), freshName()];
      let connections = 0;
      class Sub extends Base {
        static properties = { mark: String };
        connectedCallback() {
          super.connectedCallback();
          connections++;
        }
        word() {
          return super.word() + this.mark;
        }
      }
      define(name, Sub);
      const element = place(`<${name} who="Ada" mark="!"></${name}>`).firstChild;
      await element.updateComplete;
      expect([element.shadowRoot.textContent, connections]).to.eql(['Hello! Ada', 1]);
      expect([element instanceof Sub, element instanceof Base]).to.eql([true, true]);
      expect(new Base()).not.to.be.instanceOf(Sub);
    });

    it('shows the component of a view model, and ends it', async () => {
      let disposed = 0;
      const base = register({
        props: { count: Number },
        methods: { dispose: () => disposed++ },
        template: '<b data-bind="text: count"></b>',
      });
      const name = freshName();
      define(
        name,
        class extends customElements.get(base) {
          get double() {
            return this.count * 2;
          }
        },
      );
      const page = place(`<${name} count="2"></${name}><${name} params="count: n"></${name}>`);
      applyBindings({ n: observable(5) }, page);
      page.append(Object.assign(document.createElement(name), { count: 7 }));
      await whenReady(page);
      expect([page.textContent, [...page.children].map((each) => each.double)]).to.eql(['257', [4, 10, 14]]);
      page.lastChild.remove();
      await new Promise((resolve) => setTimeout(resolve));
      expect(disposed).to.equal(1);
    });
  });
}

describe("a subclass of a registered tag's class", () => {
  it('can be registered for that same tag', async () => {
    for (const definition of [
      greeter(),
      { props: { who: String }, template: (vm) => html`Hello ${vm.who()}` },
    ]) {
      const name = register(definition);
      class Sub extends customElements.get(name) {
        extra = 1;
      }
      components.unregister(name);
      components.register(name, Sub);
      const page = place(`<${name} who="Ada"></${name}>`);
      await whenReady(page);
      expect([page.firstChild.shadowRoot.textContent, page.firstChild.extra]).to.eql(['Hello Ada', 1]);
    }
  });

  it('is refused while the component has not loaded', () => {
    const base = register({ load: async () => greeter() });
    expect(() => register(class extends customElements.get(base) {})).to.throw('has not loaded');
  });
});

describe('a library that is loaded twice', () => {
  const LIBRARY = {
    'a definition': (text) => ({
      props: { size: types.number, tags: { type: Array, default: () => [] } },
      viewModel: class {},
      style: css`
        b {
          color: red;
        }
      `,
      template: `<b>${text}</b>`,
    }),
    'a shared view model': (text) => ({ viewModel: { instance: { open: observable() } }, template: text }),
    nodes: (text) => ({ template: [document.createTextNode(text)] }),
    'a class': (text) => (text === 'one' ? greeter() : class extends KnockonElement {}),
  };

  for (const [kind, make] of Object.entries(LIBRARY)) {
    it(`may register ${kind} again, and is warned of a different one`, async () => {
      const name = register(make('one'));
      await whenReady(place(`<${name}></${name}>`));
      // A class's text does not tell which version it is from.
      const again = await warningsOf(() => components.register(name, make('one')));
      expect(again).to.have.length(kind === 'a class' ? 1 : 0);
      const different = await warningsOf(() => components.register(name, make('two')));
      expect([...again, ...different]).to.have.length(1);
    });

    it(`may register ${kind} again through ko, where a different one throws`, () => {
      const name = register(make('one'));
      koComponents.register(name, make('one'));
      expect(() => koComponents.register(name, make('two'))).to.throw(
        `Component ${name} is already registered`,
      );
    });
  }
});
