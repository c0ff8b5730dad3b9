import { batch, components, css, effect, html, pureComputed, types } from 'knockon';
import 'knockon/elements/loading-button';
import 'knockon/elements/text-input';
import { Brand } from './brand.js';
import { contrastWarnings } from './contrast.js';
import { prose } from './prose.js';
import { saveTheme } from './saved-theme.js';
import './source-code.js';
import { pageStyles } from './styles.js';
import './theme-preview.js';
import { SCHEMES, themeOf } from './tokens.js';

const PRESETS = {
  Default: {},
  Teal: { '--ko-color-accent': 'light-dark(#0f766e, #5eead4)', '--ko-radius': '0.25rem' },
  Rose: { '--ko-color-accent': 'light-dark(#be185d, #f9a8d4)', '--ko-radius': '1rem' },
  Compact: {
    '--ko-color-accent': 'light-dark(#1f2937, #e5e7eb)',
    '--ko-radius': '0.125rem',
    '--ko-font-size': '0.8125rem',
    '--ko-space': '0.375rem',
    '--ko-control-height': '2rem',
  },
};

const swatch = (token, scheme) => html`
  <input
    type="color"
    aria-label="${token.name}, ${scheme}"
    .value=${token.colour(scheme)}
    @input=${({ target }) => token.setColour(scheme, target.value)}
  />
`;

const colourRow = (token) => html`
  <li class="colour">
    <div>
      <code>${token.name}</code>
      <p class="muted">${prose(token.description)}</p>
    </div>
    ${SCHEMES.map((scheme) => swatch(token, scheme))}
  </li>
`;

const brandCard = (brand) => html`
  <div class="card">
    <div class="brand">
      <text-input
        name="brand"
        label="Brand colour"
        placeholder="#0a7"
        spellcheck="false"
        .value=${brand.text()}
        @input=${({ target }) => brand.set(target.value)}
      ></text-input>
      <input
        type="color"
        aria-label="Pick a brand colour"
        .value=${brand.theme()?.brand ?? '#4f46e5'}
        @input=${({ target }) => brand.set(target.value)}
      />
    </div>
    <p class="muted">
      Sets every colour below, with all text at WCAG AA, as <code>knockon theme</code> does.
    </p>
    <div id="brand-notes" role="status">
      ${
        brand.problem()
          ? html`<p class="problem">${brand.problem()}</p>`
          : brand.theme()?.notes.map((note) => html`<p class="muted">${note}</p>`)
      }
    </div>
  </div>
`;

const textRow = (token) => html`
  <li>
    <text-input
      name=${token.name}
      label=${token.name}
      hint=${token.description.replaceAll('`', '')}
      placeholder=${token.default}
      spellcheck="false"
      .value=${token.text}
    ></text-input>
    <p class="problem" role="status">
      ${token.isValid() ? '' : `Not a value for this token, so the theme keeps ${token.default}.`}
    </p>
  </li>
`;

components.register('theme-editor', {
  props: { tokens: types.Array },

  viewModel: class {
    constructor({ tokens }) {
      this.theme = pureComputed(() => themeOf(tokens()));
      this.brand = new Brand(tokens);
      this.css = pureComputed(() => this.brand.css());
      effect(() => saveTheme(this.theme()));
    }

    startFrom(preset) {
      batch(() => {
        this.brand.set('');
        for (const token of this.tokens()) token.text(preset[token.name] ?? token.default);
      });
    }
  },

  template: (vm) => html`
    <div class="page">
      <div class="stack">
        <h1>Theme editor</h1>
        <p class="lead">
          Change a token and the preview follows, as do the gallery's examples. Then take the CSS with you.
        </p>
        <div class="row" role="group" aria-labelledby="presets">
          <span id="presets" class="muted">Start again from</span>
          ${Object.entries(PRESETS).map(
            ([name, preset]) =>
              html`<loading-button variant="secondary" size="small" @click=${() => vm.startFrom(preset)}
                >${name}</loading-button
              >`,
          )}
        </div>
      </div>
      <div class="columns">
        <div class="result stack">
          <h2>Preview</h2>
          <theme-preview .theme=${vm.theme}></theme-preview>
          <div id="contrast" role="status">
            ${contrastWarnings(vm.tokens()).map((warning) => html`<p class="problem">${warning}</p>`)}
          </div>
          <div class="row export">
            <h2>Export</h2>
            <a download="knockon-theme.css" href="data:text/css;charset=utf-8,${encodeURIComponent(vm.css())}"
              >Download the CSS</a
            >
          </div>
          <source-code language="css" label="knockon-theme.css" .code=${vm.css}></source-code>
        </div>
        <div class="stack">
          <h2>Colours</h2>
          ${brandCard(vm.brand)}
          <div class="card stack">
            <div class="colour muted" aria-hidden="true">
              <span></span><span>Light</span><span>Dark</span>
            </div>
            <ul class="stack">
              ${vm
                .tokens()
                .filter((token) => token.isColour)
                .map(colourRow)}
            </ul>
          </div>
          <h2>Type, shape and motion</h2>
          <ul class="card stack">
            ${vm
              .tokens()
              .filter((token) => !token.isColour)
              .map(textRow)}
          </ul>
        </div>
      </div>
    </div>
  `,

  style: [
    pageStyles,
    css`
      .columns {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        align-items: start;
        gap: var(--gap);
      }

      @media (width >= 70rem) {
        .columns {
          grid-template-columns: minmax(0, 1fr) 24rem;
        }

        .result {
          position: sticky;
          inset-block-start: 1rem;
          max-block-size: calc(100vh - 2rem);
          overflow-y: auto;
          scrollbar-width: thin;

          > * {
            flex: none;
          }
        }
      }

      .export {
        justify-content: space-between;
        padding-inline-end: 0.25rem;
      }

      .brand {
        display: grid;
        grid-template-columns: minmax(0, 1fr) auto;
        align-items: end;
        gap: 0.5rem;

        input {
          margin-block-end: 0.125rem;
        }

        & + p,
        & ~ div p {
          margin-block-start: 0.5rem;
          font-size: 0.8125rem;
          overflow-wrap: anywhere;
        }
      }

      .colour {
        display: grid;
        grid-template-columns: minmax(0, 1fr) 2.25rem 2.25rem;
        align-items: center;
        gap: 0.5rem;

        p,
        span {
          font-size: 0.8125rem;
        }

        span {
          text-align: center;
        }
      }

      input {
        inline-size: 2.25rem;
        block-size: 2.25rem;
        padding: 0;
        border: 0;
        border-radius: 0.5rem;
        background: none;
        cursor: pointer;

        &::-webkit-color-swatch-wrapper {
          padding: 0;
        }

        &::-webkit-color-swatch {
          border: 1px solid light-dark(#878ea1, #757d93);
          border-radius: 0.5rem;
        }
      }

      .problem {
        color: light-dark(#b91c1c, #fca5a5);
        font-size: 0.8125rem;
      }
    `,
  ],
});
