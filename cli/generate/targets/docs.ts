import { join, posix } from 'node:path';
import { LISTS, put, type ClassDoc, type Entry, type List } from '../../analyzer/entries.js';
import { filesIn, type Files } from '../../shared/files.js';
import type { Context, Target } from '../context.js';
import type { Element } from '../elements.js';
import { blocks, codeSpan, paragraphs, table } from './docs-markdown.js';
import { hasRegions, region, withoutRegions, withRegions } from './docs-regions.js';
import { deprecationOf, referenceSections, type Section } from './docs-tables.js';

const INDEX = 'README.md';

/** What this many elements have in common is listed once, in the index. With fewer, each page is complete. */
const MANY = 5;

/** Entries that many elements have. */
interface Shared {
  title: string;
  has(element: Element, entry: Entry, list: List): boolean;
}

function sharedBy(elements: Element[]): Shared[] {
  const hasManyControls = elements.filter(({ model }) => model).length >= MANY;
  const readersOf = (token: Entry): Element[] =>
    elements.filter(({ declaration }) =>
      declaration.cssProperties?.some(
        ({ name, description, default: fallback }) =>
          name === token.name && description === token.description && fallback === token.default,
      ),
    );
  return [
    {
      title: 'What every form control has',
      has: ({ model }, { inheritedFrom }) =>
        hasManyControls && !!model && /^(FormControl|KnockonElement)$/.test(inheritedFrom?.name ?? ''),
    },
    {
      title: 'Shared tokens',
      has: (_, entry, list) => list === 'cssProperties' && readersOf(entry).length >= MANY,
    },
  ];
}

/** The tables of what some elements have of a shared kind, with each entry once. */
function sectionsOf(shared: Shared, elements: Element[]): Section[] {
  const all: ClassDoc = { kind: 'class', name: shared.title };
  for (const element of elements) {
    for (const list of LISTS)
      for (const entry of element.declaration[list] ?? [])
        if (shared.has(element, entry, list)) put(all, list, entry);
  }
  return referenceSections(all);
}

function summaryOf({ library, folders }: Context, { tag, description, declaration }: Element): string {
  const deprecation = deprecationOf(declaration);
  // Knockon's own entries are written by hand, under the same names.
  const hasEntries = folders.elements ?? library.name === 'knockon';
  const specifier = hasEntries ? `${library.name}/elements/${tag}` : library.name;
  return blocks(
    deprecation && paragraphs(deprecation),
    paragraphs(description || (declaration.summary ?? '')),
    `\`\`\`js\nimport '${specifier}';\n\`\`\``,
  );
}

function referenceOf(element: Element, shared: Shared[]): string {
  const isOwn = (entry: Entry, list: List): boolean => !shared.some((each) => each.has(element, entry, list));
  const tables = referenceSections(element.declaration, isOwn).flatMap((each) => [
    `## ${each.title}`,
    table(each),
  ]);
  const links = shared
    .filter((each) => sectionsOf(each, [element]).length > 0)
    .map(({ title }) => `[${title.toLowerCase()}](${INDEX}#${title.toLowerCase().replaceAll(' ', '-')})`);
  return blocks(...tables, links.length > 0 && `See also ${links.join(' and ')}.`);
}

function indexOf(elements: Element[], shared: Shared[]): string {
  const rows = elements.map(({ tag, description, declaration }) => {
    const [firstSentence] = description.split(/(?<=\.)\s+(?=\p{Lu})|\n\s*\n/u);
    const sentences = [declaration.deprecated && 'Deprecated.', declaration.summary ?? firstSentence];
    return [`[${codeSpan(`<${tag}>`)}](${tag}.md)`, sentences.filter(Boolean).join(' ')];
  });
  const columns = ['Element', 'Description'].map((heading) => ({ heading, isCode: false }));
  const common = shared.flatMap((each) => {
    const tables = sectionsOf(each, elements).map(table);
    return tables.length ? [`## ${each.title}`, ...tables] : [];
  });
  return blocks(table({ columns, rows }), ...common);
}

function page(
  { read, folder }: Context,
  file: string,
  title: string,
  regions: Record<string, string>,
): string {
  const present = read(file);
  if (present?.trim()) return withRegions(present, regions, posix.join(folder, file));
  return `${blocks(`# ${title}`, ...Object.entries(regions).map(([name, text]) => region(name, text)))}\n`;
}

/** Whether a page has nothing but its title and its generated regions. */
function isAllGenerated(text: string): boolean {
  return hasRegions(text) && /^(# .*)?\n$/.test(withoutRegions(text));
}

/** The pages of elements that are gone lose their tables, and keep what their author wrote. */
function orphans(context: Context, pages: Files): Files {
  const files = filesIn(join(context.library.root, context.folder)).filter(
    (file) => /^[^/]+\.md$/.test(file) && !(file in pages),
  );
  const changed = files.flatMap((file): [string, string][] => {
    const text = context.read(file) ?? '';
    if (!hasRegions(text) || isAllGenerated(text)) return [];
    context.warn(`${posix.join(context.folder, file)} describes no element now. Its prose has been kept.`);
    return [[file, withoutRegions(text)]];
  });
  return Object.fromEntries(changed);
}

/** A reference page for each element, and an index. */
export const docs: Target = {
  folder: 'docs',
  isGenerated: isAllGenerated,
  files(context) {
    const { elements } = context;
    const shared = sharedBy(elements);
    const pages: Files = { [INDEX]: page(context, INDEX, 'Elements', { index: indexOf(elements, shared) }) };
    for (const element of elements) {
      const file = `${element.tag}.md`;
      const regions = { summary: summaryOf(context, element), reference: referenceOf(element, shared) };
      pages[file] = page(context, file, codeSpan(`<${element.tag}>`), regions);
    }
    return { ...orphans(context, pages), ...pages };
  },
};
