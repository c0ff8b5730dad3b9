// What the leak tests create. A subject is markup, and the observables that it uses and that outlive it.
import { each } from '../../src/element/directives/each.js';
import { watch } from '../../src/element/directives/watch.js';
import {
  bindingTemplate,
  components,
  computed,
  effect,
  html,
  KnockonElement,
  observable,
  observableArray,
  types,
} from '../../src/entries/index.js';

async function tagsDefinedBy(load) {
  const tags = [];
  const { define } = customElements;
  customElements.define = (tag, ...rest) => {
    tags.push(tag);
    define.call(customElements, tag, ...rest);
  };
  await load();
  delete customElements.define;
  return tags;
}

/** Every shipped tag. */
export const TAGS = await tagsDefinedBy(() => import('../../elements/define.js'));

/** Longer than any test, so that a timer is gone only if it was cleared. */
const LONG = 3_600_000;

/** An element with every property linked. A `busy` one is also open, loading or counting down, if it can be. */
export function elementSubject(tag, busy) {
  const blank = document.createElement(tag);
  const field = observable('Ada');
  const items = () =>
    observableArray([
      { label: field, value: 1 },
      { label: 'Bo', value: 2 },
    ]);
  const never = () => observable(() => new Promise(() => undefined));
  const samples = {
    label: observable('Label'),
    text: observable('Text'),
    items: items(),
    options: items(),
    ...('columns' in blank && { rows: items(), columns: observableArray(['label', 'value']) }),
    duration: observable(LONG),
    debounce: observable(LONG),
    ...(busy && { open: observable(true), action: never(), load: never(), source: never() }),
  };
  const props = Object.fromEntries(
    Object.keys(blank.signals).map((name) => [name, samples[name] ?? observable(blank[name])]),
  );
  const params = Object.keys(props).map((name) => `${name}: props.${name}`);
  return {
    tag,
    props,
    observables: { ...props, field },
    markup: `<${tag} params="${params}"><button>Child</button></${tag}>`,
    use(element) {
      if (!busy) return;
      if ('duration' in props) element.show('Saved');
      if ('action' in props) element.click();
      const input = element.shadowRoot.querySelector('input[role=combobox]');
      if (!input) return;
      input.value = 'A';
      input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
    },
  };
}

function subject(tag, make) {
  const props = { name: observable('Ada'), list: observableArray(['a']) };
  const shared = observable(1);
  const markup = `<${tag} params="name: props.name, list: props.list"></${tag}>`;
  return { tag, props, observables: { ...props, shared }, markup, ...make(shared) };
}

function component(tag, definition) {
  return subject(tag, (shared) => {
    class ViewModel {
      constructor({ name, list }) {
        Object.assign(this, { name, list, shared });
        this.both = computed(() => `${name()} ${shared()}`);
        shared.subscribe(() => this.both());
        effect(() => void list());
      }
    }
    components.register(tag, {
      props: { name: String, list: types.array },
      viewModel: ViewModel,
      ...definition,
    });
  });
}

const item = bindingTemplate('<i data-bind="text: $data"></i>');

export const COMPONENTS = {
  'components with markup': component('leak-markup', {
    template:
      '<b data-bind="text: both"></b><p data-bind="foreach: list"><i data-bind="text: $parent.shared"></i></p>',
  }),
  'components with a Lit template': component('leak-lit', {
    template: ({ both, shared, list }) => html`${both()} ${watch(shared)} ${each(list, () => item(shared))}`,
  }),
};

export const ROWS = subject('li', () => ({
  markup: `<li data-bind="attr: { title: props.name }">
    <input data-bind="textInput: props.name">
    <!-- ko foreach: props.list --><b data-bind="text: $data + $parent.props.name()"></b><!-- /ko -->
  </li>`,
  /** Nothing tells plain markup that other code has removed it. It finds out at its next update. */
  endsOnUpdate: true,
}));

/** An element that calls `leak` with itself and an observable, to show that a check can fail. */
export function leakySubject(tag, leak) {
  return subject(tag, (shared) => {
    class Leaky extends KnockonElement {
      static properties = { name: String, list: types.array };
      firstUpdated() {
        leak(this, shared);
      }
    }
    customElements.define(tag, Leaky);
  });
}
