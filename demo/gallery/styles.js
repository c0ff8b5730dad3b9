import { css } from 'knockon';

/**
 * What demo.css gives the page. The gallery keeps its own markup in shadow roots, so that an example's
 * `document.querySelector` finds nothing but the example.
 */
export const pageStyles = css`
  :host {
    display: block;
    min-inline-size: 0;
  }

  * {
    box-sizing: border-box;
  }

  h1,
  h2,
  h3,
  p,
  ul {
    margin: 0;
    padding: 0;
  }

  h1 {
    font-size: clamp(1.6rem, 5vw, 2.25rem);
    line-height: 1.2;
    letter-spacing: -0.02em;
  }

  h2 {
    font-size: 1.125rem;
  }

  ul {
    list-style: none;
  }

  a {
    color: var(--accent);
  }

  :is(a, button, input):focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }

  code {
    font:
      0.9em ui-monospace,
      monospace;
    overflow-wrap: anywhere;
    direction: ltr;
    unicode-bidi: isolate;
  }

  /* The text stays English when the layout is mirrored, so its full stops must stay at its end. */
  :is(p, td):dir(rtl) {
    text-align: right;
    unicode-bidi: plaintext;
  }

  .stack {
    display: flex;
    flex-direction: column;
    gap: 0.75rem;
  }

  .page {
    display: flex;
    flex-direction: column;
    gap: calc(var(--gap) * 1.25);
  }

  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem;
  }

  .card {
    padding: var(--gap);
    border: 1px solid var(--border);
    border-radius: 0.875rem;
    background: var(--surface);
  }

  .lead {
    max-inline-size: 48rem;
    color: var(--muted);
    font-size: 1.0625rem;
  }

  .muted {
    color: var(--muted);
  }
`;
