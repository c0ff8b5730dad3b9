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

describe('the types of components.register', () => {
  it('tell the template and the members about each other, and refuse mistakes', () => {
    expect(typeErrors(SAMPLE)).to.equal('');
  });
});
