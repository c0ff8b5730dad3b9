import type ts from 'typescript';
import { put, type ClassDoc, type Entry, type List } from './entries.js';
import type { Sources } from './sources.js';
import { findAnywhere, findNamed } from './type-names.js';
import { readType } from './types.js';

export interface Comment {
  /** What it stands before, which is where the names in its types are looked up. */
  node: ts.Node;
  description?: string;
  tags: { tag: string; text: string }[];
}

const LIST_OF_TAG = new Map<string, List>([
  ['attr', 'attributes'],
  ['attribute', 'attributes'],
  ['prop', 'members'],
  ['property', 'members'],
  ['fires', 'events'],
  ['event', 'events'],
  ['slot', 'slots'],
  ['csspart', 'cssParts'],
  ['part', 'cssParts'],
  ['cssstate', 'cssStates'],
  ['cssprop', 'cssProperties'],
  ['cssproperty', 'cssProperties'],
]);

/** A tag starts a line or ends the comment. Those that say how to treat a member may follow its description. */
const TAG_START =
  /^[ \t]*@(?=\w)|[ \t]@(?=(?:internal|ignore|deprecated|private|protected|type|default)\b|\w+ $(?!\n))/m;

const LINK = /\{@link(?:code|plain)?\s+([^\s|}]+)[\s|]*([^}]*)\}/g;

/** The JSDoc comment right before a node. TypeScript's parser does not know the manifest's tags. */
export function commentOn(node: ts.Node): Comment | undefined {
  const trivia = node.getFullText().slice(0, node.getLeadingTriviaWidth());
  const body = [...trivia.matchAll(/\/\*\*(.*?)\*\//gs)].at(-1)?.[1];
  // A comment with one of these tags stands for itself, whatever follows it.
  if (body === undefined || /(^|\s)@(typedef|callback|import|license)\b/.test(body)) return undefined;
  const [description, ...blocks] = body
    .replace(/^[ \t]*\* ?/gm, '')
    .replace(LINK, (_, target: string, label: string) => label || target)
    .split(TAG_START);
  return {
    node,
    description: description.trim() || undefined,
    tags: blocks.map((block) => {
      const [tag] = block.split(/\W/, 1);
      return { tag: tag.toLowerCase(), text: block.slice(tag.length).trim() };
    }),
  };
}

/** The text of the first tag that has one of the names. */
export function tagText(comment: Comment | undefined, ...names: string[]): string | undefined {
  return comment?.tags.find(({ tag }) => names.includes(tag))?.text;
}

export function isHidden(comment: Comment | undefined): boolean {
  return tagText(comment, 'ignore', 'internal') !== undefined;
}

/** The reason that `@deprecated` gives, or `true` if it gives none. */
export function deprecation(comment: Comment | undefined): string | true | undefined {
  const reason = tagText(comment, 'deprecated');
  return reason === '' ? true : reason;
}

/** Takes a leading `{type}`, which may have braces of its own, off a tag's text. */
export function splitType(text: string): [type: string | undefined, rest: string] {
  if (!text.startsWith('{')) return [undefined, text];
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === '{') depth++;
    if (text[index] === '}') depth--;
    if (depth === 0) return [text.slice(1, index).trim(), text.slice(index + 1).trim()];
  }
  return [undefined, text];
}

/** Reads `{type} name - description` or `{type} [name=default] - description`. Any part may be missing. */
export function parseEntry(text: string): Entry {
  const [type, rest] = splitType(text);
  const [, bracketedName, defaultValue, name = bracketedName, description] =
    /^(?:\[([^=\]]+)(?:=(.*?))?\](?!\S)|(\S*))\s*(?:-\s)?(.*)$/s.exec(rest) ?? [];
  return {
    name: name === '-' ? '' : name,
    type: type ? { text: type } : undefined,
    default: defaultValue,
    description: description.replace(/\s*\n\s*/g, ' ').trim() || undefined,
  };
}

/** The type of an event. Many write only that of its detail, as in `@fires {number} pick`. */
function eventType(sources: Sources, text: string, node: ts.Node): string {
  const [name = ''] = /[\w$]+(?=\s*(?:[<&|]|$))/.exec(text.replace(/<.*|^\{.*/s, '')) ?? [];
  const named = findNamed(sources, node.getSourceFile(), name) ?? findAnywhere(sources, name);
  const isEvent =
    name.endsWith('Event') || /^[^{]*(=|extends)\s*\w*Event\b/.test(named?.node?.getText() ?? '');
  return isEvent ? text : `CustomEvent<${text}>`;
}

/** Adds what an element's comment says. Where the comment and the code differ, the comment wins. */
export function applyComment(sources: Sources, doc: ClassDoc, comment: Comment | undefined): void {
  if (!comment) return;
  const summary = tagText(comment, 'summary');
  const deprecated = deprecation(comment);
  if (comment.description) doc.description = comment.description;
  if (summary) doc.summary = summary;
  if (deprecated) doc.deprecated = deprecated;
  for (const { tag, text } of comment.tags) {
    const list = LIST_OF_TAG.get(tag);
    if (!list) continue;
    const entry = parseEntry(text);
    if (!entry.name && list !== 'slots') continue;
    if (entry.type && list === 'events') entry.type.text = eventType(sources, entry.type.text, comment.node);
    // The type of a custom property is CSS syntax.
    if (entry.type && list !== 'cssProperties') entry.type = readType(sources, entry.type.text, comment.node);
    put(doc, list, list === 'members' ? { kind: 'field', ...entry } : entry);
    const attribute = list === 'members' && doc.attributes?.find((each) => each.fieldName === entry.name);
    if (attribute) put(doc, 'attributes', { ...entry, name: attribute.name });
  }
}
