import { components, types } from 'knockon';
import './my-button.js';

components.register('my-modal', {
  props: { heading: types.string },
  emits: ['close'],
  expose: ['show', 'close'],
  provide: {
    modal() {
      return this;
    },
  },
  methods: {
    ready(params, { element }) {
      this.dialog = element.shadowRoot.querySelector('dialog');
    },
    show() {
      this.dialog.returnValue = '';
      this.dialog.showModal();
    },
    close(answer) {
      this.dialog.close(answer);
    },
    closed() {
      this.componentInfo.emit('close', this.dialog.returnValue);
    },
  },
  template: `
    <dialog part="dialog" aria-labelledby="heading" data-bind="event: { close: closed }">
      <h2 id="heading" part="heading" data-bind="text: heading"></h2>
      <slot></slot>
    </dialog>`,
});

// A button that closes the modal around it with its answer.
components.register('my-answer', {
  extends: 'my-button',
  props: { answer: types.string },
  inject: ['modal'],
  methods: {
    run() {
      this.modal.close(this.answer());
    },
  },
});
