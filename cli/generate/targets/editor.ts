// The files from which VS Code and JetBrains editors complete tags, attributes, tokens and parts. The ecosystem's
// generators for these need Prettier, and one reads the current folder when it is imported, so only the text that
// shows on hover comes from there.
import { getComponentDetailsTemplate, getMemberDescription, type Component } from '@wc-toolkit/cem-utilities';
import { LISTS, type ClassDoc, type Entry, type List, type Manifest } from '../../analyzer/entries.js';
import type { Files } from '../../shared/files.js';
import type { PackageJson } from '../../shared/library.js';
import type { Target } from '../context.js';
import { elementsOf, isPublic, type Element } from '../elements.js';
import { paragraphs } from './docs-markdown.js';
import { typeOf } from './docs-tables.js';

const SCHEMAS = 'https://raw.githubusercontent.com';

/** The analyzer writes "true" where no reason is given. */
const reasonOf = ({ deprecated }: Pick<Entry, 'deprecated'>): Entry['deprecated'] =>
  deprecated === 'true' || deprecated;

function describe(entry: Entry): string {
  return paragraphs(getMemberDescription(entry.description, reasonOf(entry)).trim());
}

/** An entry as both formats list it. */
function named(entry: Entry, name: string = entry.name): object {
  return { name, description: describe(entry) || undefined };
}

function hoverText({ declaration }: Element): string {
  // The templates would print "undefined" for a description or a type that is missing.
  const filled: ClassDoc = { ...declaration, deprecated: reasonOf(declaration) };
  filled.description = paragraphs(declaration.description ?? declaration.summary ?? '');
  for (const list of LISTS)
    filled[list] = declaration[list]?.map((entry) => ({
      type: { text: 'Event' },
      ...entry,
      description: describe(entry),
    }));
  const order = ['events', 'methods', 'slots', 'cssParts', 'cssState'] as const;
  // Each section would otherwise start with a sentence on what events or slots are.
  const apis = Object.fromEntries(order.map((name) => [name, { description: '' }]));
  return getComponentDetailsTemplate({ ...filled } as Component, {
    order: [...order],
    apis,
    sectionHeadingLevel: 3,
  }).trim();
}

/** The strings and numbers that a union allows. A type with any other structure has none to offer. */
function valuesOf(entry: Entry): string[] {
  const members = typeOf(entry)?.match(/(?:'[^']*'|"[^"]*"|[^|])+/g) ?? [];
  if (members.some((member) => /^[^'"]*[<({[]/.test(member))) return [];
  return members.flatMap(
    (member) => /^\s*(?:'(.*)'|"(.*)"|(-?[\d.]+))\s*$/.exec(member)?.slice(1).join('') ?? [],
  );
}

const isFlag = (entry: Entry): boolean => /^boolean( \| (null|undefined))*$/.test(typeOf(entry) ?? '');

/** The entries of one list in all the elements. Each name comes once, or editors would offer each copy. */
function everyOf(elements: Element[], list: List): Entry[] {
  const entries = elements.flatMap(({ declaration }) => declaration[list] ?? []);
  return entries.filter((entry, at) => entries.findIndex(({ name }) => name === entry.name) === at);
}

function htmlData(elements: Element[]): object {
  const tags = elements.map((element) => ({
    name: element.tag,
    description: { kind: 'markdown', value: hoverText(element) },
    attributes: element.attributes.map((attribute) => ({
      ...named(attribute),
      // This set makes VS Code complete the name alone, without `=""`.
      valueSet: isFlag(attribute) ? 'v' : undefined,
      values: valuesOf(attribute).map((name) => ({ name })),
    })),
  }));
  const $schema = `${SCHEMAS}/microsoft/vscode-html-languageservice/main/docs/customData.schema.json`;
  return { $schema, version: 1.1, tags };
}

function cssData(elements: Element[]): object {
  return {
    $schema: `${SCHEMAS}/microsoft/vscode-css-languageservice/main/docs/customData.schema.json`,
    version: 1.1,
    properties: everyOf(elements, 'cssProperties').map((token) => named(token)),
    pseudoElements: everyOf(elements, 'cssParts').map((part) => named(part, `::part(${part.name})`)),
    pseudoClasses: everyOf(elements, 'cssStates').map((state) => named(state, `:state(${state.name})`)),
  };
}

function webTypesElement(element: Element): object {
  const { tag, attributes, events, declaration } = element;
  const typed = (entry: Entry): object => ({
    ...named(entry),
    type: typeOf(entry),
    deprecated: reasonOf(entry),
  });
  const fields = declaration.members?.filter((member) => member.kind === 'field' && isPublic(member)) ?? [];
  return {
    name: tag,
    description: hoverText(element),
    deprecated: reasonOf(declaration),
    attributes: attributes.map((attribute) => ({
      ...named(attribute),
      deprecated: reasonOf(attribute),
      value: { type: typeOf(attribute) ?? 'string', default: attribute.default },
    })),
    slots: declaration.slots?.map((slot) => named(slot)),
    events: events.map(typed),
    js: { properties: fields.map(typed), events: events.map(typed) },
  };
}

function webTypes(elements: Element[], { name, version = '0.0.0' }: PackageJson): object {
  return {
    $schema: `${SCHEMAS}/JetBrains/web-types/master/schema/web-types.json`,
    name,
    version,
    'description-markup': 'markdown',
    contributions: {
      html: { elements: elements.map(webTypesElement) },
      css: {
        properties: everyOf(elements, 'cssProperties').map((token) => named(token)),
        'pseudo-elements': everyOf(elements, 'cssParts').map((part) => named(part, `part(${part.name})`)),
      },
    },
  };
}

/** The three files, by their names. `indent` is that of `JSON.stringify`. */
export function editorFiles(manifest: Manifest, packageJson: PackageJson, indent: number = 0): Files {
  const elements = elementsOf(manifest);
  const json = (data: object): string => `${JSON.stringify(data, null, indent)}\n`;
  return {
    'vscode.html-custom-data.json': json(htmlData(elements)),
    'vscode.css-custom-data.json': json(cssData(elements)),
    'web-types.json': json(webTypes(elements, packageJson)),
  };
}

export const editor: Target = {
  folder: 'generated/editor',
  files: ({ manifest, library }) => editorFiles(manifest, library.packageJson, 2),
};
