import type ts from 'typescript';
import { put, putProperty, type ClassDoc } from './entries.js';
import { describeProp } from './props.js';
import type { Sources } from './sources.js';

/** Stands for a part of a template that is known only at run time. */
const HOLE = '\0';

const START_TAG = /<([a-z][^\s/>]*)((?:"[^"]*"|'[^']*'|[^>"'])*)>/gi;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

/** The props of a definition's mixins and then its own, so that a later one replaces an earlier one. */
function propsOf(sources: Sources, node: ts.Node | undefined, trail: ts.Node[] = []): [string, ts.Node][] {
  const definition = sources.resolve(node);
  if (!definition || trail.includes(definition)) return [];
  const members = sources.members(definition);
  const mixins = sources.items(members.get('mixins')) ?? [];
  return [
    ...mixins.flatMap((mixin) => propsOf(sources, mixin, [...trail, definition])),
    ...sources.members(members.get('props')),
  ];
}

/** All the markup that a template holds, be it a string or a function with Lit templates in it. */
function markupOf(sources: Sources, node: ts.Node | undefined): string {
  const { ts } = sources;
  const template = sources.resolve(node);
  let markup = '';
  const visit = (part: ts.Node): void => {
    const text = sources.text(part);
    if (text !== undefined) {
      markup += text;
    } else if (ts.isTemplateExpression(part)) {
      markup += part.head.text;
      for (const span of part.templateSpans)
        markup += (sources.text(span.expression) ?? HOLE) + span.literal.text;
      // An expression may hold templates of its own.
      for (const span of part.templateSpans) visit(span.expression);
    } else {
      ts.forEachChild(part, visit);
    }
  };
  if (template) visit(template);
  return markup.replace(/<!--.*?-->/gs, '');
}

/** Adds the props, slots and parts that a `components.register` definition shows. */
export function describeComponent(sources: Sources, definition: ts.Node | undefined, doc: ClassDoc): void {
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
