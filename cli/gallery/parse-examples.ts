// Takes an example file apart. A strict Content Security Policy refuses inline styles and scripts, so they move out.
import {
  defaultTreeAdapter as tree,
  parseFragment,
  serializeOuter,
  type DefaultTreeAdapterTypes,
} from 'parse5';
import type { Files } from '../shared/files.js';

type Node = DefaultTreeAdapterTypes.ChildNode;
type Tag = DefaultTreeAdapterTypes.Element;

export interface Example {
  /** These three are markup. It has been through a parser, so an unclosed tag cannot swallow the rest of the page. */
  heading?: string;
  introduction?: string;
  live: string;
  /** The markup as it was written. */
  source: string;
}

export interface ExampleFile {
  examples: Example[];
  /** The specifiers of the scripts that it loads. */
  imports: string[];
  /** The text of each `<script type="module">` in it. */
  inlineModules: string[];
  /** The styles and classic scripts that have moved out, by their paths from the page. */
  files: Files;
}

const isTag = (node: Node | undefined, name: RegExp): node is Tag =>
  !!node && tree.isElementNode(node) && name.test(node.tagName);

/** Whether a node draws nothing. */
const isUnseen = (node: Node): boolean =>
  tree.isCommentNode(node) ||
  (tree.isTextNode(node) && !node.value.trim()) ||
  isTag(node, /^(link|script|style)$/);

const attribute = (tag: Tag, name: string): string | undefined =>
  tag.attrs.find((each) => each.name === name)?.value;

const textOf = ({ childNodes: [text] }: Tag): string => (text && tree.isTextNode(text) ? text.value : '');

const markupOf = (nodes: Node[]): string => nodes.map((node) => serializeOuter(node)).join('');

function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n');
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent)).join('\n');
}

/** Rewrites some nodes so that they have nothing inline, and adds what they had to `result`. */
function moveInlineCode(nodes: Node[], name: string, result: ExampleFile): Node[] {
  function asFile(tag: Tag, extension: string): string {
    const path = `${name}.${Object.keys(result.files).length + 1}.${extension}`;
    result.files[path] = textOf(tag);
    return path;
  }

  function fromScript(script: Tag): Node[] {
    const type = attribute(script, 'type') ?? '';
    const src = attribute(script, 'src');
    const isCode = /^(module|text\/javascript|)$/.test(type);
    if (!isCode || /^(\w+:|\/\/)/.test(src ?? '')) return [script];
    if (src) result.imports.push(src.startsWith('.') ? src : `./${src}`);
    else if (type === 'module') result.inlineModules.push(textOf(script));
    else return parseFragment(`<script src="${asFile(script, 'js')}"></script>`).childNodes;
    return [];
  }

  return nodes.flatMap((node) => {
    if (!tree.isElementNode(node)) return node;
    if (node.tagName === 'script') return fromScript(node);
    if (node.tagName === 'style') {
      const [link] = parseFragment(`<link rel="stylesheet" href="${asFile(node, 'css')}">`)
        .childNodes as Tag[];
      link.attrs.push(...node.attrs.filter((each) => each.name === 'media'));
      return link;
    }
    // The page's script sets it through the CSSOM, which the policy allows.
    for (const each of node.attrs) if (each.name === 'style') each.name = 'data-gallery-style';
    node.childNodes = moveInlineCode(node.childNodes, name, result);
    return node;
  });
}

/** The heading of a `<section>` that starts with one. */
function headingOf(node: Node): Tag | undefined {
  const first = isTag(node, /^section$/) ? node.childNodes.find((child) => !isUnseen(child)) : undefined;
  return isTag(first, /^h[1-6]$/) ? first : undefined;
}

function fromSection(section: Tag, text: string, prepare: (nodes: Node[]) => string): Example {
  const [heading, next, ...rest] = section.childNodes.filter((node) => !isUnseen(node)) as Tag[];
  const introduction = rest.length && isTag(next, /^p$/) ? next : undefined;
  const start = (introduction ?? heading).sourceCodeLocation?.endOffset;
  const location = section.sourceCodeLocation;
  return {
    heading: prepare(heading.childNodes),
    introduction: introduction && prepare(introduction.childNodes),
    live: prepare(section.childNodes.filter((node) => node !== heading && node !== introduction)),
    source: dedent(text.slice(start, location?.endTag?.startOffset ?? location?.endOffset)),
  };
}

/**
 * A file is one example, unless it consists of sections that each start with a heading.
 *
 * @param name What the names of the files that are made from it start with.
 */
export function parseExamples(text: string, name: string): ExampleFile {
  const result: ExampleFile = { examples: [], imports: [], inlineModules: [], files: {} };
  const prepare = (nodes: Node[]): string => markupOf(moveInlineCode(nodes, name, result));
  // The file may be a whole page, of which these would change the gallery's.
  const nodes = parseFragment(text, { sourceCodeLocationInfo: true }).childNodes.filter(
    (node) => !isTag(node, /^(base|meta|title)$/),
  );
  const seen = nodes.filter((node) => !isUnseen(node));
  if (seen.length && seen.every(headingOf)) {
    result.examples = seen.map((section) => fromSection(section as Tag, text, prepare));
    result.examples[seen.length - 1].live += prepare(nodes.filter(isUnseen));
  } else {
    result.examples = [{ live: prepare(nodes), source: text }];
  }
  return result;
}
