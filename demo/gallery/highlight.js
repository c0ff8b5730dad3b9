import { html } from 'knockon';
import { tokenize } from '../../cli/gallery/tokenize.ts';

/** The code as a list of texts and spans. */
export const highlight = (code, language) =>
  tokenize(code, language).map(({ text, kind }) => (kind ? html`<span class=${kind}>${text}</span>` : text));
