import { markup, type Content, type Markup } from './markup.js';

/** Each named group is a kind of token. */
const TOKENS = {
  html: /(?<comment><!--[^]*?-->)|(?<keyword><\/?[\w-]+)|(?<string>(?<==)(?:"[^"]*"|'[^']*'))|(?<name>\b[\w-]+(?==))/g,
  js: /(?<comment>\/\/.*|\/\*[^]*?\*\/)|(?<string>(['"`])(?:\\.|(?!\3)[^\\])*\3)|(?<keyword>(?<!\.)\b(?:async|await|class|const|else|export|for|from|function|if|import|let|new|of|return|throw)\b)|(?<name>\b\w+(?=\())/g,
};

type Language = keyof typeof TOKENS;

function highlight(code: string, language: Language): Content {
  const pieces: Content[] = [];
  let end = 0;
  for (const { 0: token, index, groups = {} } of code.matchAll(TOKENS[language])) {
    const kind = Object.keys(groups).find((name) => groups[name]);
    pieces.push(code.slice(end, index), markup`<span class="gallery-${kind}">${token}</span>`);
    end = index + token.length;
  }
  return [pieces, code.slice(end)];
}

/** Source code, as text. Its lines wrap, so that it is never something to scroll. */
export function listing(code: string, language: Language, label: string): Markup {
  return markup`
    <div class="gallery-listing">
      <div class="gallery-listing-bar">${label}<knockon-gallery-copy></knockon-gallery-copy></div>
      <pre><code>${highlight(code, language)}</code></pre>
    </div>`;
}
