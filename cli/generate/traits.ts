// What an element does for its user, as far as the manifest shows it. The frameworks' bindings follow from this.
import type { Entry } from '../analyzer/entries.js';
import { kebabCase } from '../names.js';
import type { Context } from './context.js';
import { has, namesOf, type Element } from './elements.js';

const isKnockon = (specifier: string = ''): boolean => /^knockon(\/|$)/.test(specifier);

/** Whether an element is this class of Knockon's, or extends it. Without a name, any of them will do. */
export function isBuiltOn({ library }: Context, { declaration }: Element, className?: string): boolean {
  const { name, superclass, members = [] } = declaration;
  const classes = [{ name, package: library.name }, superclass, ...members.map((each) => each.inheritedFrom)];
  return classes.some((each) => isKnockon(each?.package) && (!className || each?.name === className));
}

/** Whether a member or an attribute is Knockon's, and not the library's own. */
export function isFromKnockon({ library }: Context, { inheritedFrom }: Entry): boolean {
  return isKnockon(inheritedFrom?.package ?? library.name);
}

/** What a framework's own content can draw in the element. A property's name does not tell: any may be `columns`. */
export function cellsOf(context: Context, element: Element): 'columns' | 'items' | undefined {
  if (isBuiltOn(context, element, 'DataTable')) return 'columns';
  return ['ListGroup', 'InfiniteScroll'].some((name) => isBuiltOn(context, element, name))
    ? 'items'
    : undefined;
}

/** The attribute of each property that has one. HTML has only lower-case ones. */
export function attributesOf({ properties }: Element): [property: string, attribute: string][] {
  return properties.flatMap(({ name, attribute }) => (attribute ? [[name, attribute.toLowerCase()]] : []));
}

/** The properties that the user changes, by the events that tell of it. */
const CHANGES = [
  { events: ['input', 'change'], properties: ['value', 'unmasked', 'checked', 'indeterminate'] },
  { events: ['open', 'close', 'toggle'], properties: ['open'] },
  { events: ['sort'], properties: ['sortField', 'sortDirection'] },
];

/** An event's name without its spelling or the library's prefix: `acme:valueChanged` gives `value-change`. */
function meaningOf(event: string, tag: string): string {
  const words = kebabCase(event).split(/[^a-z\d]+/);
  if (words.length > 1 && tag.startsWith(`${words[0]}-`)) words.shift();
  return words.join('-').replace(/\bchanged$/, 'change');
}

/** For each property that can be bound both ways, the events after which it may have changed. */
export function changesOf(element: Element): Map<string, string[]> {
  const { tag, model, properties, events } = element;
  const changes = new Map<string, string[]>();
  const known = CHANGES.flatMap((change) => change.properties).filter((name) => has(properties, name));
  for (const name of new Set([...known, ...namesOf(properties)])) {
    // The `value` of a checkbox is what it submits, and the user does not change it.
    if (name === 'value' && (model ? model === 'checked' : has(properties, 'checked'))) continue;
    const usual = CHANGES.find((change) => change.properties.includes(name === model ? 'value' : name));
    const meanings = [...(usual?.events ?? []), `${kebabCase(name)}-change`];
    const telling = meanings.flatMap((meaning) =>
      namesOf(events).filter((event) => kebabCase(event) === meaning || meaningOf(event, tag) === meaning),
    );
    if (telling.length) changes.set(name, telling);
  }
  return changes;
}

export interface Answer {
  property: string;
  /** The events after which it may have changed. */
  events: string[];
}

/** Where an element keeps the user's answer. A list with a selection is no form control, but has one all the same. */
export function answerOf(element: Element): Answer | undefined {
  const changes = changesOf(element);
  const property = element.model ?? ['checked', 'value'].find((name) => changes.has(name));
  return property ? { property, events: changes.get(property) ?? ['input', 'change'] } : undefined;
}
