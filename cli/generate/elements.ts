// What a manifest says of each tag, in the form that the targets need.
import type { ClassDoc, Entry, Manifest, ModuleDoc, Reference } from '../analyzer/entries.js';
import { pascalCase } from '../names.js';
import { asImported } from './manifest.js';

export interface Element {
  tag: string;
  /** What generated code calls it: `AcmeButton` for `acme-button`. */
  name: string;
  description: string;
  declaration: ClassDoc;
  /** The module that has the declaration. */
  module: string;
  /** The module that defines the tag. A class that only names its tag has none. */
  definedIn?: string;
  /** The name under which a module exports its class. A registered component has no class. */
  classExport?: { name: string; module: string };
  /** The properties that a template may set. These and the other lists include what is inherited. */
  properties: Entry[];
  attributes: Entry[];
  events: Entry[];
  /** For a form control, the property in which it keeps its answer, such as `value`. */
  model?: string;
}

export const isPublic = ({ name, static: isStatic, privacy }: Entry): boolean =>
  !isStatic && (privacy ?? 'public') === 'public' && !/^[#[]/.test(name);

function isSettable(member: Entry): boolean {
  if (member.kind !== 'field' || !isPublic(member)) return false;
  // An attribute's property is writable, even where it overrides an abstract getter.
  return !!member.attribute || !member.readonly;
}

/** Whether there is a property, an attribute or an event of this name. */
export const has = (entries: Entry[], name: string): boolean => entries.some((entry) => entry.name === name);

export const namesOf = (entries: Entry[]): string[] => entries.map(({ name }) => name);

/** The properties that a bare tag can be given. React and Vue both take a prop such as `onDone` for a listener. */
export const bareNamesOf = ({ properties }: Element): string[] =>
  namesOf(properties).filter((name) => !/^on[A-Z]/.test(name));

interface Found {
  declaration: ClassDoc;
  module: ModuleDoc;
  definedIn?: string;
}

function describe(tag: string, { declaration, module, definedIn }: Found): Element {
  // A tag becomes the name of a file and of a constant, and goes into selectors.
  if (!/^[a-z][a-z\d._]*-[a-z\d._-]*$/.test(tag)) {
    throw new Error(
      `${definedIn ?? module.path}: cannot generate code for the tag "${tag}". ` +
        `Use lower-case letters, digits and at least one hyphen, with a letter first.`,
    );
  }
  const { description = '', members = [], attributes = [], events = [] } = declaration;
  const exported = module.exports.find(
    (entry) => entry.kind === 'js' && entry.declaration.name === declaration.name,
  );
  return {
    tag,
    name: pascalCase(tag),
    description,
    declaration,
    module: module.path,
    definedIn,
    classExport:
      exported && !declaration.registered ? { name: exported.name, module: module.path } : undefined,
    properties: members.filter(isSettable),
    attributes,
    events: events.filter(({ name }) => name),
    model: declaration.formControl?.model,
  };
}

/** Each tag that a manifest defines or names, in alphabetical order. */
export function elementsOf({ modules }: Manifest): Element[] {
  const classes = modules.flatMap((module) =>
    module.declarations
      .filter(({ kind }) => kind === 'class')
      .map((declaration) => ({ declaration, module })),
  );

  function find(tag: string, { name, module: path }: Reference, definedIn: string): Found {
    const named = classes.filter(({ declaration }) => declaration.name === name);
    const inModule = named.find(({ module }) => asImported(module.path) === asImported(path ?? definedIn));
    // The reference may lead to a module that only passes the class on.
    const found = inModule ?? classes.find(({ declaration }) => declaration.tagName === tag) ?? named.at(0);
    if (!found)
      throw new Error(`${definedIn} defines <${tag}> as ${name}, which the manifest does not describe.`);
    return { ...found, definedIn };
  }

  const tags = new Map<string, Found>();
  for (const each of classes) if (each.declaration.tagName) tags.set(each.declaration.tagName, each);
  for (const { path, exports } of modules) {
    for (const { kind, name: tag, declaration } of exports)
      if (kind === 'custom-element-definition' && tag) tags.set(tag, find(tag, declaration, path));
  }

  const elements = [...tags]
    .map(([tag, found]) => describe(tag, found))
    .filter(({ definedIn, classExport }) => definedIn ?? classExport)
    .sort((a, b) => (a.tag < b.tag ? -1 : 1));
  for (const { tag, name } of elements) {
    const other = elements.find((element) => element.name === name && element.tag !== tag);
    if (other) throw new Error(`<${other.tag}> and <${tag}> would both be called ${name}. Rename one.`);
  }
  return elements;
}
