import { describe, it } from 'node:test';
import { expect } from 'chai';
import { typeErrors } from '../../support/type-errors.js';

const SAMPLE = `
import { components, html, KnockonElement, types, type ComponentConfig, type Observable } from './src/entries/index.js';

components.register('with-class', {
  props: { seats: types.number },
  viewModel: class {
    seats: Observable<number>;
    constructor({ seats }: { seats: Observable<number> }) { this.seats = seats; }
    add(): void { this.seats(this.seats() + 1); }
  },
  template: (vm) => html\`<b @click=\${vm.add}>\${vm.seats().toFixed()}</b>\`,
});

components.register('with-members', {
  props: { seats: types.number, names: { type: types.arrayOf(String), default: [] } },
  methods: {
    add(name: string): void {
      this.names.push(name);
      // @ts-expect-error
      this.seats('many');
    },
  },
  computed: { label(): string { return this.seats().toFixed(); } },
  // @ts-expect-error
  template: (vm) => vm.label().length + vm.missing,
});

declare const declared: ComponentConfig;
components.register('declared-one', declared);
components.register('a-class', class extends KnockonElement {});
components.register('lazy-one', { load: () => import('./src/entries/index.js') });
components.register('plain', { template: { element: 'id' }, viewModel: { instance: {} } });
// @ts-expect-error
components.register('bad-one', { template: 42 });
`;

const KEYS = `
import { createContext } from '@lit/context';
import { components, html, types, type ComponentConfig, type ComponentInfo, type Mixin, type Observable } from './src/entries/index.js';
import ko from './src/ko/index.js';

const sized = {
  props: { size: types.number },
  emits: { resize: Number },
  methods: { grow(this: { size: Observable<number> }, by: number): number { return this.size() + by; } },
  shout: (word: string): string => word,
  mixins: [{ pureComputed: { deep: (): boolean => true } }],
};
const base = { props: { label: types.string }, methods: { hello: (): string => 'hello' }, template: '' };

components.register('every-key', {
  extends: base,
  mixins: [sized, { methods: { inline(): number { return 1; } } }],
  props: { value: types.number, user: { name: types.string, home: { zip: Number } } },
  formAssociated: true,
  emits: { pick: Number, close: null, move: { x: types.number } },
  expose: ['clear', 'grow'],
  inject: { theme: createContext<{ dark: boolean }>('theme') },
  states: { empty() { return !this.value().toFixed(); } },
  provide: { scale() { return this.size; } },
  methods: {
    clear(): void { this.value(0); },
    use(): unknown {
      const { element, emit } = this.componentInfo;
      const allowed: boolean = emit('pick', 1) && emit('close') && emit('resize', 2) && emit('move', { x: 1 });
      // @ts-expect-error
      emit('pick', 'one');
      // @ts-expect-error
      emit('pick');
      // @ts-expect-error
      emit('pik', 1);
      element.clear();
      element.size = element.grow(element.value) + element.offsetWidth;
      // @ts-expect-error
      element.use();
      // @ts-expect-error
      this.grow('much');
      // @ts-expect-error
      this.theme.light;
      // @ts-expect-error
      this.missing;
      const zip: number | undefined = this.user()?.home?.zip;
      return [this.grow(1).toFixed(), this.shout('a').length, this.inline().toFixed(), this.hello().length, this.label().length,
        this.deep().valueOf(), this.theme.dark, this.control.disabled(), this.user()?.name.length];
    },
  },
  template: (vm) => html\`\${vm.size().toFixed()} \${vm.hello()}\`,
});

components.register({
  name: 'by-names',
  emits: ['pick'],
  inject: ['theme'],
  expose: ['go'],
  methods: {
    go() {
      this.componentInfo.emit('pick', this.theme);
      // @ts-expect-error
      this.componentInfo.emit('other');
      // @ts-expect-error
      this.control;
    },
  },
});

// @ts-expect-error
components.register('wrong-name', { expose: ['claer'], methods: { clear() {} } });
// @ts-expect-error
components.register({ template: '' });

components.register('named-base', { extends: 'every-key', expose: ['grow'], methods: { go() { this.grow(1); } } });

components.register('with-info', {
  props: { n: types.number },
  emits: { pick: Number },
  expose: ['add'],
  viewModel: class {
    constructor(_: unknown, readonly info: ComponentInfo<HTMLElement, { pick: number }>) {}
    add(): void { this.info.emit('pick', this.info.element.offsetTop); }
  },
  states: { some() { return this.n() > 0 && this.add; } },
});

components.register('with-factory', {
  props: { n: types.number },
  emits: { pick: Number },
  viewModel: (params, info) => ({ pick: () => info.emit('pick', info.element.n + params.n()) }),
  template: (vm) => vm.pick().valueOf(),
});

components.register('not-annotated', {
  props: { n: types.number },
  states: { none() { return !this.n(); } },
  provide: { twice() { return this.twice; } },
  expose: ['clear'],
  computed: { twice() { return this.n() * 2; } },
  methods: { clear() { this.n(0); }, pick(n: number) { this.clear(); this.componentInfo.emit("pick", this.twice().toFixed(n)); } },
});

declare const anyMixin: Mixin;
declare const anyBase: ComponentConfig;
components.register('declared-parts', { extends: anyBase, mixins: [anyMixin], props: { n: types.number }, template: (vm) => vm.n().toFixed() });
components.register(anyBase);
ko.components.register({ name: 'on-ko', props: { n: types.number }, methods: { go() { this.n(1); } } });
`;

describe('the types of components.register', () => {
  it('tell the template and the members about each other, and refuse mistakes', () => {
    expect(typeErrors(SAMPLE, KEYS)).to.equal('');
  });
});
