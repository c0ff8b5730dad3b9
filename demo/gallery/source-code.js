import { components, css, html, observable, types } from 'knockon';
import { highlight } from './highlight.js';

components.register('source-code', {
  props: { code: types.string, language: types.string, label: types.string },

  viewModel: class {
    /** What came of the last press of Copy. */
    outcome = observable('');

    constructor({ code }) {
      code.subscribe(() => this.outcome(''));
    }

    copy = async () => {
      try {
        await navigator.clipboard.writeText(this.code());
        this.outcome('Copied');
      } catch {
        this.outcome('The browser refused. Select the text.');
      }
    };
  },

  template: (vm) => html`
    <div class="bar">
      <span class="label">${vm.label()}</span>
      <span role="status">${vm.outcome()}</span>
      <button aria-label="Copy ${vm.label()}" @click=${vm.copy}>Copy</button>
    </div>
    <pre
      class=${vm.language()}
      tabindex="0"
      role="group"
      aria-label=${vm.label()}
    ><code>${highlight(vm.code() ?? '', vm.language())}</code></pre>
  `,

  style: css`
    :host {
      display: flex;
      flex-direction: column;
      min-inline-size: 0;
      border: 1px solid light-dark(#171a26, #383d4e);
      border-radius: 0.75rem;
      background: light-dark(#171a26, #0d0f16);
      color: #e4e7f1;
      direction: ltr;
      overflow: hidden;
    }

    .bar {
      display: flex;
      align-items: center;
      gap: 0.5rem;
      padding: 0.375rem 0.5rem 0.375rem 1rem;
      border-block-end: 1px solid #2b3042;
      color: #a6adbf;
      font-size: 0.8125rem;
    }

    .label {
      flex: 1;
    }

    button {
      padding: 0.25rem 0.625rem;
      border: 0;
      border-radius: 0.375rem;
      background: none;
      color: inherit;
      font: inherit;
      cursor: pointer;

      &:hover {
        background: #2b3042;
        color: #fff;
      }
    }

    pre {
      flex: 1;
      margin: 0;
      padding: 0.875rem 1rem;
      border-radius: 0 0 0.75rem 0.75rem;
      overflow: auto;
      scrollbar-color: #596073 transparent;
      scrollbar-width: thin;
    }

    /* Markup has long lines and little room. */
    pre.html {
      text-indent: 2ch hanging each-line;
      white-space: pre-wrap;
    }

    pre,
    code {
      font:
        0.8125rem/1.6 ui-monospace,
        monospace;
    }

    :focus-visible {
      outline: 2px solid #a5b4fc;
      outline-offset: -2px;
    }

    .comment {
      color: #98a0b5;
    }

    .keyword {
      color: #c4b5fd;
    }

    .string {
      color: #86efac;
    }

    .name {
      color: #7dd3fc;
    }
  `,
});
