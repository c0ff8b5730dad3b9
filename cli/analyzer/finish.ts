// The last touches to a declaration, before and after it inherits.
import type ts from 'typescript';
import { LISTS, mapReferences, type ClassDoc, type Entry } from './entries.js';
import type { Sources } from './sources.js';
import { parsedTypeOf, readType } from './types.js';

/** Completes the types of a declaration's own entries. */
export function settleTypes(sources: Sources, doc: ClassDoc, node: ts.Node | undefined): void {
  for (const entry of [...(doc.members ?? []), ...(doc.attributes ?? [])]) {
    // The analyzer has described the static fields, and knows nothing of references.
    if (node && entry.static && entry.type) entry.type = readType(sources, entry.type.text, node);
    const parsedType = entry.type && parsedTypeOf(sources, entry.type);
    if (parsedType) entry.parsedType = parsedType;
  }
}

/** An attribute says what its property does, since a subclass may have changed only the property. */
function attributesOf({ attributes = [], members = [] }: ClassDoc): Entry[] {
  return attributes.flatMap((attribute) => {
    if (!attribute.fieldName) return attribute;
    const field = members.find(({ name }) => name === attribute.fieldName);
    if (!field || (field.attribute !== attribute.name && attribute.inheritedFrom)) return [];
    const { type, parsedType, default: fallback, deprecated } = field;
    const description = attribute.inheritedFrom
      ? field.description
      : (attribute.description ?? field.description);
    return {
      ...attribute,
      type: type ?? attribute.type,
      parsedType,
      default: fallback,
      deprecated,
      description,
    };
  });
}

/** The property that holds a form control's answer, if the declaration is one. */
function modelOf({ members = [] }: ClassDoc, isControl: boolean): string | undefined {
  const field = (name: string): Entry | undefined => members.find((each) => each.name === name);
  const named = field('modelProperty');
  if (named) return named.default?.slice(1, -1) ?? 'value';
  return isControl ? (field('checked') ?? field('value'))?.name : undefined;
}

/**
 * Leaves out what no user of a class can reach, and marks a form control.
 *
 * @param isControl Whether it is known to be a control, even if it has no `modelProperty`.
 */
export function finish(doc: ClassDoc, isControl: boolean): void {
  // Protected members stay, for those who extend the class.
  doc.members &&= doc.members.filter(({ privacy }) => privacy !== 'private');
  doc.attributes = attributesOf(doc);
  const model = modelOf(doc, isControl);
  if (model) doc.formControl = { model };

  const parameters = doc.typeParameters?.map(({ name }) => name) ?? [];
  mapReferences(doc, (reference) => {
    const isParameter = parameters.includes(reference.name) && !reference.module && !reference.package;
    return isParameter ? undefined : reference;
  });

  for (const list of LISTS) if (!doc[list]?.length) doc[list] = undefined;
  dropUndefined(doc);
}

function dropUndefined(object: object): void {
  for (const [key, value] of Object.entries(object) as [string, unknown][]) {
    if (value === undefined) Reflect.deleteProperty(object, key);
    else if (typeof value === 'object' && value) dropUndefined(value);
  }
}
