import { html } from 'knockon';

/** Each named group is a kind of token. The usual highlighters give strings of HTML, which the policy refuses. */
const TOKENS = {
  html: /(?<comment><!--[^]*?-->)|(?<keyword><\/?[\w-]+)|(?<string>(?<==)(?:"[^"]*"|'[^']*'))|(?<name>[\w-]+(?==))/g,
  css: /(?<comment>\/\*[^]*?\*\/)|(?<name>[\w-]+(?=: ))|(?<string>#[\da-f]{3,8}\b)|(?<keyword>^\S.*(?= \{))/gm,
  js: /(?<comment>\/\/.*|\/\*[^]*?\*\/)|(?<string>'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`)|(?<keyword>(?<!\.)\b(?:async|await|class|const|else|export|false|for|from|function|if|import|let|new|null|of|return|this|throw|true)\b)|(?<name>\b\w+(?=\())/g,
};

/** The code as a list of texts and spans, with no character added or lost. */
export function highlight(code, language) {
  const pieces = [];
  let end = 0;
  for (const { 0: token, index, groups } of code.matchAll(TOKENS[language])) {
    const kind = Object.keys(groups).find((name) => groups[name]);
    pieces.push(code.slice(end, index), html`<span class=${kind}>${token}</span>`);
    end = index + token.length;
  }
  return [...pieces, code.slice(end)];
}
