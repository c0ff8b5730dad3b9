import { components, types } from 'knockon';

components.register('my-like', {
  props: { value: types.string, likes: types.number },
  formAssociated: true,
  states: {
    liked() {
      return this.value() === 'like';
    },
  },
  methods: {
    toggle() {
      this.value(this.value() === 'like' ? '' : 'like');
    },
  },
  template: `
    <button type="button" part="button" data-bind="click: toggle,
      disable: control.disabled, attr: { 'aria-pressed': String(value() === 'like') }">
      <span aria-hidden="true">♥</span> Like
      <b data-bind="text: likes() + (value() === 'like')"></b>
    </button>`,
  style: `:host { display: inline-block }`,
});
