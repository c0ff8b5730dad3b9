import { components, css, html, observable, pureComputed, types } from 'knockon';
import 'knockon/elements/text-input';
import { inGroups, pageOf } from './manifest.js';
import { prose } from './prose.js';
import { pageStyles } from './styles.js';

const card = (element) => html`
  <li>
    <a class="card" href=${pageOf(element)}>
      <code class="tag">&lt;${element.tagName}&gt;</code>
      <p class="muted">${prose(element.summary)}</p>
    </a>
  </li>
`;

const group = ([name, elements]) => html`
  <div class="stack">
    <h2>${name}</h2>
    <ul>
      ${elements.map(card)}
    </ul>
  </div>
`;

components.register('element-index', {
  props: { elements: types.Array },

  viewModel: class {
    search = observable('');

    constructor({ elements }) {
      this.matches = pureComputed(() => {
        const words = this.search().toLowerCase().split(/\s+/);
        return elements().filter(({ tagName, description }) =>
          words.every((word) => `<${tagName}> ${description.toLowerCase()}`.includes(word)),
        );
      });
    }
  },

  template: (vm) => html`
    <div class="page">
      <div class="stack">
        <h1>Gallery</h1>
        <p class="lead">
          Elements for any page or framework. Each has live examples beside their source, and a full
          reference.
        </p>
        <text-input type="search" label="Find an element" clearable .value=${vm.search}></text-input>
        <p class="muted" role="status">Showing ${vm.matches().length} of ${vm.elements().length} elements.</p>
      </div>
      ${inGroups(vm.matches()).map(group)}
    </div>
  `,

  style: [
    pageStyles,
    css`
      text-input {
        max-inline-size: 24rem;
      }

      ul {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 16rem), 1fr));
        gap: 0.75rem;
      }

      a.card {
        display: block;
        block-size: 100%;
        padding: 1rem;
        text-decoration: none;

        &:hover {
          border-color: var(--accent);
        }
      }

      .tag {
        font-size: 1em;
        font-weight: 600;
      }

      a p {
        margin-block-start: 0.25rem;
        font-size: 0.875rem;
      }
    `,
  ],
});
