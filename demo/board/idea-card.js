import { components, css, html, types } from 'knockon';
import { editing, remove } from './board.js';

components.register('idea-card', {
  props: { idea: types.Object },

  viewModel: class {
    // Each prop arrives as an observable.
    constructor({ idea }) {
      this.idea = idea;
    }

    edit = () => editing(this.idea());
    remove = () => remove(this.idea());
  },

  template: (vm) => {
    const idea = vm.idea();
    if (!idea) return html`<slot name="empty"></slot>`;
    return html`
      <p class="status">${idea.status.name}</p>
      <h2>${idea.title()}</h2>
      <p class="details">${idea.details() || 'No details yet.'}</p>
      <footer>
        <like-widget .value=${idea.vote} .likes=${idea.likes} .dislikes=${idea.dislikes}></like-widget>
        <loading-button id="edit" variant="secondary" size="small" @click=${vm.edit}>Edit</loading-button>
        <loading-button id="remove" variant="ghost" size="small" .action=${vm.remove}>Delete</loading-button>
      </footer>
    `;
  },

  style: css`
    h2,
    p {
      margin: 0;
      overflow-wrap: anywhere;
    }

    h2 {
      font-size: 1.375rem;
    }

    .status {
      color: var(--accent);
      font-size: 0.75rem;
      font-weight: 600;
      letter-spacing: 0.06em;
      text-transform: uppercase;
    }

    .details {
      min-block-size: 2lh;
      margin-block: 0.25rem 1rem;
      color: var(--muted);
      white-space: pre-line;
    }

    footer {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 0.5rem;
    }

    like-widget {
      margin-inline-end: auto;
    }
  `,
});
