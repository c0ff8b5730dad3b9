import type ts from 'typescript';
import { put, putProperty, type ClassDoc } from './entries.js';
import { describeEmitted } from './events.js';
import { commentOn, deprecation, isHidden } from './jsdoc.js';
import { namesIn, type Layers } from './layers.js';
import { describeMethods } from './methods.js';
import { describeProp } from './props.js';
import type { Sources } from './sources.js';

/** Stands for a part of a template that is known only at run time. */
const HOLE = '\0';

const START_TAG = /<([a-z][^\s/>]*)((?:"[^"]*"|'[^']*'|[^>"'])*)>/gi;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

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

/** Adds the slots and parts in a template. */
export function describeTemplate(sources: Sources, template: ts.Node | undefined, doc: ClassDoc): void {
  const markup = markupOf(sources, template);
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

/** Adds each event of `emits`, which is a list of names or an object with the type of each one's detail. */
function describeEvents(sources: Sources, layers: Layers, doc: ClassDoc): void {
  for (const emits of layers.all('emits')) {
    for (const [name, item] of namesIn(sources, emits)) {
      const comment = commentOn(item);
      if (isHidden(comment)) continue;
      const isKnown = doc.events?.some((event) => event.name === name);
      const type = isKnown ? undefined : { text: 'CustomEvent' };
      put(doc, 'events', { name, type, description: comment?.description, deprecated: deprecation(comment) });
    }
    for (const [name, declaration] of sources.members(emits)) {
      const prop = describeProp(sources, name, declaration, declaration);
      if (!prop) continue;
      const hasNoDetail = sources.resolve(declaration)?.getText() === 'null' && prop.type?.text === 'unknown';
      const type = { ...prop.type, text: `CustomEvent<${hasNoDetail ? 'null' : prop.type?.text}>` };
      put(doc, 'events', { name, type, description: prop.description, deprecated: prop.deprecated });
    }
  }
}

function describeStates(layers: Layers, doc: ClassDoc): void {
  for (const [name, state] of layers.merged('states')) {
    const comment = commentOn(state);
    if (!isHidden(comment))
      put(doc, 'cssStates', { name, description: comment?.description, deprecated: deprecation(comment) });
  }
}

/** Adds what every form control has, besides what it inherits from `FormControl`. */
function describeControl(doc: ClassDoc): void {
  const text = { text: 'string' };
  putProperty(doc, {
    name: 'requiredLabel',
    attribute: 'required-label',
    type: text,
    default: "'Please make a choice.'",
    description: 'The validation message while it is `required` and has no value.',
  });
  putProperty(doc, {
    name: 'defaultValue',
    type: text,
    description: "The `value` attribute, which a form's reset goes back to.",
  });
  const type = { text: 'Event' };
  put(doc, 'events', { name: 'input', type, description: 'The user has changed the value.' });
  put(doc, 'events', { name: 'change', type, description: 'The user has finished changing the value.' });
}

/** Whether a component is a form control. Without a `value`, `formAssociated` leaves the form to its own code. */
export function isControl(sources: Sources, layers: Layers): boolean {
  const isFormAssociated = sources.resolve(layers.all('formAssociated').at(-1))?.getText() === 'true';
  return isFormAssociated && layers.merged('props').has('value');
}

/** Adds all that a `components.register` definition shows of its element. */
export function describeComponent(sources: Sources, layers: Layers, doc: ClassDoc): void {
  const props = layers.merged('props');
  for (const [name, declaration] of props) {
    const prop = describeProp(sources, name, declaration, declaration);
    if (prop) putProperty(doc, prop);
  }
  if (!props.has('params')) {
    putProperty(doc, {
      name: 'params',
      type: { text: 'Record<string, unknown> | undefined' },
      description: 'The params of its view model, as the `params` attribute gives them in markup.',
    });
  }
  if (isControl(sources, layers)) describeControl(doc);
  describeMethods(sources, layers, doc);
  describeEvents(sources, layers, doc);
  describeEmitted(sources, layers.nodes(), doc);
  describeStates(layers, doc);
  describeTemplate(sources, layers.all('template').at(-1), doc);
}
