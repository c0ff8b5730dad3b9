import { put, putProperty } from './entries.mjs';
import { describeProp } from './props.mjs';

/** @import ts from 'typescript' */
/** @import { ClassDoc } from './entries.mjs' */
/** @import { Sources } from './sources.mjs' */

/** Stands for a part of a template that is known only at run time. */
const HOLE = '\0';

const START_TAG = /<([a-z][^\s/>]*)((?:"[^"]*"|'[^']*'|[^>"'])*)>/gi;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

/**
 * A definition's props, after those of its mixins, which they replace.
 *
 * @param {Sources} sources
 * @param {ts.Node | undefined} node
 * @param {ts.Node[]} trail
 * @returns {[string, ts.Node][]}
 */
function propsOf(sources, node, trail = []) {
  const definition = sources.resolve(node);
  if (!definition || trail.includes(definition)) return [];
  const members = sources.members(definition);
  const mixins = sources.items(members.get('mixins')) ?? [];
  return [
    ...mixins.flatMap((mixin) => propsOf(sources, mixin, [...trail, definition])),
    ...sources.members(members.get('props')),
  ];
}

/**
 * All the markup that a template holds, be it a string or a function with Lit templates in it.
 *
 * @param {Sources} sources
 * @param {ts.Node | undefined} node
 * @returns {string}
 */
function markupOf(sources, node) {
  const { ts } = sources;
  const template = sources.resolve(node);
  let markup = '';
  /** @param {ts.Node} part */
  const visit = (part) => {
    const text = sources.text(part);
    if (text !== undefined) markup += text;
    else if (ts.isTemplateExpression(part)) {
      const spans = part.templateSpans;
      markup +=
        part.head.text + spans.map((s) => (sources.text(s.expression) ?? HOLE) + s.literal.text).join('');
      for (const span of spans) visit(span.expression);
    } else ts.forEachChild(part, visit);
  };
  if (template) visit(template);
  return markup.replace(/<!--.*?-->/gs, '');
}

/**
 * Adds the props, slots and parts that a `components.register` definition shows.
 *
 * @param {Sources} sources
 * @param {ts.Node | undefined} definition
 * @param {ClassDoc} doc
 */
export function describeComponent(sources, definition, doc) {
  for (const [name, declaration] of new Map(propsOf(sources, definition))) {
    const prop = describeProp(sources, name, declaration, declaration);
    if (prop) putProperty(doc, prop);
  }
  const markup = markupOf(sources, sources.members(definition).get('template'));
  for (const [, tag, text] of markup.matchAll(START_TAG)) {
    const attributes = new Map(
      [...text.matchAll(ATTRIBUTE)].map(([, name, ...values]) => [name.toLowerCase(), values.join('')]),
    );
    const name = attributes.get('name') ?? '';
    if (tag.toLowerCase() === 'slot' && !name.includes(HOLE)) put(doc, 'slots', { name });
    for (const part of attributes.get('part')?.match(/\S+/g) ?? []) {
      if (!part.includes(HOLE)) put(doc, 'cssParts', { name: part });
    }
  }
}
