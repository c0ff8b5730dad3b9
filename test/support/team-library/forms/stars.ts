import { components, html, types } from 'knockon';

/** A rating, in stars. */
components.register('acme-stars', {
  formAssociated: true,
  props: {
    /** How many stars are chosen. */
    value: types.number,
    /** How many stars there are. */
    starCount: { type: Number, default: 5 },
    size: { type: types.oneOf('small', 'large'), default: 'small' },
  },
  emits: {
    /** The user has pressed a star. */
    'star-pick': Number,
  },
  expose: ['clear'],
  methods: {
    pick(stars: number): void {
      this.control.commit(stars);
      this.componentInfo.emit('star-pick', stars);
    },
    /** Takes the stars away, down to `floor`. */
    clear(floor: number = 0): void {
      this.value(floor);
    },
  },
  template: ({ starCount, value, pick, control }) =>
    Array.from({ length: starCount() }, (_, at) => at + 1).map(
      (stars) => html`
        <button
          type="button"
          aria-pressed=${value() === stars}
          ?disabled=${control.disabled()}
          @click=${() => pick(stars)}
        >
          ${stars}
        </button>
      `,
    ),
});
