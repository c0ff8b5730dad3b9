/**
 * @typedef {{ name: string, module?: string, package?: string }} Reference
 *
 * @typedef {object} Entry A member, attribute, event, slot, part, state or custom property.
 * @property {string} name
 * @property {string} [kind]
 * @property {string} [description]
 * @property {{ text: string }} [type]
 * @property {string} [default]
 * @property {string} [privacy]
 * @property {string} [attribute]
 * @property {string} [fieldName]
 * @property {boolean} [reflects]
 * @property {boolean} [static]
 * @property {boolean | string} [deprecated]
 * @property {Reference} [inheritedFrom]
 *
 * @typedef {(typeof LISTS)[number]} List
 *
 * @typedef {Partial<Record<List, Entry[]>> & {
 *   kind: string, name: string, description?: string, summary?: string, deprecated?: boolean | string,
 *   tagName?: string, customElement?: boolean, superclass?: Reference
 * }} ClassDoc
 *
 * @typedef {object} ModuleDoc
 * @property {string} path
 * @property {ClassDoc[]} declarations
 * @property {{ kind: string, name: string, declaration: Reference }[]} exports
 */

export const LISTS = /** @type {const} */ ([
  'members',
  'attributes',
  'events',
  'slots',
  'cssParts',
  'cssStates',
  'cssProperties',
]);

/**
 * Adds an entry to one of a declaration's lists, or adds what it says to the one of the same name.
 *
 * @param {ClassDoc} doc
 * @param {List} list
 * @param {Entry} entry
 */
export function put(doc, list, entry) {
  const entries = (doc[list] ??= []);
  const known = /** @type {Entry} */ (
    Object.fromEntries(Object.entries(entry).filter(([, value]) => value !== undefined))
  );
  const existing = entries.find(({ name }) => name === entry.name);
  if (existing) Object.assign(existing, known);
  else entries.push(known);
}

/**
 * Adds a property, and its attribute if it has one.
 *
 * @param {ClassDoc} doc
 * @param {Entry} field
 */
export function putProperty(doc, { name, attribute, reflects, privacy = 'public', ...shared }) {
  put(doc, 'members', { kind: 'field', name, privacy, ...shared, attribute, reflects });
  if (attribute) put(doc, 'attributes', { name: attribute, ...shared, fieldName: name });
}
