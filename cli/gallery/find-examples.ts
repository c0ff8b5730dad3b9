// Matches the files in examples/ to a library's elements.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { has, type Element } from '../generate/elements.js';
import { filesIn } from '../shared/files.js';
import type { Library } from '../shared/library.js';
import { parseExamples, type ExampleFile } from './parse-examples.js';

export const EXAMPLES = 'examples';

export interface ElementExamples extends ExampleFile {
  element: Element;
  /** Its markup, or else its script, as a path from the library's folder. */
  file?: string;
  script?: { name: string; text: string };
}

interface Found {
  examples: ElementExamples[];
  /** What the examples may load, such as images, as paths from their folder. */
  assets: string[];
  warnings: string[];
}

const MARKUP = /\.html$/;
const SCRIPT = /\.m?[jt]s$/;

const stemOf = (path: string): string => posix.parse(path).name;

/** What an element's example may be called, the best name first. */
function namesOf(element: Element, { settings }: Library, elements: Element[]): string[] {
  const { tag, definedIn = '' } = element;
  const short = (each: string): string =>
    settings.prefix && each.startsWith(`${settings.prefix}-`)
      ? each.slice(settings.prefix.length + 1)
      : each.slice(each.indexOf('-') + 1);
  const module = stemOf(definedIn);
  const isShared = elements.some(
    (other) => other !== element && [short(other.tag), stemOf(other.definedIn ?? '')].includes(module),
  );
  return isShared ? [tag, short(tag)] : [tag, short(tag), module];
}

/** The element by itself, with a label or content if it takes one, so that there is something to see. */
function defaultMarkup({ tag, attributes, declaration }: Element): string {
  const hasLabel = has(attributes, 'label');
  const content = has(declaration.slots ?? [], '') ? 'Content' : '';
  return `<${tag}${hasLabel ? ' label="Label"' : ''}>${content}</${tag}>`;
}

export function findExamples(library: Library, elements: Element[]): Found {
  const folder = join(library.root, EXAMPLES);
  const paths = filesIn(folder).filter((path) => !/(^|\/)(\.|node_modules\/)/.test(path));
  const unused = new Set(paths.filter((path) => MARKUP.test(path)));
  const read = (path: string): string =>
    readFileSync(join(folder, path), 'utf8')
      .replace(/^\uFEFF/, '')
      .replaceAll('\r\n', '\n');

  const examples = elements.map((element): ElementExamples => {
    const candidates = namesOf(element, library, elements).flatMap((name) =>
      paths.filter((path) => stemOf(path) === name),
    );
    const markup = candidates.find((path) => MARKUP.test(path));
    const script = candidates.find((path) => SCRIPT.test(path));
    const file = markup ?? script;
    if (markup) unused.delete(markup);

    const parsed = parseExamples((markup && read(markup).trim()) || defaultMarkup(element), element.tag);
    if (script) parsed.imports.unshift(join(folder, script));
    return {
      ...parsed,
      element,
      file: file && posix.join(EXAMPLES, file),
      script: script ? { name: posix.basename(script), text: read(script).trimEnd() } : undefined,
    };
  });
  return {
    examples,
    assets: paths.filter((path) => !MARKUP.test(path) && !SCRIPT.test(path)),
    warnings: Array.from(
      unused,
      (path) => `${EXAMPLES}/${path} is not shown: name it after an element that has no example.`,
    ),
  };
}
