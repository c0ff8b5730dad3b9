import { deprecationOf, referenceSections, type Section } from '../../generate/targets/docs-tables.js';
import type { Library } from '../../shared/library.js';
import type { ElementExamples } from '../find-examples.js';
import type { Example } from '../parse-examples.js';
import { page, type Frame } from './frame.js';
import { listing } from './listing.js';
import { markup, Markup, type Content } from './markup.js';
import { phrase, prose } from './prose.js';

const idOf = ({ title }: Section): string => `gallery-${title.toLowerCase().replaceAll(' ', '-')}`;

/** The element's own entry if the library publishes one, and otherwise the library. */
function specifierOf({ name, packageJson }: Library, tag: string): string {
  const { exports } = packageJson as { exports?: Record<string, unknown> };
  return exports?.['./elements/*'] ? `${name}/elements/${tag}` : name;
}

const example = ({ heading = 'Example', introduction, live, source }: Example): Content => markup`
  <div class="gallery-section">
    <h2>${new Markup(heading)}</h2>
    ${introduction && markup`<p class="gallery-muted">${new Markup(introduction)}</p>`}
    <div class="gallery-example">
      <div class="gallery-stage">${new Markup(live)}</div>
      <div class="gallery-submission" role="status"></div>
      ${listing(source, 'html', 'HTML')}
    </div>
  </div>`;

function table(section: Section): Content {
  const { title, columns, rows } = section;
  const cell = (text: string, index: number): Content => {
    const { heading, isCode } = columns[index];
    if (index === 0) return markup`<th scope="row"><code>${text}</code></th>`;
    if (!isCode) return markup`<td>${phrase(text)}</td>`;
    return markup`<td data-label="${heading}">${text && markup`<code>${text}</code>`}</td>`;
  };
  return markup`
    <div class="gallery-section">
      <h2 id="${idOf(section)}">${title}</h2>
      <table class="gallery-table" aria-labelledby="${idOf(section)}">
        <thead><tr>${columns.map(({ heading }) => markup`<th scope="col">${heading}</th>`)}</tr></thead>
        <tbody>${rows.map((row) => markup`<tr>${row.map(cell)}</tr>`)}</tbody>
      </table>
    </div>`;
}

export function elementPage(frame: Frame, { element, examples, script }: ElementExamples): string {
  const { tag, description, declaration } = element;
  const sections = referenceSections(declaration);
  const deprecation = deprecationOf(declaration);
  const link = (section: Section): Content =>
    markup`<li><a href="#${idOf(section)}">${section.title}</a></li>`;
  const content = markup`
    <div class="gallery-intro">
      <a class="gallery-back" href="index.html">All elements</a>
      <h1>&lt;${tag}&gt;</h1>
      ${deprecation && markup`<p class="gallery-notice">${phrase(deprecation)}</p>`}
      ${prose(description || (declaration.summary ?? ''))}
      <code class="gallery-import">import '${specifierOf(frame.library, tag)}';</code>
      ${sections.length > 0 && markup`<nav aria-label="Reference"><ul>${sections.map(link)}</ul></nav>`}
    </div>
    ${examples.map(example)}
    ${script && markup`<div class="gallery-section"><h2>Script</h2>${listing(script.text, 'js', script.name)}</div>`}
    ${sections.map(table)}`;
  return page(frame, { title: `<${tag}>`, element, content });
}
