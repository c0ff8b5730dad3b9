// Components for a server, and for the frame that hydrates them. Both call `define` with an entry point's `components`.
import { css, html } from 'lit';
import '../../elements/data-table/define.js';
import { each } from '../../src/element/directives/each.js';
import { model } from '../../src/element/directives/model.js';
import { KnockonElement } from '../../src/element/knockon-element.js';
import { observable, observableArray, pureComputed } from '../../src/signals/index.js';

/** What the view models have done, as `tag hook`. */
export const log = [];

const logging = (tag) =>
  Object.fromEntries(['created', 'ready', 'dispose'].map((hook) => [hook, () => log.push(`${tag} ${hook}`)]));

const doubling = {
  pureComputed: {
    double() {
      return this.count() * 2;
    },
  },
};

const field = ({ value, control }) =>
  html`<input aria-label="Name" ${model(value)} ?disabled=${control.disabled()} />
    ${control.message() ? html`<p part="error">${control.message()}</p>` : ''}`;

export const DEFINITIONS = {
  'x-counter': {
    props: { count: { type: Number, default: 1, reflect: true }, label: String, title: String },
    mixins: [doubling],
    methods: {
      ...logging('x-counter'),
      add() {
        this.count(this.count() + 1);
      },
    },
    states: { many: (vm) => vm.count() > 2 },
    style: [
      ':host { display: block }',
      css`
        :host(:state(many)) button {
          color: rgb(255, 0, 0);
        }
      `,
    ],
    template: (vm) =>
      html`<button @click=${vm.add}>${vm.label()}${vm.count()}/${vm.double()}</button><slot></slot>`,
  },
  'x-heir': { extends: 'x-counter', props: { label: { type: String, default: 'Heir ' } } },
  'x-greeting': {
    viewModel: class {
      constructor(params) {
        this.names = Object.keys(params).sort().join();
        this.who = params.who;
        this.tags = observableArray(params.tags ?? []);
      }
    },
    template: (vm) =>
      html`<p>
        ${typeof vm.who === 'function' ? vm.who() : vm.who}|${vm.names}|${each(vm.tags, (tag) => html`<i>${tag}</i>`)}
      </p>`,
  },
  'x-outer': {
    viewModel: () => ({ seats: observable(4) }),
    template: (vm) =>
      html`<x-counter .count=${vm.seats}></x-counter><x-greeting params="who: seats"></x-greeting
        ><x-markup></x-markup><b>${vm.seats()}</b>`,
  },
  'x-money': {
    props: { currency: String },
    provide: { currency: (vm) => vm.sign },
    viewModel: ({ currency }) => ({ sign: pureComputed(() => `${currency()}:`) }),
  },
  'x-shop': { template: () => html`<x-money currency="CHF"><slot></slot></x-money>` },
  'x-price': {
    inject: ['currency'],
    template: (vm) => html`<b>${vm.currency ? html`<i>${vm.currency()}</i>` : '?'}5</b>`,
  },
  'x-field': { formAssociated: true, props: { value: String }, template: field },
  'x-light-field': { formAssociated: true, shadow: false, props: { value: String }, template: field },
  'x-light': {
    shadow: false,
    props: { count: { type: Number, default: 0 } },
    style: 'x-light { display: block } x-light h2 { color: rgb(0, 128, 0) }',
    template: (vm) =>
      html`<h2><slot name="title">Untitled</slot></h2>
        <button class="wide" @click=${() => vm.count(vm.count() + 1)}>${vm.count()}</button><slot></slot>`,
  },
  'x-markup': { template: '<u data-bind="text: 1 + 1"></u>' },
  'x-lazy': {
    load: async () => ({
      props: { size: Number },
      template: (vm) =>
        html`<p>Lazy ${vm.size()}</p>
          <x-lazier></x-lazier>`,
    }),
  },
  'x-lazier': { load: async () => ({ template: () => html`<p>Lazier</p>` }) },
  'x-search': {
    viewModel: () => ({ text: observable('') }),
    template: (vm) =>
      html`<input aria-label="Filter" ${model(vm.text)} /><data-table
          rows='[{"name":"Ada"},{"name":"Bo"}]'
          .filter=${vm.text}
        ></data-table>`,
  },
  'x-class': class extends KnockonElement {
    static properties = { word: String };
    render() {
      return html`<p>${this.localName} ${this.word}</p>`;
    }
  },
};

export function define(components) {
  for (const [name, definition] of Object.entries(DEFINITIONS))
    if (!components.isRegistered(name)) components.register(name, definition);
}
