import { expect } from '@open-wc/testing';
import { freshName } from '../../test/support/components.js';
import { click, recordEvents } from '../../test/support/form-suite.js';
import { place } from '../../test/support/page.js';
import { applyBindings, batch, components, html, observable, types, whenReady } from '../entries/index.js';

const TEMPLATES = {
  markup: '<button type="button" data-bind="click: () => pick(max), text: theme"></button><slot></slot>',
  Lit: (vm) => html`<button type="button" @click=${() => vm.pick(vm.max)}>${vm.theme}</button><slot></slot>`,
};

for (const [kind, template] of Object.entries(TEMPLATES)) {
  for (const shadow of [true, false]) {
    it(`a component with every key works, with a ${kind} template and shadow: ${shadow}`, async () => {
      const [base, rating, scope, legend] = Array.from({ length: 4 }, freshName);
      components.register(base, {
        methods: {
          created() {
            this.max = 5;
          },
        },
      });
      components.register(scope, { provide: { theme: () => 'gold' } });
      components.register(legend, { inject: ['scale'], template: 'of <b data-bind="text: scale"></b>' });
      components.register(rating, {
        extends: base,
        props: { value: types.number },
        formAssociated: true,
        transition: true,
        shadow,
        emits: ['pick'],
        expose: ['clear'],
        states: {
          empty() {
            return !this.value();
          },
        },
        provide: {
          scale() {
            return this.max;
          },
        },
        inject: ['theme'],
        methods: {
          pick(stars) {
            this.value(stars);
            this.componentInfo.emit('pick', stars);
          },
          clear() {
            this.value(0);
          },
        },
        template,
      });
      const root = place(
        `<${scope}><form><${rating} name="stars" params="value: stars"><${legend}></${legend}></${rating}></form></${scope}>`,
      );
      const stars = observable(0);
      applyBindings({ stars }, root);
      await whenReady(root);
      const [form, element] = ['form', rating].map((selector) => root.querySelector(selector));
      const button = (element.shadowRoot ?? element).querySelector('button');
      const seen = () => [stars(), new FormData(form).get('stars'), element.matches(':state(empty)')];
      expect([button.textContent, root.querySelector(legend).textContent]).to.eql(['gold', 'of 5']);

      const events = recordEvents(form);
      form.addEventListener('pick', ({ detail }) => events.push(`pick ${detail}`));
      await click(button);
      expect(seen()).to.eql([5, '5', false]);
      element.clear();
      await element.updateComplete;
      expect(seen()).to.eql([0, '0', true]);
      expect(events).to.have.members(['input', 'change', 'pick 5']);
    });
  }
}

it("a control's view follows a push and a sort of its value in one batch", async () => {
  const name = freshName();
  components.register(name, {
    formAssociated: true,
    props: { value: types.array },
    expose: ['add'],
    methods: {
      add(item) {
        batch(() => {
          this.value.push(item);
          this.value.sort();
        });
      },
    },
    template: '<!-- ko foreach: value --><b data-bind="text: $data"></b><!-- /ko -->',
  });
  const element: any = place(`<${name} value='["b", "c"]'></${name}>`).firstElementChild;
  await whenReady(element);
  element.add('a');
  expect([element.value.join(''), element.textContent]).to.eql(['abc', 'abc']);
});
