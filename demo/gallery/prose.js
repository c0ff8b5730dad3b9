import { html } from 'knockon';

/** A description from the manifest, with what it has between backticks as code. */
export const prose = (text = '') =>
  text.split('`').map((piece, index) => (index % 2 ? html`<code>${piece}</code>` : piece));
