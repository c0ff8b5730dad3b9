// Splits code for highlighting, here and in the demo. The usual highlighters give strings of HTML, which a policy
// that asks for Trusted Types refuses.

/** Each named group is a kind of token. */
const TOKENS = {
  html: /(?<comment><!--[^]*?-->)|(?<keyword><\/?[\w-]+)|(?<string>(?<==)(?:"[^"]*"|'[^']*'))|(?<name>[\w-]+(?==))/g,
  css: /(?<comment>\/\*[^]*?\*\/)|(?<name>[\w-]+(?=: ))|(?<string>#[\da-f]{3,8}\b)|(?<keyword>^\S.*(?= \{))/gm,
  js: /(?<comment>\/\/.*|\/\*[^]*?\*\/)|(?<string>'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`)|(?<keyword>(?<!\.)\b(?:async|await|class|const|else|export|false|for|from|function|if|import|let|new|null|of|return|this|throw|true)\b)|(?<name>\b\w+(?=\())/g,
};

export type Language = keyof typeof TOKENS;

/** The code in pieces, with no character added or lost. Plain text has no `kind`. */
export function tokenize(code: string, language: Language): { text: string; kind?: string }[] {
  const pieces = [];
  let end = 0;
  for (const { 0: text, index, groups = {} } of code.matchAll(TOKENS[language])) {
    const kind = Object.keys(groups).find((name) => groups[name]);
    pieces.push({ text: code.slice(end, index) }, { text, kind });
    end = index + text.length;
  }
  return [...pieces, { text: code.slice(end) }];
}
