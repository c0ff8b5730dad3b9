import { put } from './entries.mjs';

/** @import ts from 'typescript' */
/** @import { ClassDoc, Entry, List } from './entries.mjs' */

/** @typedef {{ description?: string, tags: { tag: string, text: string }[] }} Comment */

/** @type {Map<string, List>} */
const LIST_OF_TAG = new Map([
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

/**
 * The JSDoc comment right before a node. TypeScript's parser does not know the manifest's tags.
 *
 * @param {ts.Node} node
 * @returns {Comment | undefined}
 */
export function commentOn(node) {
  const trivia = node.getFullText().slice(0, node.getLeadingTriviaWidth());
  const body = [...trivia.matchAll(/\/\*\*(.*?)\*\//gs)].at(-1)?.[1];
  if (body === undefined) return undefined;
  const [description, ...blocks] = body.replace(/^[ \t]*\* ?/gm, '').split(/^[ \t]*@(?=\w)/m);
  return {
    description: description.trim() || undefined,
    tags: blocks.map((block) => {
      const [tag] = block.split(/\W/, 1);
      return { tag: tag.toLowerCase(), text: block.slice(tag.length).trim() };
    }),
  };
}

/**
 * @param {Comment | undefined} comment
 * @param {string[]} names
 */
export const tagText = (comment, ...names) => comment?.tags.find(({ tag }) => names.includes(tag))?.text;

/** @param {Comment | undefined} comment */
export const isHidden = (comment) => tagText(comment, 'ignore', 'internal') !== undefined;

/** @param {Comment | undefined} comment */
export function deprecation(comment) {
  const reason = tagText(comment, 'deprecated');
  return reason === '' || reason;
}

/**
 * Takes a leading `{type}`, which may have braces of its own, off a tag's text.
 *
 * @param {string} text
 * @returns {[type: string | undefined, rest: string]}
 */
export function splitType(text) {
  if (text.startsWith('{')) {
    for (let index = 0, depth = 0; index < text.length; index++) {
      if (text[index] === '{') depth++;
      if (text[index] === '}' && !--depth) return [text.slice(1, index).trim(), text.slice(index + 1).trim()];
    }
  }
  return [undefined, text];
}

/**
 * @param {string} text `{type} name - description` or `{type} [name=default] - description`; any may be missing.
 * @returns {Entry}
 */
function parseEntry(text) {
  const [type, rest] = splitType(text);
  const [, optional, value, name = optional, description] =
    /^(?:\[([^=\]]+)(?:=(.*?))?\](?!\S)|(\S*))\s*(?:-\s)?(.*)$/s.exec(rest) ?? [];
  return {
    name: name === '-' ? '' : name,
    type: type ? { text: type } : undefined,
    default: value,
    description: description.trim() || undefined,
  };
}

/**
 * Adds what a component's comment says, over what its code has shown.
 *
 * @param {ClassDoc} doc
 * @param {Comment | undefined} comment
 */
export function applyComment(doc, comment) {
  const summary = tagText(comment, 'summary');
  const deprecated = deprecation(comment);
  if (comment?.description) doc.description = comment.description;
  if (summary) doc.summary = summary;
  if (deprecated) doc.deprecated = deprecated;
  for (const { tag, text } of comment?.tags ?? []) {
    const list = LIST_OF_TAG.get(tag);
    if (!list) continue;
    const entry = parseEntry(text);
    put(doc, list, list === 'members' ? { kind: 'field', ...entry } : entry);
    const attribute = list === 'members' && doc.attributes?.find((each) => each.fieldName === entry.name);
    if (attribute) put(doc, 'attributes', { ...entry, name: attribute.name });
  }
}
