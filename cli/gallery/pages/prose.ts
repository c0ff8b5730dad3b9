// Shows the comments of the source. Paragraphs, lists and code get their look, and everything else stays text.
import { markup, type Content } from './markup.js';

/** Text with what it has between backticks as code. */
export function phrase(text: string): Content {
  return text.split(/`([^`]+)`/).map((piece, index) => (index % 2 ? markup`<code>${piece}</code>` : piece));
}

function paragraph(text: string): Content {
  const [before, ...items] = text.split(/^\s*[-*] /m);
  return [
    before.trim() && markup`<p>${phrase(before)}</p>`,
    items.length > 0 && markup`<ul>${items.map((item) => markup`<li>${phrase(item)}</li>`)}</ul>`,
  ];
}

export function prose(text: string): Content {
  return text
    .split(/^```.*\r?\n([^]*?)\r?\n```/m)
    .map((piece, index) =>
      index % 2 ? markup`<pre><code>${piece}</code></pre>` : piece.split(/\n\s*\n/).map(paragraph),
    );
}
