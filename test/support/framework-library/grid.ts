import { components, html, types } from 'knockon';

/** Its names are those that the adapters use themselves, or that a template spells in another way. */
components.register('acme-grid', {
  props: {
    columns: types.number,
    rows: types.number,
    element: types.string,
    write: types.boolean,
    ngOnInit: types.string,
    open: types.boolean,
  },
  emits: { 'open-change': Boolean, cellPicked: Number, 'step-2': String },
  methods: {
    toggle(): void {
      this.open(!this.open());
      this.componentInfo.emit('open-change', !!this.open());
      this.componentInfo.emit('cellPicked', 7);
      this.componentInfo.emit('step-2', 'two');
    },
  },
  template: ({ toggle }) => html`<button type="button" @click=${toggle}>Toggle</button>`,
});
