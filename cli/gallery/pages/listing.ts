import { tokenize, type Language } from '../tokenize.js';
import { markup, type Content, type Markup } from './markup.js';

const highlight = (code: string, language: Language): Content =>
  tokenize(code, language).map(({ text, kind }) =>
    kind ? markup`<span class="gallery-${kind}">${text}</span>` : text,
  );

/** Source code, as text. Its lines wrap, so that it is never something to scroll. */
export function listing(code: string, language: Language, label: string): Markup {
  return markup`
    <div class="gallery-listing">
      <div class="gallery-listing-bar">${label}<knockon-gallery-copy></knockon-gallery-copy></div>
      <pre><code>${highlight(code, language)}</code></pre>
    </div>`;
}
