// What is around the content of every page. The examples are in the same document, so every class and id of the
// gallery's own starts with `gallery`.
import type { Element } from '../../generate/elements.js';
import type { Library } from '../../shared/library.js';
import { markup, type Content } from './markup.js';

export interface Frame {
  library: Library;
  elements: Element[];
  /** The build that a served page belongs to. */
  version?: string;
  /** Whether the gallery has a file. */
  has(path: string): boolean;
  /** What leads from the page to the gallery's folder. It is relative by default, which suits any sub-path. */
  base?: string;
}

interface Page {
  title?: string;
  /** The element that it is about. */
  element?: Element;
  content: Content;
}

export const pageOf = ({ tag }: Element): string => `${tag}.html`;

function navigation(elements: Element[], current: Element | undefined): Content {
  const link = (element: Element): Content => markup`
    <li><a href="${pageOf(element)}" aria-current="${element === current ? 'page' : 'false'}">${element.tag}</a></li>`;
  return markup`<nav class="gallery-nav" aria-label="Elements"><ul>${elements.map(link)}</ul></nav>`;
}

export function page(frame: Frame, { title, element, content }: Page): string {
  const { library, elements, version, has, base = '' } = frame;
  const { name, version: release } = library.packageJson;
  const stylesheet = (path: string): Content => markup`<link rel="stylesheet" href="${base}${path}">`;
  const optionalStyles = ['theme', ...(element ? [element.tag] : [])].map((each) => `gallery/${each}.css`);
  return markup`<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    ${version && markup`<meta name="gallery-version" content="${version}">`}
    <title>${title && `${title} · `}${name}</title>
    <link rel="icon" href="${base}gallery/icon.svg">
    ${['gallery/frame.css', ...optionalStyles.filter(has)].map(stylesheet)}
    <script src="${base}gallery/frame.js"></script>
    ${element && markup`<script type="module" src="gallery/${element.tag}.js"></script>`}
  </head>
  <body>
    <header class="gallery-header">
      <a class="gallery-skip" href="#gallery-content">Skip to content</a>
      <a class="gallery-home" href="${base}index.html">${name}</a>
      <span class="gallery-muted">${release}</span>
      <knockon-gallery-scheme></knockon-gallery-scheme>
    </header>
    <div class="gallery-columns">
      ${element && navigation(elements, element)}
      <main id="gallery-content" tabindex="-1">${content}</main>
    </div>
  </body>
</html>
`.text;
}
