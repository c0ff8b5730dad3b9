import { components, css, html, types, whenReady } from 'knockon';
import { loadExamples } from './examples.js';
import { prose } from './prose.js';
import { referenceStyles, referenceTable, tablesOf } from './reference.js';
import { applyTheme, savedTheme } from './saved-theme.js';
import './source-code.js';
import { pageStyles } from './styles.js';

/** A tag with no module of its own belongs to the registry. */
const importOf = ({ specifier }) =>
  specifier ? `import '${specifier}';` : `import { components } from 'knockon';`;

components.register('element-page', {
  props: { element: types.Object, script: types.string },

  template: (vm) => {
    const { tagName, description } = vm.element();
    const tables = tablesOf(vm.element());
    const link = ({ title }) => html`<li><a href="#${title.toLowerCase()}">${title}</a></li>`;
    return html`
      <div class="page">
        <div class="stack">
          <h1><bdi dir="ltr">&lt;${tagName}&gt;</bdi></h1>
          <p class="lead">${prose(description)}</p>
          <p><code class="import">${importOf(vm.element())}</code></p>
          <nav aria-label="Reference">
            <ul class="row">
              ${tables.map(link)}
            </ul>
          </nav>
          ${Object.keys(savedTheme()).length ? html`<p class="muted">The examples use <a href="theme.html">your theme</a>.</p>` : ''}
        </div>
        <slot></slot>
        ${
          vm.script()
            ? html`<div class="stack">
                <h2>The script behind these examples</h2>
                <source-code language="js" label="${tagName}.js" .code=${vm.script()}></source-code>
              </div>`
            : ''
        }
        ${tables.map(referenceTable)}
      </div>
    `;
  },

  style: [
    pageStyles,
    referenceStyles,
    css`
      .import {
        display: inline-block;
        padding: 0.375rem 0.75rem;
        border: 1px solid var(--border);
        border-radius: 0.5rem;
        background: var(--surface);
      }

      nav ul.row {
        gap: 0.25rem 1rem;
        font-size: 0.875rem;
        line-height: 1.5rem;
      }

      h2 {
        outline: none;
        scroll-margin: 1rem;
      }
    `,
  ],
});

/** The browser does not look in shadow roots for the target of a fragment. */
function followFragments(page) {
  const follow = () => {
    const heading = page.shadowRoot.getElementById(location.hash.slice(1));
    heading?.scrollIntoView();
    heading?.focus();
  };
  addEventListener('hashchange', follow);
  page.shadowRoot.addEventListener('click', ({ target }) => target.href === location.href && follow());
  follow();
}

function besideItsSource({ node, source }) {
  const code = Object.assign(document.createElement('source-code'), {
    language: 'html',
    label: 'HTML',
    code: source,
  });
  const pair = Object.assign(document.createElement('div'), { className: 'specimen' });
  applyTheme(node, savedTheme());
  pair.append(node, code);
  return pair;
}

/** Shows the element's reference in `parent`, and runs its examples there. */
export async function showElement(element, parent) {
  const page = Object.assign(document.createElement('element-page'), { element });
  parent.append(page);
  const { sections, script, run } = await loadExamples(element.tagName);
  page.script = script;
  page.append(...sections.map(besideItsSource));
  await run();
  await whenReady(page);
  followFragments(page);
}
