import { components, types } from 'knockon';

components.register('my-list', {
  props: { items: types.array, label: types.string },
  emits: ['pick'],
  methods: {
    pick(item) {
      this.componentInfo.emit('pick', item);
    },
  },
  // The slot shows the page's <template> for each item, or else its own content.
  template: `
    <ul part="list" data-bind="foreach: items, attr: { 'aria-label': label }">
      <li>
        <button type="button" part="button" data-bind="click: $component.pick">
          <slot><span data-bind="text: $data"></span></slot>
        </button>
      </li>
    </ul>`,
});
