// Removes only comments, whitespace and optional characters from Lit templates. Lit Labs' minifier parses each
// `css` template as a whole style sheet: it rejects a fragment such as a token, and loses the semicolon
// in `border: 0 ${color};`.
import MagicString from 'magic-string';

/** Stands for each `${…}` while the parts of a template are minified as one text. */
const EXPRESSION = '\0';

const STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/.source;
const CSS_VERBATIM = `${STRING}|url\\([^"')]*\\)`;
const CSS_GAP = new RegExp(`(${CSS_VERBATIM})|(?:[ \\t\\n]|/\\*[^]*?\\*/)+`, 'g');

const CSS_OPTIONAL = new RegExp(`(${CSS_VERBATIM})|;(?=})|(?<=[ :,(])0(?=\\.\\d)| (?=!important)`, 'g');

const HTML_VERBATIM = /<(pre|textarea|script|style)\b[^>]*>[^]*?<\/\2|="[^"]*"|='[^']*'/.source;
const HTML_GAP = new RegExp(`(${HTML_VERBATIM})|[ \\t]*\\n[ \\t\\n]*`, 'g');

export function minifyCss(text) {
  return text.replace(CSS_GAP, (gap, verbatim, start) => {
    if (verbatim) return verbatim;
    // A space before a colon stays: `a :hover` is not `a:hover`.
    const needless =
      /[{};,:(]/.test(text.charAt(start - 1)) || /[{};,)]/.test(text.charAt(start + gap.length));
    return needless ? '' : ' ';
  });
}

/** Drops what is still optional after `minifyCss`, such as a block's last semicolon and the zero of `0.5`. */
export function tightenCss(text) {
  return text.replace(CSS_OPTIONAL, (_optional, verbatim) => verbatim ?? '');
}

/** Indentation becomes one space, never none, because a space between inline elements shows. */
export function minifyHtml(text) {
  return text.replace(HTML_GAP, (_gap, verbatim) => verbatim ?? ' ');
}

const MINIFIERS = new Map([
  ['css', (text) => tightenCss(minifyCss(text))],
  ['html', minifyHtml],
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
