import { components, css, effect, html, types } from 'knockon';
import 'knockon/elements';
import { applyTheme } from './saved-theme.js';

const BUILDS = [
  { label: 'Website', badge: 'Live', type: 'success' },
  { label: 'Mobile app', badge: 'Queued', type: 'info' },
  { label: 'Search index', badge: 'Slow', type: 'warning' },
  { label: 'Billing', badge: 'Failed', type: 'danger' },
];

components.register('theme-preview', {
  props: { theme: types.Object },

  methods: {
    created({ theme }, { element }) {
      effect(() => applyTheme(element, theme()));
    },
  },

  template: () => html`
    <div>
      <text-input label="Project" value="Knockon" hint="Shown to your team." clearable></text-input>
      <select-input label="Region" value="Europe" .options=${['Europe', 'Americas', 'Asia']}></select-input>
      <checkbox-input checked>Deploy on merge</checkbox-input>
      <switch-input checked>Notifications</switch-input>
    </div>
    <div>
      <list-group label="Builds" selection="single" .items=${BUILDS} .value=${BUILDS[0]}></list-group>
      <progress-bar label="Upload" value="64" max="100"></progress-bar>
      <div class="buttons">
        <loading-button commandfor="dialog" command="show-modal">Open a dialog</loading-button>
        <like-widget value="like" likes="12" dislikes="1"></like-widget>
      </div>
    </div>
    <modal-dialog id="dialog" heading="A dialog">It has the theme's backdrop, shadow and width.</modal-dialog>
  `,

  style: css`
    :host {
      display: flex;
      flex-wrap: wrap;
      gap: 1rem 1.5rem;
      padding: var(--gap);
      border: 1px solid var(--ko-color-border, var(--border));
      border-radius: 0.875rem;
      background: var(--ko-color-surface, var(--surface));
      overflow: auto;
    }

    div {
      display: flex;
      flex: 1 1 14rem;
      flex-direction: column;
      gap: 0.875rem;
      min-inline-size: 0;
    }

    .buttons {
      flex: none;
      flex-flow: row wrap;
      align-items: center;
    }
  `,
});
