import { components, observable, types } from 'knockon';

components.register('my-button', {
  props: { action: types.function },
  emits: ['done', 'fail'],
  expose: ['run'],
  states: {
    loading() {
      return this.loading();
    },
  },
  viewModel: class {
    loading = observable(false);
  },
  methods: {
    async run() {
      if (this.loading()) return;
      this.loading(true);
      try {
        this.componentInfo.emit('done', await this.action()());
      } catch (error) {
        this.componentInfo.emit('fail', error);
      } finally {
        this.loading(false);
      }
    },
  },
  // A button that is really disabled would lose the focus.
  template: `
    <button type="button" part="button"
      data-bind="click: run, attr: { 'aria-disabled': String(loading()) }">
      <span part="spinner" data-bind="visible: loading"></span><slot></slot>
    </button>`,
});
