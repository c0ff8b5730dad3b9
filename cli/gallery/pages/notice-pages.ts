// What the server shows in place of a page. It may be at any address, and loads again when the library changes.
import type { Library } from '../../shared/library.js';
import { page } from './frame.js';
import { markup, type Content } from './markup.js';

function noticePage(library: Library, version: string, title: string, text: Content): string {
  const content = markup`<div class="gallery-intro"><h1>${title}</h1>${text}</div>`;
  return page({ library, version, elements: [], has: () => false, base: '/' }, { title, content });
}

export function problemPage(library: Library, version: string, problem: string): string {
  const text = markup`
    <pre class="gallery-notice" role="alert">${problem}</pre>
    <p>The gallery comes back by itself when you save a fix.</p>`;
  return noticePage(library, version, 'The library does not build', text);
}

export function missingPage(library: Library, version: string): string {
  return noticePage(
    library,
    version,
    'There is no such page',
    markup`<p><a href="/">See all the elements.</a></p>`,
  );
}
