// The parts of the custom elements manifest that the plugin reads and writes.

export interface Reference {
  name: string;
  module?: string;
  package?: string;
  /** In a type, it is the default export of its module, and `name` is only what the text calls it. */
  isDefault?: boolean;
}

export interface Type {
  text: string;
  /** Where each name in the text that is not global is exported. One that is not exported has only its `name`. */
  references?: Reference[];
}

export interface TypeParameter {
  name: string;
  extends?: string;
  default?: string;
  /** Those of `extends` and `default`. */
  references?: Reference[];
}

export interface Parameter {
  name: string;
  type?: Type;
  description?: string;
  default?: string;
  optional?: boolean;
  rest?: boolean;
}

/** A member, attribute, event, slot, part, state or custom property. */
export interface Entry {
  name: string;
  kind?: string;
  description?: string;
  type?: Type;
  /** The values that `type` stands for, where it names an alias of a union of them. */
  parsedType?: Type;
  default?: string;
  privacy?: string;
  attribute?: string;
  fieldName?: string;
  reflects?: boolean;
  static?: boolean;
  readonly?: boolean;
  /** The class has no field for this property, so TypeScript does not know of it. */
  undeclared?: boolean;
  deprecated?: boolean | string;
  inheritedFrom?: Reference;
  parameters?: Parameter[];
  return?: { type: Type };
}

export type List = (typeof LISTS)[number];

export interface ClassDoc extends Partial<Record<List, Entry[]>> {
  kind: string;
  name: string;
  description?: string;
  summary?: string;
  deprecated?: boolean | string;
  tagName?: string;
  customElement?: boolean;
  superclass?: Reference;
  mixins?: Reference[];
  typeParameters?: TypeParameter[];
  /** It is a form control, and `model` names the property that holds its answer. */
  formControl?: { model: string };
  /** It stands for a definition, and the source has no class of this name. */
  registered?: boolean;
}

export interface ModuleDoc {
  path: string;
  declarations: ClassDoc[];
  exports: { kind: string; name: string; declaration: Reference }[];
}

export interface Manifest {
  schemaVersion: string;
  modules: ModuleDoc[];
}

/** The lists of entries that a class has. */
export const LISTS = [
  'members',
  'attributes',
  'events',
  'slots',
  'cssParts',
  'cssStates',
  'cssProperties',
] as const;

export function withoutUndefined<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}

/** Adds an entry to one of a declaration's lists, or merges it into the entry of the same name. */
export function put(doc: ClassDoc, list: List, entry: Entry): void {
  doc[list] ??= [];
  const defined = withoutUndefined(entry);
  const existing = doc[list].find(({ name }) => name === entry.name);
  if (existing) Object.assign(existing, defined);
  else doc[list].push(defined);
}

/** Adds a property, and its attribute if it has one. */
export function putProperty(doc: ClassDoc, field: Entry): void {
  const { name, attribute, reflects, privacy = 'public', ...shared } = field;
  put(doc, 'members', { kind: 'field', name, privacy, ...shared, attribute, reflects });
  if (attribute) put(doc, 'attributes', { name: attribute, ...shared, fieldName: name });
}

/** Replaces each TypeScript type in a declaration. */
export function mapTypes(doc: ClassDoc, change: (type: Type) => Type): void {
  for (const entry of [doc.members ?? [], doc.attributes ?? [], doc.events ?? []].flat()) {
    for (const typed of [entry, entry.return ?? {}, ...(entry.parameters ?? [])] as { type?: Type }[])
      typed.type &&= change(typed.type);
  }
}

/** Replaces each reference in the types of a declaration, or drops it. */
export function mapReferences(doc: ClassDoc, change: (reference: Reference) => Reference | undefined): void {
  const changed = <Holder extends { references?: Reference[] }>(holder: Holder): Holder => {
    const references = holder.references?.flatMap((reference) => change(reference) ?? []);
    return withoutUndefined({ ...holder, references: references?.length ? references : undefined });
  };
  mapTypes(doc, changed);
  doc.typeParameters &&= doc.typeParameters.map(changed);
}
