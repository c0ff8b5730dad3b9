// Takes an element's example page apart. What is shown as source and what runs are cut from the same text.
import { components } from 'knockon';
import { fetchScript, fetchText } from './fetch-text.js';

/** The text of each outermost element whose start tag matches `start`, which captures the tag's name. */
function* elementsIn(markup, start) {
  for (let found, rest = markup; (found = start.exec(rest));) {
    rest = rest.slice(found.index);
    let depth = 0;
    const end = [...rest.matchAll(new RegExp(`<(/?)${found[1]}(?=[\\s>])[^>]*>`, 'g'))].find(
      ([, closes]) => (depth += closes ? -1 : 1) === 0,
    );
    if (!end) throw new Error(`The example has a <${found[1]}> with no end tag.`);
    const length = end.index + end[0].length;
    yield rest.slice(0, length);
    rest = rest.slice(length);
  }
}

/** Moves the text left by the indentation of its last line, which closes what the first line opens. */
function dedent(text) {
  const lines = text.trim().split(/\r?\n/);
  const indent = new RegExp(`^ {0,${lines.at(-1).search(/\S/)}}`);
  return lines.map((line) => line.replace(indent, '')).join('\n');
}

/** A section's example, without its wrapper where that is there for the layout alone. */
function sourceOf(section) {
  const examples = [...elementsIn(section, /<([\w-]+)\s[^>]*class="(?:[^"]* )?example[ "]/)];
  return (examples.length ? examples : [section])
    .map((example) =>
      dedent(example).replace(/^<div class="[^"]*">\n([^]*)\n<\/div>$/, (_, inner) =>
        inner.replace(/^ {2}/gm, ''),
      ),
    )
    .join('\n');
}

/** Trusted Types let no string become nodes, except through a policy. A component's template has Knockon's. */
async function parse(name, markup) {
  components.register(name, { template: markup });
  const { template } = await components.get(name);
  components.unregister(name);
  return document.importNode(template[0], true);
}

/** Each section as a node and as source, and the text of the script, which `run()` runs once they are in the page. */
export async function loadExamples(tag) {
  const scriptUrl = new URL(`../examples/${tag}.js`, import.meta.url);
  const [page, script] = await Promise.all([
    fetchText(new URL(`${tag}.html`, scriptUrl)),
    fetchScript(scriptUrl),
  ]);
  const sections = await Promise.all(
    Array.from(elementsIn(page, /<(section)[\s>]/), async (markup, index) => ({
      node: await parse(`example${index}`, markup),
      source: sourceOf(markup),
    })),
  );
  return { sections, script, run: () => import(scriptUrl.href) };
}
