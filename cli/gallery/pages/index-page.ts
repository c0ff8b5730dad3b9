import type { Element } from '../../generate/elements.js';
import { page, pageOf, type Frame } from './frame.js';
import { markup, type Content } from './markup.js';
import { phrase } from './prose.js';

/** Its `@summary`, or else the first sentence of its description. */
const summaryOf = ({ declaration, description }: Element): string =>
  declaration.summary ?? description.split(/(?<=\.)\s+(?=[A-Z])|\n\s*\n/, 1)[0];

const card = (element: Element): Content => markup`
  <li>
    <a href="${pageOf(element)}">
      <code class="gallery-tag">&lt;${element.tag}&gt;</code>
      <span class="gallery-muted">${element.declaration.deprecated && 'Deprecated. '}${phrase(summaryOf(element))}</span>
    </a>
  </li>`;

function group(title: string, elements: Element[]): Content {
  return (
    elements.length > 0 &&
    markup`
      <div class="gallery-section">
        <h2>${title}</h2>
        <ul class="gallery-cards">${elements.map(card)}</ul>
      </div>`
  );
}

export function indexPage(frame: Frame): string {
  const { library, elements } = frame;
  const controls = elements.filter(({ model }) => model);
  const others = elements.filter(({ model }) => !model);
  const content = markup`
    <div class="gallery-intro">
      <h1>${library.name}</h1>
      <p>${library.packageJson.description}</p>
      ${!elements.length && markup`<p>There are no elements yet. Add one with <code>npx knockon add card</code>.</p>`}
    </div>
    ${group(controls.length ? 'Building blocks' : 'Elements', others)}
    ${group('Form controls', controls)}`;
  return page(frame, { content });
}
