import { components, css, html, observable, types } from 'knockon';
import 'knockon/elements/switch-input';
import { inGroups, pageOf } from './manifest.js';
import { recall, remember } from './storage.js';
import { pageStyles } from './styles.js';

const root = document.documentElement;

const dark = observable(recall('dark') ?? matchMedia('(prefers-color-scheme: dark)').matches);
dark.subscribe((on) => {
  root.style.colorScheme = on ? 'dark' : 'light';
  remember('dark', on);
});

const rightToLeft = observable(false);
rightToLeft.subscribe((on) => {
  root.dir = on ? 'rtl' : 'ltr';
  remember('rtl', on);
});
rightToLeft(recall('rtl') === true);

const pageAt = ({ pathname, searchParams }) =>
  pathname.replace(/index\.html$/, '') + (searchParams.get('tag') ?? '');

function link(href, text) {
  const isCurrent = pageAt(new URL(href, location)) === pageAt(new URL(location));
  return html`<li><a href=${href} aria-current=${isCurrent ? 'page' : 'false'}>${text}</a></li>`;
}

const group = ([name, elements]) => html`
  <p>${name}</p>
  <ul aria-label=${name}>
    ${elements.map((element) => link(pageOf(element), element.tagName))}
  </ul>
`;

components.register('gallery-nav', {
  props: { elements: types.Array },

  viewModel: class {
    /** Whether the list shows on a narrow screen. A wide one always has it. */
    open = observable(false);
    toggle = () => this.open(!this.open());
  },

  template: (vm) => html`
    <nav aria-label="Gallery">
      <div class="switches">
        <switch-input id="dark" .checked=${dark}>Dark mode</switch-input>
        <switch-input id="rtl" .checked=${rightToLeft}>Right to left</switch-input>
      </div>
      <button aria-expanded=${vm.open()} aria-controls="pages" @click=${vm.toggle}>All pages</button>
      <div id="pages">
        <ul>
          ${link('./', 'Overview')} ${link('theme.html', 'Theme editor')}
        </ul>
        ${inGroups(vm.elements() ?? []).map(group)}
      </div>
    </nav>
  `,

  style: [
    pageStyles,
    css`
      .switches {
        display: flex;
        flex-wrap: wrap;
        gap: 0.5rem 1.25rem;
        padding: 0.25rem 0.625rem 1rem;
      }

      p {
        padding: 1rem 0.625rem 0.25rem;
        font-size: 0.75rem;
        font-weight: 600;
        letter-spacing: 0.06em;
        text-transform: uppercase;
      }

      a {
        display: block;
        padding: 0.1875rem 0.625rem;
        border-radius: 0.5rem;
        color: var(--muted);
        font-size: 0.875rem;
        text-decoration: none;

        &:hover {
          color: var(--text);
        }

        &[aria-current='page'] {
          background: color-mix(in srgb, var(--accent) 10%, transparent);
          color: var(--accent);
          font-weight: 600;
        }
      }

      button {
        display: none;
      }

      @media (width < 52rem) {
        .switches {
          padding-inline: 0;
        }

        button {
          display: flex;
          justify-content: space-between;
          inline-size: 100%;
          padding: 0.5rem 0.75rem;
          border: 1px solid var(--border);
          border-radius: 0.5rem;
          background: var(--surface);
          color: inherit;
          font: inherit;

          &::after {
            content: '+' / '';
          }

          &[aria-expanded='true']::after {
            content: '−' / '';
          }

          &[aria-expanded='false'] + #pages {
            display: none;
          }
        }

        ul {
          display: grid;
          grid-template-columns: repeat(auto-fill, minmax(8.5rem, 1fr));
          margin-block-start: 0.25rem;
        }

        a {
          padding-block: 0.5rem;
        }
      }
    `,
  ],
});
