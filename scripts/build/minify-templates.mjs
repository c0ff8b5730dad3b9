// Removes only comments, whitespace and optional characters from Lit templates. Lit Labs' minifier parses each
// `css` template as a whole style sheet: it rejects a fragment such as a token, and loses the semicolon
// in `border: 0 ${color};`.
import MagicString from 'magic-string';

/** Stands for each `${…}` while the parts of a template are minified as one text. */
const EXPRESSION = '\0';

const STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/.source;
const CSS_VERBATIM = `${STRING}|url\\([^"')]*\\)`;
const CSS_GAP = new RegExp(`(${CSS_VERBATIM})|(?:[ \\t\\n]|/\\*[^]*?\\*/)+`, 'g');

const CSS_OPTIONAL = new RegExp(
  `='([a-z][\\w-]*)'(?=])|(${CSS_VERBATIM})|;(?=})|(?<=[ :,(]-?)0(?=\\.\\d)| (?=!important)`,
  'g',
);

const HTML_VERBATIM = /<(pre|textarea|script|style)\b[^>]*>[^]*?<\/\2|="[^"]*"|='[^']*'/.source;
const HTML_TAG = /<[a-z][^<>']*>/g;
const HTML_GAP = new RegExp(`(${HTML_VERBATIM})|[ \\t]*\\n[ \\t\\n]*`, 'g');

export function minifyCss(text) {
  return text.replace(CSS_GAP, (gap, verbatim, start) => {
    if (verbatim) return verbatim;
    // A space before a colon stays: `a :hover` is not `a:hover`.
    const needless =
      /[{};,:(]/.test(text.charAt(start - 1)) || /[{};,)]/.test(text.charAt(start + gap.length));
    return needless || (start === 0 && text.includes('{')) ? '' : ' ';
  });
}

/** Drops what is still optional after `minifyCss`, such as a block's last semicolon and the zero of `0.5`. */
export function tightenCss(text) {
  return text.replace(CSS_OPTIONAL, (_optional, word, verbatim) => (word ? `=${word}` : (verbatim ?? '')));
}

/** Indentation becomes one space, because a space between inline elements shows; at the end of a tag, none. */
export function minifyHtml(text) {
  return text.replace(HTML_GAP, (gap, verbatim, _tag, start) => {
    const endsTag = text[start + gap.length] === '>' && /<[^>]*$/.test(text.slice(0, start));
    return verbatim ?? (endsTag ? '' : ' ');
  });
}

/** Drops the quotes around an attribute value that is one word. */
export function tightenHtml(text) {
  return text.replace(HTML_TAG, (tag) => tag.replace(/(?<=\s[\w-]+=)"([\w-]+)"(?=[\s>])/g, '$1'));
}

const MINIFIERS = new Map([
  ['css', (text) => tightenCss(minifyCss(text))],
  ['html', (text) => tightenHtml(minifyHtml(text))],
  ['svg', minifyHtml],
]);

function* taggedTemplates(node) {
  if (node.type === 'TaggedTemplateExpression') yield node;
  for (const child of Object.values(node)) {
    if (child && typeof child === 'object') yield* taggedTemplates(child);
  }
}

/** @returns {import('rollup').Plugin} */
export function minifyTemplates() {
  return {
    name: 'minify-templates',
    transform(code) {
      const output = new MagicString(code);
      for (const { tag, quasi } of taggedTemplates(this.parse(code))) {
        const minify = MINIFIERS.get(tag.name);
        if (!minify) continue;
        const parts = minify(quasi.quasis.map(({ value }) => value.raw).join(EXPRESSION)).split(EXPRESSION);
        if (parts.length !== quasi.quasis.length) {
          this.error(
            'A CSS comment holds an expression. Remove it, or move it out of the comment.',
            tag.start,
          );
        }
        // A bundler keeps every tagged template, unless it is in a call that is marked as pure.
        if (tag.name === 'css' && parts[0].startsWith('var(') && !quasi.expressions.length)
          output.appendLeft(tag.start, '/* @__PURE__ */ (() => ').appendRight(quasi.end, ')()');
        quasi.quasis.forEach(({ start, end }, index) => {
          if (start < end) output.update(start, end, parts[index]);
        });
      }
      return output.hasChanged()
        ? { code: output.toString(), map: output.generateMap({ hires: true }) }
        : null;
    },
  };
}
